import { isGroup } from "../../data/groups";

/**
 * The plain values behind a theme. The result of styled-components' `createTheme` holds `var()`
 * everywhere, which a media query can't use, beside four members that are no tokens.
 */
export function withoutContract(theme: unknown): unknown {
  return isGroup(theme) && theme.GlobalStyle && theme.vars ? theme.raw : theme;
}

/** A defined theme's variables have a hidden function, by which its helpers read a context theme. */
export interface OwnReader {
  "~theme"?: (contextTheme: unknown, keys: string[] | undefined) => unknown;
}
