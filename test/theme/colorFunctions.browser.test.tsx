import * as radix from "@radix-ui/colors";
import fc from "fast-check";
import * as polished from "polished";
import {
  darken,
  defineTheme,
  generateHelpers,
  lighten,
  mix,
  shade,
  shades,
  styled,
  tint,
  transparentize,
} from "styled-foundry";
import { StyledLib } from "styled-foundry/styled-lib";
import { expect, test } from "vitest";
import { COLOR_NAMES } from "../../src/css/color/colorNames";
import { mount } from "../support/mount";
import { absolute, amount, SYNTAXES } from "../css/color/anyColor";
import {
  difference,
  faded,
  lightened,
  mixed,
  read,
  readForMixing,
  type Reading,
} from "../css/color/expectedColor";

const STEPS = ["00", "33", "80", "e6", "ff"];
const COLORS = STEPS.flatMap((red) =>
  STEPS.flatMap((green) => STEPS.map((blue) => `#${red}${green}${blue}`)),
);
const AMOUNTS = [0, 0.05, 0.1, 0.33, 0.5, 0.9, 1];

/** An element's colour, as four channels from 0 to 255. */
function channels(element: HTMLElement) {
  const { color } = getComputedStyle(element);
  const [red, green, blue, alpha = 1] = color.match(/-?\d[\d.]*(e-?\d+)?/g)!.map(Number);
  return [
    ...[red, green, blue].map((value) => value! * (color.startsWith("color(srgb") ? 255 : 1)),
    alpha * 255,
  ];
}

function distance(element: HTMLElement, actual: string, expected: string) {
  const [a, b] = [actual, expected].map((color) => {
    element.style.color = "";
    element.style.color = color;
    expect(element.style.color, color).not.toBe("");
    return channels(element);
  });
  return Math.max(...a!.map((value, index) => Math.abs(value - b![index]!)));
}

async function probe() {
  return (await mount(<p style={{ color: "#c04080", colorScheme: "dark" }} />)).find("p");
}

/** Checks each function on a colour, as a string and through a variable, against the browser's reading. */
function expectTheLaw(element: HTMLElement, by: number, color: string, other: string) {
  element.style.setProperty("--color", color);
  element.style.setProperty("--other", other);
  const own = read(element, color);
  // A weight of 0 gives the second colour as it is, with nothing to fill its `none`.
  const reader = by === 0 ? read : readForMixing;
  const [first, second] = [reader(element, color), reader(element, other)];
  const laws: [name: string, apply: (a: string, b: string) => string, expected: Reading][] = [
    ["darken", (a) => darken(by, a), lightened(-by, own)],
    ["lighten", (a) => lighten(by, a), lightened(by, own)],
    ["shades' darkest", (a) => shades(a).darkest, lightened(-0.4, own)],
    ["shades' lightest", (a) => shades(a).lightest, lightened(0.4, own)],
    ["transparentize", (a) => transparentize(by, a), faded(by, own)],
    ["tint", (a) => tint(by, a), mixed(by, [255, 255, 255, 1], first)],
    ["shade", (a) => shade(by, a), mixed(by, [0, 0, 0, 1], first)],
    ["mix", (a, b) => mix(by, a, b), mixed(by, first, second)],
  ];
  for (const [name, apply, expected] of laws) {
    const results = [apply(color, other), apply("var(--color)", "var(--other)")];
    const [direct, variable] = results.map((css) => read(element, css)) as [Reading, Reading];
    const gaps = [difference(direct, expected), difference(variable, expected), difference(direct, variable)];
    expect(
      Math.max(...gaps),
      `${name} of ${color} by ${by}: ${JSON.stringify({ direct, variable, expected })}`,
    ).toBeLessThanOrEqual(2);
  }
}

test.each(Object.entries(SYNTAXES))("%s: a string and a var() give the right colour", async (_, colors) => {
  const element = await probe();
  fc.assert(
    fc.property(amount, colors, absolute, (by, color, other) => expectTheLaw(element, by, color, other)),
    { seed: 1, numRuns: 150 },
  );
});

test("so do Radix's solid, alpha and P3 scales", async () => {
  const element = await probe();
  const scales = Object.entries(radix).filter(([name]) => /^(slate|amber|blue|black|white)/.test(name));
  const colors = scales.flatMap(([, scale]) => Object.values(scale as Record<string, string>));
  expect(colors.length).toBeGreaterThan(300);
  colors.forEach((color, index) => expectTheLaw(element, 0.15, color, colors.at(-index)!));
});

