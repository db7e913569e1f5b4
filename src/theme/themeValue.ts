import type { DefaultTheme } from "styled-components";
import { themeOnly } from "../styles/themeOnly";
import { spreadable } from "./tokens/spreadable";
import { createLookup, reportMissing } from "./tokens/tokenSource";
import type { ThemeProps, Token } from "./tokens/tokenTypes";
import type { NodesByPath } from "./tree/pathTypes";

const CONTEXT_ONLY = { helperName: "themeValue" };

/** Until `DefaultTheme` is declared, any path is allowed. */
type ContextTokens = keyof DefaultTheme extends never
  ? Record<string, string | number>
  : NodesByPath<DefaultTheme>;

/**
 * Reads a token by its path from the nearest `ThemeProvider`, or gives the fallback where there is no such
 * token. Your `DefaultTheme` declaration types the path.
 *
 * @example
 * ```tsx
 * import { styled, themeValue } from "styled-foundry";
 *
 * const Link = styled.a`
 *   color: ${themeValue("color.link", "blue")};
 * `;
 *
 * export default () => <Link />; // color: blue;
 * ```
 *
 * @category only at run time
 * @see The manual: docs/without-the-plugin.md#a-providers-theme
 */
export function themeValue<Path extends keyof ContextTokens, Fallback = never>(
  path: Path,
  fallback?: Fallback,
): Token<ContextTokens[Path] | NoInfer<Fallback>>;
export function themeValue(path: string, fallback?: unknown): Token<unknown> {
  const lookup = createLookup(CONTEXT_ONLY, path, true);
  const token = themeOnly((props: ThemeProps) => {
    const found = lookup(props.theme);
    if (found !== undefined) return found;
    return fallback === undefined ? reportMissing(CONTEXT_ONLY, path, props.theme) : fallback;
  });
  return spreadable(token, path);
}
