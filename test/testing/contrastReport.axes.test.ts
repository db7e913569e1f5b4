import { defineTheme } from "styled-foundry";
import { contrastReport } from "styled-foundry/testing";
import { expect, test } from "vitest";
import { brandedTheme } from "../../bench/brandedTheme";

const pair = { foreground: "ink", background: "paper" };
const axes = { scheme: ["light", "dark"], brand: ["acme", "globex"], density: ["roomy", "compact"] } as const;
const tokens = { accent: "#00f", ink: "{accent}", paper: "#fff", gap: 8 };
const dark = { accent: "#9bf", paper: "#000" };
const verdicts = (theme: object) => contrastReport(theme, [pair]).map(({ mode, passes }) => [mode, passes]);

test("a pair that fails only in globex and dark is reported, and a density adds no row", () => {
  const modes = { dark, globex: { accent: "#050" }, compact: { gap: 4 } };
  expect(verdicts(defineTheme(tokens, { axes, modes }))).toEqual([
    ["light", true],
    ["dark", true],
    ["globex", true],
    ["dark globex", false],
  ]);
});

test("a combination is spelt as its key, and a mode that changes no colour is left out", () => {
  const modes = { dark, globex: { accent: "blue" }, "globex dark": { accent: "#050" } };
  expect(verdicts(defineTheme(tokens, { axes, modes }))).toEqual([
    ["light", true],
    ["dark", true],
    ["globex dark", false],
  ]);
});

test("a key that names a default holds only there", () => {
  const modes = { dark, "globex light": { accent: "#eee" } };
  expect(verdicts(defineTheme(tokens, { axes, modes }))).toEqual([
    ["light", true],
    ["dark", true],
    ["globex light", false],
  ]);
});

test("the canvas follows colorScheme, and counts only behind a translucent colour", () => {
  const options = { axes: { scheme: ["day", "dim"] }, colorScheme: { dim: "dark" } } as const;
  const glass = { ink: "#000", paper: "#fff1" };
  const expected = [
    ["day", true],
    ["dim", false],
  ];
  expect(verdicts(defineTheme(glass, options))).toEqual(expected);
  expect(
    verdicts(defineTheme(glass, { defaultMode: "day", modes: { dim: {} }, colorScheme: { dim: "dark" } })),
  ).toEqual(expected);
  expect(verdicts(defineTheme({ ...glass, paper: "#fff" }, options))).toEqual([["day", true]]);
});

test("a wrong path or colour is named, with its combination", () => {
  const theme = defineTheme(tokens, { axes, modes: { "globex dark": { accent: "4px" } } });
  expect(() => verdicts(theme)).toThrow('"ink" is no colour in the mode "globex dark"');
  expect(() => contrastReport(theme, [{ ...pair, foreground: "inks" }])).toThrow('Did you mean "ink"?');
});

test("with ten brands, the rows have just the ratios that all 80 combinations have", () => {
  const { tokens, options } = brandedTheme();
  const theme = defineTheme(tokens, options);
  const all = Object.values(options.axes).reduce((lists, modes) =>
    lists.flatMap((list) => modes.map((mode) => `${list} ${mode}`)),
  );
  const plain = all.map((modes) => theme.raw(modes));
  for (const role of [3, 30, 100]) {
    const pairs = [{ foreground: "component.part1.color1", background: `color.role${role}` }];
    const ratios = (each: object) => contrastReport(each, pairs).map(({ ratio }) => ratio);
    expect(new Set(ratios(theme))).toEqual(new Set(plain.flatMap(ratios)));
    for (const { mode, ratio } of contrastReport(theme, pairs))
      expect(ratios(theme.raw(mode))).toEqual([ratio]);
  }
});
