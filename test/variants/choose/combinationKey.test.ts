import { expect, test } from "vitest";
import { indexVariant } from "../../../src/variants/definition/indexVariant";
import type { Choice } from "../../../src/variants/choose/choose";
import { keyOf } from "../../../src/variants/choose/combinationKey";

const variantOf = (count: number) =>
  indexVariant(
    "test",
    "name",
    Array.from({ length: count }, (_, index) => `v${index}`),
    undefined,
  );

/** Every choice among some values, with three ranges of the viewport and two of a container. */
function choicesAmong(count: number): Choice[] {
  const positions = Array.from({ length: count + 1 }, (_, position) => position);
  const pairs = positions.flatMap((first) => positions.map((second) => [first, second]));
  return [
    ...positions,
    ...pairs.flatMap((pair) => positions.map((third): Choice => [0, ...pair, third])),
    ...pairs.map((pair): Choice => [1, ...pair]),
  ];
}

test("no two combinations share a key", () => {
  const variants = [1, 2, 1].map(variantOf);
  const combinations = choicesAmong(1).flatMap((a) =>
    choicesAmong(2).flatMap((b) => choicesAmong(1).map((c) => [a, b, c])),
  );
  expect(new Set(combinations.map((choices) => keyOf(variants, choices))).size).toBe(14 * 39 * 14);
});

test("combinations too many for a number still differ", () => {
  const variants = Array.from({ length: 30 }, () => variantOf(9));
  const endingIn = (last: number) => keyOf(variants, [...Array(29).fill(9), last]);
  expect(endingIn(1)).not.toBe(endingIn(2));
});
