import { safeText } from "../../css/safeText";
import type { Resolved } from "../model/resolveToken";
import { CSS_WIDE_KEYWORD } from "../model/tokenModel";

// styled-components drops a declaration with nothing in it.
export const EMPTY = "var(--sf_unset,)";

/** A token's value in a declaration. `unset` takes the place of a CSS-wide keyword, so that a fallback hands that to the property. */
export function declaredValue({ css }: Resolved, unset: string): string {
  return CSS_WIDE_KEYWORD.test(css) ? unset : safeText(css)!.trim() || EMPTY;
}

export function rule(selector: string, declarations: string[]): string {
  return `${selector} {\n${declarations.map((declaration) => `  ${declaration}\n`).join("")}}\n`;
}

export function mediaRule(query: string, rules: string): string {
  return `@media ${query} {\n${rules}}\n`;
}
