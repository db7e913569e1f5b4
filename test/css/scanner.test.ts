import { expect, test } from "vitest";
import { BRACKETS, COMMENT, isQuoted, scanner } from "../../src/css/scanner";

test.each([
  [String.raw`a: "b;\";c"; d: 'e;\';f';`, 2],
  [String.raw`a: "b\\"; c: "d";`, 2],
  ['a: "b;\\\nc;";', 1],
  ["a: url(//b;c); /* it's; */ d: e; // f;", 2],
  // A browser ends a string at a line break, so nothing after it is hidden.
  ['a: "b;\nc: d";', 2],
])("%j has %d semicolons that count", (css, count) => {
  expect(css.match(scanner(COMMENT, BRACKETS, /;/))!.filter((mark) => mark === ";")).toHaveLength(count);
});

test("a lone quote is no string", () => {
  expect(`"a" '' "`.match(scanner(/"/))!.map(isQuoted)).toEqual([true, true, false]);
});
