import { defineTheme, shades } from "styled-foundry";
import { contrastReport, type ContrastPair } from "styled-foundry/testing";
import { expect, test } from "vitest";
import { contrastPairs } from "../../examples/library/src/theme/contrastPairs";
import { customerBrand } from "../../examples/library/src/theme/customerBrand";
import { brand } from "../../examples/library/src/theme/theme";
import { colorGrid } from "../support/toneRules";

const pair = { foreground: "ink", background: "paper" };
const row = (ink: unknown, paper = "#fff", level?: ContrastPair["level"]) =>
  contrastReport({ ink, paper }, [{ ...pair, level }])[0]!;

test("black on white is 21", () => {
  expect(row("black")).toEqual({ mode: "default", ...pair, ratio: 21, passes: true });
});

test.each([
  ["#767676", "#fff", 4.54, true],
  ["#777777", "#fff", 4.48, false],
  ["#fff", "#767676", 4.54, true],
  ["rgb(0 0 0 / 50%)", "#fff", 3.98, false],
  ["#000", "#00000080", 5.24, true],
  ["oklch(0.628 0.2577 29.23)", "#fff", 4, false],
  ["color-mix(in srgb, #767676, #767676)", "white", 4.54, true],
  ["hsl(from #fff h s 0)", "white", 21, true],
  [shades("#767676"), "#fff", 4.54, true],
])("%s on %s is %d", (ink, paper, ratio, passes) => {
  expect(row(ink, paper)).toMatchObject({ ratio: expect.closeTo(ratio, 2), passes });
});

test("the level sets the bar, and nothing is rounded up to it", () => {
  expect([row("#777", "#fff", "AA-large").passes, row("#767676", "#fff", "AAA").passes]).toEqual([
    true,
    false,
  ]);
  expect(row("#959595", "#fff", "AA-large")).toMatchObject({ ratio: expect.closeTo(3, 2), passes: false });
});

test("a defined theme gives a row per mode, through its aliases", () => {
  const theme = defineTheme(
    { gray: "#000", ink: "{gray}", paper: "#fff" },
    { modes: { faded: { gray: "#777" } } },
  );
  expect(contrastReport(theme, [pair]).map(({ mode, passes }) => [mode, passes])).toEqual([
    ["light", true],
    ["faded", false],
  ]);
  expect(() => contrastReport(theme.theme, [pair])).toThrow("Pass the result of defineTheme itself");
});

test("a path that is missing or no colour is named", () => {
  expect(() => contrastReport({ inks: "red", paper: "red" }, [pair])).toThrow(
    'no token "ink". Did you mean "inks"?',
  );
  for (const ink of ["4px", 4, {}, "red blue", "currentColor", ""])
    expect(() => row(ink)).toThrow('"ink" is no colour in the mode "default"');
  expect(() => row("red", "red", "A" as never)).toThrow('no level "A"');
});

test("the example theme passes AA in every combination", () => {
  const rows = contrastReport(brand, contrastPairs);
  // A row stands for each combination that changes its pair, and the density changes none.
  expect([...new Set(rows.map(({ mode }) => mode))]).toEqual(["light", "dark", "globex", "dark globex"]);
  expect([contrastPairs.length, rows.length]).toEqual([49, 104]);
  expect(rows.filter(({ passes }) => !passes)).toEqual([]);
});

test("a translucent background lies on a dark page in every dark mode", () => {
  const theme = defineTheme(
    { ink: "#fff", paper: "#fff1" },
    { defaultMode: "dark", modes: { compact: {}, light: {} } },
  );
  expect(contrastReport(theme, [pair]).map(({ passes }) => passes)).toEqual([true, true, false]);
});

test("the example library is readable in any customer's colour", () => {
  const failing = [...colorGrid(3)].flatMap((color) => {
    const own = customerBrand({ color, radius: 3, font: "Georgia" });
    return [...own.problems, ...contrastReport(own, contrastPairs).filter(({ passes }) => !passes)];
  });
  expect(failing).toEqual([]);
});
