import { safeText } from "../../css/safeText";
import { scanner } from "../../css/scanner";

/** An alias inside a value, with the minus before it and the unit after it. */
export interface AliasText {
  path: string;
  isNegated: boolean;
  unit: string;
}

// A `var()` means nothing in a quoted string, and an SVG there has braces of its own.
const ALIAS = /* @__PURE__ */ scanner(/((?<![^\s(,])-)?\{([^{}]+)\}([a-z%]*)/);

const WHOLE_ALIAS = /^\{[^{}]+\}$/;

/** Splits a value into its text and its `{path}` aliases. */
export function splitAliases(value: string): (string | AliasText)[] {
  if (!value.includes("{")) return [value];
  // Most aliases are the whole value, and a theme has thousands.
  if (WHOLE_ALIAS.test(value)) return [{ path: value.slice(1, -1), isNegated: false, unit: "" }];
  const segments: (string | AliasText)[] = [];
  let end = 0;
  for (const match of value.matchAll(ALIAS)) {
    const [text, minus, path, unit = ""] = match;
    if (path === undefined) continue;
    segments.push(value.slice(end, match.index), { path, isNegated: !!minus, unit });
    end = match.index + text.length;
  }
  return [...segments, value.slice(end)].filter((segment) => segment !== "");
}

/** Whether a value would stay inside its declaration, whatever its aliases are. */
export function isSafe(segments: (string | AliasText)[]): boolean {
  const text = segments.map((segment) => (typeof segment === "string" ? segment : "var()")).join("");
  return safeText(text) !== undefined;
}
