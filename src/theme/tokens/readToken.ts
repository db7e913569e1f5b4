import { toText } from "../../messages/quote";
import { themeOnly } from "../styles/themeOnly";
import { createLookup, reportMissing, type TokenSource } from "./tokenSource";
import type { ThemeProps, Token } from "./tokenTypes";

// Prop values may come from anywhere, so the helper remembers the tokens of only this many.
const MAX_REMEMBERED_VALUES = 500;

/** Reads one path at render: from the context theme, or else from the helper's own. */
export function readToken(source: TokenSource, path: string, objects?: boolean): Token<unknown> {
  const lookup = createLookup(source, path, objects);
  return themeOnly((props: ThemeProps) => lookup(props.theme) ?? reportMissing(source, path, props.theme));
}

export function readTokenFromProp(
  tokenAt: (path: string) => Token<unknown>,
  prop: string,
  group: string,
  fallback?: unknown,
): (props: ThemeProps & Record<string, unknown>) => unknown {
  const tokens = new Map<unknown, Token<unknown>>();
  return (props) => {
    const key = props[prop] ?? fallback;
    const chosen = tokens.get(key) ?? tokenAt(`${group}.${toText(key)}`);
    if (tokens.size < MAX_REMEMBERED_VALUES) tokens.set(key, chosen);
    return chosen(props);
  };
}
