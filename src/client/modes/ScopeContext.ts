import { createContext } from "react";

/** For each mode attribute, the modes of the scopes around a component. */
export type ScopeModes = Readonly<Record<string, string>>;

export const ScopeContext = /* @__PURE__ */ createContext<ScopeModes>({});

/** Each scope around a component, from the outermost in. */
export const ScopeListContext = /* @__PURE__ */ createContext<{ attribute: string; modes: string }[]>([]);
