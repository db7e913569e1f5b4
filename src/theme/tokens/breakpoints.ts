import { toLength } from "../../css/lengths";
import { checkWidth, rangeQuery } from "../../css/mediaQueries";
import { watchMisuse } from "../../mistakes/misuse";
import { checkQuery } from "../../mistakes/version7";
import { outerHelper } from "../../mistakes/watchStyles";
import { themeOnly } from "../../styles/themeOnly";
import { readPath } from "../tree/paths";
import { withoutContract } from "../tree/themeContract";
import { readToken } from "./readToken";
import type { TokenSource } from "./tokenSource";
import type { ThemeProps, Token } from "./tokenTypes";

const NEVER_MATCHES = "@media not all";

type Name = string | number;

/** The `breakpoints` helper, and its methods alone for `mediaQuery`. */
export function breakpointHelpers(themeSource: TokenSource, group: string): [object, object] {
  const source = { ...themeSource, theme: withoutContract(themeSource.theme) };

  function fromWidths(names: Name[], format: (widths: unknown[]) => unknown): Token<unknown> {
    const widths = names.map((name) => readToken(source, `${group}.${name}`));
    const token = themeOnly((props: ThemeProps) => {
      const result = format(widths.map((width) => width({ theme: withoutContract(props.theme) as object })));
      // As text, a helper gets no theme at all.
      if (
        process.env.NODE_ENV !== "production" &&
        /^@/.test(result as string) &&
        "theme" in props &&
        !outerHelper.isActive()
      )
        checkQuery(source, result as string);
      return result;
    });
    if (process.env.NODE_ENV !== "production") watchMisuse(token, `the result of ${group}`, "value");
    return token;
  }

  function query(format: (...widths: string[]) => string): (...names: Name[]) => Token<unknown> {
    return (...names) => {
      if (process.env.NODE_ENV !== "production") {
        for (const name of names)
          checkWidth(source.helperName, `${group}.${name}`, readPath(source.theme, `${group}.${name}`));
      }
      return fromWidths(names, (widths) =>
        widths.includes(undefined) ? NEVER_MATCHES : format(...widths.map(toLength)),
      );
    };
  }

  const methods = {
    min: query((width) => rangeQuery(width)),
    max: query((width) => `@media (max-width: ${width})`),
    below: query((width) => rangeQuery(undefined, width)),
    between: query(rangeQuery),
  };
  return [Object.assign((name: Name) => fromWidths([name], ([width]) => width), methods), methods];
}
