import { negate, toLength } from "../../css/lengths";
import { watchMisuse } from "../../mistakes/misuse";
import { themeOnly } from "../../styles/themeOnly";
import { createLookup, reportMissing, type TokenSource } from "./tokenSource";
import type { ThemeProps, Token } from "./tokenTypes";

function side(source: TokenSource, group: string, key: string): (theme: unknown) => string | undefined {
  const path = `${group}.${key}`;
  const exact = createLookup(source, path);
  const opposite = key[0] === "-" ? createLookup(source, `${group}.${key.slice(1)}`) : undefined;
  return (theme) => {
    const found = exact(theme);
    if (found !== undefined) return toLength(found);
    const negated = opposite?.(theme);
    if (negated !== undefined) return negate(toLength(negated));
    return key === "0" || key === "auto" ? key : reportMissing(source, path, theme);
  };
}

export function spacingToken(source: TokenSource, group: string, keys: unknown[]): Token<string | undefined> {
  const sides = keys.filter((key) => key !== undefined).map((key) => side(source, group, String(key)));
  const token = themeOnly((props: ThemeProps) => {
    const lengths = sides.map((read) => read(props.theme));
    return lengths.includes(undefined) ? undefined : lengths.join(" ");
  });
  if (process.env.NODE_ENV !== "production") watchMisuse(token, `the result of ${group}`, "value");
  return token;
}
