import { toneFrom } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { parseCssColor } from "../../src/css/color/parseCssColor";
import { brokenRules, carriesText, colorGrid, GREYS, LEVELS } from "../support/toneRules";
import { takeWarnings } from "../support/warnings";

const onWhite = { surface: "#fff" };

describe.each(["AA", "AAA"] as const)("at %s", (level) => {
  const broken = (colors: string[], surfaces: string[]) =>
    surfaces
      .filter((surface) => carriesText(surface, LEVELS[level]))
      .flatMap((surface) => colors.flatMap((color) => brokenRules(color, surface, level)))
      .slice(0, 3);

  test("a grid of colours keeps every promise on a light and a dark page", () => {
    expect(broken([...colorGrid(11), ...GREYS], ["#ffffff", "#111113"])).toEqual([]);
  });

  test("the corners of that grid keep them on every grey, and on coloured surfaces", () => {
    expect(broken([...colorGrid(3)], [...GREYS, ...colorGrid(3)])).toEqual([]);
  });
});

test("yellow, navy, black and white", () => {
  const line = (color: string, surface: string) => Object.values(toneFrom(color, { surface })).join(" ");
  expect(
    ["#fff", "#111"].flatMap((surface) =>
      ["yellow", "navy", "black", "white"].map((color) => line(color, surface)),
    ),
  ).toMatchInlineSnapshot(`
    [
      "#ffff00 #e8e901 #1e1e00 #f3f5c8 #e7eaa4 #989801 #606000",
      "#000080 #041d92 #ffffff #ecf2ff #d9e6ff #6390f6 #02007f",
      "#000000 #1b1b1b #ffffff #f2f2f2 #e5e5e5 #939393 #000000",
      "#ffffff #e9e9e9 #1d1d1d #f2f2f2 #e5e5e5 #939393 #5c5c5c",
      "#ffff00 #e8e901 #1e1e00 #242500 #323300 #656500 #feff2a",
      "#000080 #041d92 #ffffff #17223d #1d2f59 #355cbd #8cb0ff",
      "#000000 #1b1b1b #ffffff #232323 #303030 #626262 #b1b1b1",
      "#ffffff #e9e9e9 #1d1d1d #232323 #303030 #626262 #ffffff",
    ]
  `);
});

test("a colour that just reaches AA with white has a white label", () => {
  expect(["#767676", "#777777"].map((color) => toneFrom(color, onWhite).onSolid)).toEqual([
    "#ffffff",
    "#030303",
  ]);
});

test.each([
  "RebeccaPurple",
  " #3E63DD ",
  "#36d",
  "rgb(62, 99, 221)",
  "rgb(62.4 99 300)",
  "rgb(10% 40% 90%)",
  "hsl(226.13deg 70.25% 55.5%)",
  "hsla(-134, 70%, 55%, 1)",
  "hsl(586 70 55)",
  "oklch(0.544 0.191 267)",
  "oklch(98.5% 0 0)",
  "oklch(70% 25% 140deg)",
])("%s is read as a CSS parser reads it", (color) => {
  const bytes = toneFrom(color, onWhite)
    .solid.match(/\w\w/g)!
    .map((pair) => parseInt(pair, 16));
  parseCssColor(color)!.forEach((byte, index) =>
    expect(Math.abs(byte - bytes[index]!)).toBeLessThanOrEqual(1),
  );
});

test("a translucent colour is taken as it shows on the surface", () => {
  expect(["#fff", "#000"].map((surface) => toneFrom("rgb(255 0 0 / 50%)", { surface }).solid)).toEqual([
    "#ff8080",
    "#800000",
  ]);
});

test.each([
  "banana",
  "",
  "#12345",
  "rgb(1 2)",
  "rgb(1 2 x)",
  "rgb(1,2,3,1,5)",
  "rgb(1,2,)",
  "rgb(0x10 2 3)",
  "oklch(1e400 0 0)",
  "transparent",
  "#0000",
  "var(--a)",
  "constructor",
  null,
  undefined,
  7,
  {},
])("%j throws, unless there is a fallback", (color) => {
  expect(() => toneFrom(color as string, onWhite)).toThrow(/toneFrom: the colour .* isn't #hex, a name/);
  expect(toneFrom(color as string, { ...onWhite, fallback: "teal" })).toEqual(toneFrom("teal", onWhite));
});

test("a wrong surface or fallback throws, whatever the colour", () => {
  expect(() => toneFrom("red", { surface: "#fff8", fallback: "red" })).toThrow('the surface "#fff8"');
  expect(() => toneFrom("red", { ...onWhite, fallback: "bleu" })).toThrow('the fallback "bleu"');
  expect(() => toneFrom("red", { surface: "gray", level: "AAA", fallback: "red" })).toThrow(
    'no text reaches AAA on "gray"',
  );
});

test("a wrong level or no options throws, and an unknown option warns", () => {
  expect(() => toneFrom("red", { ...onWhite, level: "aaa" as never })).toThrow('no level "aaa"');
  expect(() => toneFrom("red", undefined as never)).toThrow("pass the surface");
  toneFrom("red", { ...onWhite, falback: "red" } as never);
  expect(takeWarnings().join()).toContain('"fallback"');
});
