import { expect, test } from "vitest";
import { brokenRules, carriesText, colorGrid, GREYS, LEVELS } from "../support/toneRules";

// The quick suite has the same rules, on a coarser grid.
test.each([
  ["AA", 52, ["#ffffff", "#111113"]],
  ["AAA", 36, ["#ffffff", "#111113"]],
  ["AA", 6, [...GREYS, ...colorGrid(6)]],
  ["AAA", 6, [...GREYS, ...colorGrid(6)]],
] as const)("at %s, colours in %i steps a channel keep every promise", (level, steps, surfaces) => {
  const usable = surfaces.filter((surface) => carriesText(surface, LEVELS[level]));
  const broken = [...colorGrid(steps)].flatMap((color) =>
    usable.flatMap((surface) => brokenRules(color, surface, level)),
  );
  expect(broken.slice(0, 3)).toEqual([]);
});
