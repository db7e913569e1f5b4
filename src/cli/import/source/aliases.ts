import { splitAliases } from "../../../theme/model/aliasSyntax";

/** Text with the `$name` aliases of older Tokens Studio files spelled `{name}`. */
export function withBraces(text: string, isKnown: (path: string) => boolean): string {
  if (!text.includes("$")) return text;
  // A dollar before a digit, or with no dot in the name, may be plain text.
  return text.replace(/(?<![^\s(,*/+-])\$([^\s,(){}*/+]+)/g, (whole, path: string) =>
    isKnown(path) || /^\D.*\./.test(path) ? `{${path}}` : whole,
  );
}

export function aliasPathsIn(text: string): string[] {
  return splitAliases(withBraces(text, () => false)).flatMap((piece) =>
    typeof piece === "string" ? [] : piece.path,
  );
}

/** The path of a value that is one alias and nothing else. */
export function wholeAlias(value: unknown): string | undefined {
  return typeof value === "string" ? /^\{([^{}]+)\}$/.exec(value)?.[1] : undefined;
}

/** Text with each alias replaced. The sign and the unit around one stay. */
export function replaceAliases(text: string, replace: (path: string) => string): string {
  return splitAliases(text)
    .map((piece) =>
      typeof piece === "string" ? piece : `${piece.isNegated ? "-" : ""}${replace(piece.path)}${piece.unit}`,
    )
    .join("");
}