test("each of CSS's 148 names is read as the browser reads it", async () => {
  const element = await probe();
  expect(Object.keys(COLOR_NAMES)).toHaveLength(148);
  for (const name of Object.keys(COLOR_NAMES)) {
    expect(darken(0, name)).toMatch(/^#/);
    expect(read(element, darken(0, name)), name).toEqual(read(element, name));
  }
});

test.each<[string, (color: string) => string, string]>([
  ["oklch(1 0 0)", (color) => darken(0.1, color), "rgb(230, 230, 230)"],
  ["hsl(222.2 84% 4.9%)", (color) => lighten(0.1, color), "rgb(6, 24, 70)"],
  ["rgb(11 95 255 / 1%)", (color) => darken(0, color), "rgba(11, 95, 255, 0.01)"],
  ["transparent", (color) => mix(0.1, "#f00", color), "rgba(255, 0, 0, 0.1)"],
  ["color(display-p3 1 0 0)", (color) => darken(0.1, color), "rgb(204, 0, 0)"],
  // Its green is exactly 25.5, and lightening multiplies any doubt about that by five.
  ["hsl(30 100% 10%)", (color) => lighten(0.4, color), "rgb(255, 130, 0)"],
])("%s gives the same pixel both ways", async (color, adjust, expected) => {
  const element = await probe();
  element.style.setProperty("--color", color);
  for (const css of [adjust(color), adjust("var(--color)")])
    expect(difference(read(element, css), read(element, expected)), css).toBeLessThan(0.51);
});

type Adjust = (amount: number, color: string) => string;

test.each<[string, Adjust, Adjust]>([
  ["darken", darken, polished.darken],
  ["lighten", lighten, polished.lighten],
  ["tint", tint, polished.tint],
  ["shade", shade, polished.shade],
  ["transparentize", transparentize, polished.transparentize],
  [
    "mix",
    (weight, color) => mix(weight, color, "#c04080"),
    (weight, color) => polished.mix(weight, color, "#c04080"),
  ],
])("%s of a var() is within 2/255 of polished", async (_, ours, theirs) => {
  const element = (await mount(<p />)).find("p");
  for (const color of COLORS) {
    element.style.setProperty("--color", color);
    for (const amount of AMOUNTS) {
      expect(ours(amount, color)).toBe(theirs(amount, color));
      expect(
        distance(element, ours(amount, "var(--color)"), theirs(amount, color)),
        `${color} ${amount}`,
      ).toBeLessThanOrEqual(2);
    }
  }
});

test.each([
  ["color-mix(in srgb, navy, navy)", "navy"],
  ["oklch(0 0 0)", "black"],
  ["#00008080", "rgba(0, 0, 128, 0.5)"],
])("%s is lightened", async (color, same) => {
  expect(
    distance((await mount(<p />)).find("p"), lighten(0.2, color), polished.lighten(0.2, same)),
  ).toBeLessThanOrEqual(2);
});

test("they nest, and follow a mode switch", async () => {
  const brand = defineTheme({ accent: "#0b5fff" }, { modes: { dark: { accent: "#e5484d" } } });
  const { accent } = generateHelpers(brand.theme);
  const Text = styled.p`color: ${transparentize(0.5, darken(0.1, tint(0.4, accent())))};`;
  const { find } = await mount(
    <>
      <brand.GlobalStyle />
      <Text />
      <i />
    </>,
  );
  for (const mode of ["light", "dark"] as const) {
    find("p").dataset.mode = mode;
    const expected = polished.transparentize(
      0.5,
      polished.darken(0.1, polished.tint(0.4, brand.raw(mode).accent)),
    );
    expect(distance(find("i"), getComputedStyle(find("p")).color, expected)).toBeLessThanOrEqual(2);
  }
});

test("StyledLib's colour methods give on a defined theme what they give on plain colours", async () => {
  const element = (await mount(<p />)).find("p");
  const amounts = {
    setHue: 200,
    adjustHue: 75,
    setLightness: 0.3,
    setSaturation: 0.4,
    saturate: 0.2,
    desaturate: 0.2,
    opacify: 0.1,
    darken: 0.1,
  };
  for (const [main, same = main] of [
    ["#0b5fff"],
    ["#c04080"],
    ["rgba(51, 128, 90, 0.5)"],
    ["oklch(1 0 0)", "#fff"],
  ] as const) {
    const brand = defineTheme({ colors: { primary: { main } } });
    const [variables, plain] = [brand.theme, { colors: { primary: { main: same } } }].map((theme) => {
      const { variant } = new StyledLib({ theme });
      const adjusted = Object.entries(amounts).map(([name, amount]) => variant[name as "setHue"](amount));
      return [...adjusted, variant.complement(), variant.grayscale(), variant.invert()].map((read) =>
        read({})!,
      );
    });
    variables!.forEach((css, index) =>
      expect(distance(element, css, plain![index]!), css).toBeLessThanOrEqual(2),
    );
  }
});
