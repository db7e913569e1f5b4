import { expect, test } from "vitest";
import { didYouMean } from "../../src/messages/didYouMean";

const KNOWN = [
  "base",
  "md",
  "color.ink",
  "color.primary",
  "bg.primary",
  "spacing.1",
  "ai-center",
  "fontSize.body",
];

test.each([
  ["mdd", "md"],
  ["dm", "md"],
  ["color.primray", "color.primary"],
  ["colour.ink", "color.ink"],
  ["fontsize.body", "fontSize.body"],
  ["color-ink", "color.ink"],
])("%s is near %s", (typed, meant) => {
  expect(didYouMean(typed, KNOWN)).toBe(` Did you mean "${meant}"?`);
});

test.each(["tablet", "bg-accent", "color.red", "text.primary", "spacing.7", ""])(
  "%j is near nothing",
  (typed) => {
    expect(didYouMean(typed, KNOWN)).toBe("");
  },
);
