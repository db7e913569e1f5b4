import { isGroup, member } from "../../data/groups";

/**
 * The plain values behind a theme. The result of styled-components' `createTheme` holds `var()`
 * everywhere, which a media query can't use, beside four members that are no tokens.
 */
export function withoutContract(theme: unknown): unknown {
  return isGroup(theme) && theme.GlobalStyle && theme.vars ? member(theme, "raw") : theme;
}

/** Where a defined theme's variables keep a hidden function, which gives its helpers another form of a context theme. */
export const ADAPT = "~context";

export interface Adapting {
  [ADAPT]?: (contextTheme: unknown) => unknown;
}
