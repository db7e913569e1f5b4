import { isGroup, standsForValue } from "../../data/groups";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { withUnit } from "../../styles/units";
import type { Token } from "../../theme/tokens/tokenTypes";
import { isTokenHelper } from "../css/isTokenHelper";
import type { Declaration } from "../css/rules";
import { hyphenate, normalize } from "../css/text";
import { fallsBackTo } from "../css/variables";

/** A string, a number, a token helper, a pattern, or an asymmetric matcher such as `expect.stringContaining(…)`. */
export type ExpectedValue =
  | string
  | number
  | Token<string | number | undefined>
  | RegExp
  | { asymmetricMatch(value: never, ...rest: never[]): boolean };

/** `document` is set where a browser spelled the declaration. */
export type ValueTest = (declaration: Declaration, document?: Document) => boolean;

export function checkProperty(matcher: string, property: unknown): string {
  const isName = typeof property === "string" && /^(--.+|-?[a-z][a-z-]*)$/i.test(property);
  return isName ? hyphenate(property) : fail(matcher, `${quote(property)} is no name of a CSS property.`);
}

function spelledBy(document: Document, property: string, value: string): string {
  const { style } = document.createElement("div");
  style.setProperty(property, value);
  return style.getPropertyValue(property) || value;
}

function textTest(text: string): ValueTest {
  const wanted = text.replace(/\s*!important\s*$/i, "");
  return ({ property, value, important }, document) =>
    (important || wanted === text) &&
    (normalize(value) === normalize(document ? spelledBy(document, property, wanted) : wanted) ||
      fallsBackTo(value, wanted));
}

function tokenTest(matcher: string, helper: Token<unknown>): ValueTest {
  const token = helper({});
  if (token == null || (isGroup(token) && !standsForValue(token)))
    fail(matcher, `the token helper must give one value with no provider, not ${quote(token)}.`);
  const text = String(token);
  // A template writes the token as it is, and a style object gives it the unit of its property.
  return (declaration, document) =>
    [text, withUnit(text, declaration.property, true)].some((each) =>
      textTest(String(each))(declaration, document),
    );
}

export function valueTest(matcher: string, expected: unknown): ValueTest {
  if (typeof expected === "string" || typeof expected === "number") return textTest(String(expected));
  if (isTokenHelper(expected)) return tokenTest(matcher, expected);
  const { asymmetricMatch, source } = Object(expected) as { asymmetricMatch?: unknown; source?: unknown };
  if (typeof asymmetricMatch === "function")
    return ({ value }) => Boolean(asymmetricMatch.call(expected, value));
  // `search` ignores a global pattern's `lastIndex`.
  if (typeof source === "string") return ({ value }) => value.search(expected as RegExp) >= 0;
  return fail(
    matcher,
    `the value must be a string, a number, a token helper, a RegExp or an asymmetric matcher, not ${quote(expected)}.`,
  );
}

export function describeValue(expected: unknown): string {
  const { toAsymmetricMatcher, jasmineToString, sample } = Object(expected) as Record<string, unknown>;
  const describe = toAsymmetricMatcher ?? jasmineToString;
  if (typeof describe === "function") return String(describe.call(expected, String));
  return sample === undefined ? String(expected) : `${String(expected)} ${String(sample)}`;
}
