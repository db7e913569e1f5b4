import { createContext } from "react";

/** For each mode attribute, the modes of the scopes around a component. */
export type ScopeModes = Readonly<Record<string, string>>;

export const ScopeContext = /* @__PURE__ */ createContext<ScopeModes>({});
