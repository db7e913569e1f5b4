import { css, defineTheme, generateHelpers } from "styled-foundry";
import { describe, expect, test } from "vitest";

const space = (steps: number) => `${steps * 4}px`;
const light = {
  colors: { text: "#111", page: "#fff", missing: undefined },
  breakpoints: { md: "@media (min-width: 768px)", list: [320, 640] },
  logo: "https://example.com/logo.svg",
  rtl: false,
  empty: {},
  space,
};
const dark = { ...light, colors: { ...light.colors, text: "#eee" } };

describe("a whole theme as a mode", () => {
  const brand = defineTheme(light, { modes: { dark } });

  test("comes back as it was given", () => {
    expect(brand.raw("dark")).toStrictEqual(dark);
    expect(brand.raw()).toStrictEqual(light);
  });

  test("writes no breakpoint and no bare URL into the sheet", () => {
    expect(brand.css).toContain("--sf-colors-text: #eee");
    expect(brand.css).not.toMatch(/768|logo/);
  });

  test("still can't change a breakpoint", () => {
    const wider = { ...dark, breakpoints: { ...dark.breakpoints, list: [320, 700] } };
    expect(() => defineTheme(light, { modes: { wider } })).toThrow(
      `sets "breakpoints.list.1", but a media query can't follow a mode`,
    );
  });

  test("sets no color-scheme where that is turned off", () => {
    expect(brand.css).toContain("color-scheme: dark");
    for (const axes of [undefined, { scheme: ["light", "dark"] } as const]) {
      const { css: sheet } = defineTheme(light, { modes: { dark }, axes, colorScheme: false });
      expect(sheet).toContain("(prefers-color-scheme: dark)");
      expect(sheet).not.toMatch(/[^-]color-scheme/);
    }
  });
});

describe("literal", () => {
  class Easing {
    at = (time: number) => time;
  }
  const block = (color: string) => css`
    color: ${color};
    ${color === "red" && (() => "top: 0;")}
  `;
  const given = {
    name: "day",
    ink: "#111",
    button: { extend: "font-weight: bold;", more: block("red"), easing: new Easing(), icon: null as unknown },
    messages: { count: "{number} of {total}" },
    logo: "https://example.com/day.svg",
  };
  const night = {
    ...given,
    name: "night",
    button: { ...given.button, more: block("blue"), icon: "moon" },
    logo: "https://example.com/night.svg",
  };
  const literal = ["name", "button", "messages.count", "logo"];
  const brand = defineTheme(given, { modes: { night }, literal });

  test("keeps values as they are, in every mode", () => {
    expect(brand.raw()).toStrictEqual(given);
    expect(brand.raw("night")).toStrictEqual(night);
    expect(brand.raw("night").button.more).toBe(night.button.more);
    expect(brand.theme).toStrictEqual({ ...given, ink: "var(--sf-ink, #111)" });
  });

  test("keeps them out of the sheet", () => {
    expect([...new Set(brand.css.match(/--[\w-]+/g))]).toEqual(["--sf-ink"]);
  });

  test("lets a mode change a part of a group", () => {
    const some = defineTheme(given, { modes: { plain: { button: { extend: "" } } }, literal });
    expect(some.raw("plain").button).toStrictEqual({ ...given.button, extend: "" });
  });

  test("is suggested by a refusal, with every string that needs it", () => {
    const { extend } = given.button;
    expect(() => defineTheme({ a: { extend }, ink: "#111", b: "{ink}", c: given.messages })).toThrow(
      'If these are no CSS values, list them: literal: ["a.extend", "c.count"].',
    );
    expect(() => defineTheme({ logo: given.logo }, { modes: { night: { logo: night.logo } } })).toThrow(
      'If it is no CSS value, list it: literal: ["logo"].',
    );
  });

  test("can't smuggle a block into the sheet through an alias", () => {
    expect(() => defineTheme({ a: "red; top: 0", b: "{a}" }, { literal: ["a"] })).toThrow(
      '"b" is an alias of "a", which is literal',
    );
  });

  test.each([
    [["buton"], 'literal has "buton", which the tokens lack. Did you mean "button"?'],
    ["name", 'literal must be a list of paths, such as ["button.extend"], not "name".'],
  ])("refuses %j", (wrong, message) => {
    expect(() => defineTheme(given, { literal: wrong as string[] })).toThrow(message);
  });
});

test("under its own plain values, a theme's helpers give a length the unit that its variable has", () => {
  const tokens = { radii: [0, 4], fontSizes: { body: { size: 14, lineHeight: 1.5 } }, layers: { top: 5 } };
  const brand = defineTheme(tokens, { modes: { round: { radii: [0, 9] } } });
  const paths = [
    "radii.0",
    "radii.1",
    "fontSizes.body.size",
    "fontSizes.body.lineHeight",
    "layers.top",
  ] as const;
  const read = (own: object, theme: object) =>
    paths.map((path) => generateHelpers(own as typeof brand.theme).value(path as "layers.top")({ theme }));

  expect(read(brand.theme, brand.raw("round"))).toEqual([0, "9px", "14px", 1.5, 5]);
  expect(read(brand.theme, { ...brand.raw(), other: 1 })).toEqual([0, "4px", "14px", 1.5, 5]);
  // Any other theme's numbers are for templates that add the unit themselves.
  expect(read(brand.theme, tokens)).toEqual([0, 4, 14, 1.5, 5]);
  expect(read(tokens, brand.raw("round"))).toEqual([0, 9, 14, 1.5, 5]);
});
