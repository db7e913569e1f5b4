import { createContext } from "react";
import type { OverrideForm } from "../../theme/defined/overrideForm";

/** The attributes that say what the scopes around a component do: their modes, and their overrides. */
export type ScopeModes = Readonly<Record<string, string>>;

export const ScopeContext = /* @__PURE__ */ createContext<ScopeModes>({});

interface Scope {
  attribute: string;
  modes: string;
  override: OverrideForm | undefined;
}

/** Each scope around a component, from the outermost in. */
export const ScopeListContext = /* @__PURE__ */ createContext<Scope[]>([]);

/** Those of the scopes' attributes that name an override. */
export function overridesIn(scopes: ScopeModes): [attribute: string, id: string][] {
  return Object.entries(scopes).filter(([name]) => name.endsWith("_override"));
}
