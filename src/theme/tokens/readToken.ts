import { quote } from "../../messages/quote";
import { reportSpread, watchMisuse } from "../mistakes/misuse";
import { asMember } from "../styles/asMember";
import { mapResult, themeOnly } from "../styles/themeOnly";
import { createLookup, reportMissing, type TokenSource } from "./tokenSource";
import type { ThemeProps, Token } from "./tokenTypes";

/** The same token, except that it reports a value where an object was expected. */
function objectOnly(token: Token<unknown>, path: string): unknown {
  return mapResult(token, (value) =>
    typeof value === "string" || typeof value === "number"
      ? reportSpread(token, `the token ${quote(path)}`, "value")
      : value,
  );
}

/** Lets a token that names a style object be spread into another one. */
export function spreadable(token: Token<unknown>, path: string): Token<unknown> {
  return Object.assign(
    token,
    asMember(path, process.env.NODE_ENV !== "production" ? objectOnly(token, path) : token),
  );
}

/** Reads one path at render: from the context theme, or else from the helper's own. */
export function readToken(source: TokenSource, path: string, objects?: boolean): Token<unknown> {
  const lookup = createLookup(source, path, objects);
  const token = themeOnly(
    (props: ThemeProps) => lookup(props.theme) ?? reportMissing(source, path, props.theme),
  );
  if (process.env.NODE_ENV !== "production" && !objects)
    watchMisuse(token, `the token ${quote(path)}`, "value");
  return objects ? spreadable(token, path) : token;
}
