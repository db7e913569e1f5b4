import { quote } from "../../messages/quote";
import { watchMisuse } from "../../mistakes/misuse";
import { themeOnly } from "../../styles/themeOnly";
import { spreadable } from "./spreadable";
import { createLookup, reportMissing, type TokenSource } from "./tokenSource";
import type { ThemeProps, Token } from "./tokenTypes";

/** Reads one path at render: from the context theme, or else from the helper's own. */
export function readToken(source: TokenSource, path: string, objects?: boolean): Token<unknown> {
  const lookup = createLookup(source, path, objects);
  const token = themeOnly(
    (props: ThemeProps) => lookup(props.theme) ?? reportMissing(source, path, props.theme),
  );
  if (process.env.NODE_ENV !== "production" && !objects)
    watchMisuse(token, `the token ${quote(path)}`, "value");
  return objects ? spreadable(token, path, lookup(undefined)) : token;
}
