import { isThemeOnly } from "../../styles/themeOnly";
import type { Token } from "../../theme/tokens/tokenTypes";

/** Whether a value is one of the toolkit's functions that need no props, such as `spacing(4)`. */
export function isTokenHelper(value: unknown): value is Token<unknown> {
  return typeof value === "function" && isThemeOnly(value);
}
