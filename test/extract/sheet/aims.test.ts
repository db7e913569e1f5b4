import { expect, test } from "vitest";
import { specificityOf } from "../../../src/extract/sheet/write/aims";

test.each([
  ["*", 0, 0, 0],
  ["*:focus-visible", 0, 1, 0],
  ["#a > li.b::before", 1, 1, 2],
  ["a:after", 0, 0, 2],
  ['[title="a.b] #c"] + :nth-child(2n + 1)', 0, 2, 0],
  [":where(#a .b) p", 0, 0, 1],
  ["a:not(.b, #c):is(i, :where(.d))", 1, 0, 2],
  [".sm\\:flex", 0, 1, 0],
])("%s has %i ids, %i classes and %i types", (selector, ids, classes, types) => {
  expect(specificityOf(selector)).toBe(ids * 1e6 + classes * 1e3 + types);
});
