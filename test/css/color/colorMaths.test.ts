import fc from "fast-check";
import * as polished from "polished";
import { darken, lighten, mix, shade, tint, transparentize } from "styled-foundry";
import { contrastReport } from "styled-foundry/testing";
import { expect, test } from "vitest";
import { COLOR_NAMES } from "../../../src/css/color/colorNames";

const OPTIONS = { seed: 1, numRuns: 10_000 };
const upTo = (max: number) => fc.nat(max);
const amount = fc.oneof(
  upTo(20).map((step) => step / 20),
  upTo(1000).map((step) => step / 1000),
);
const hex = (length: number) =>
  fc.string({ unit: fc.constantFrom(..."0123456789abcdefF"), minLength: length, maxLength: length });
const channels = fc
  .tuple(fc.tuple(upTo(255), upTo(255), upTo(255)), fc.constantFrom(",", ", ", " "))
  .map(([rgb, separator]) => rgb.join(separator));
const opaque = fc.oneof(
  fc.oneof(hex(3), hex(6)).map((digits) => `#${digits}`),
  fc.constantFrom(...Object.keys(COLOR_NAMES).flatMap((name) => [name, name.toUpperCase()])),
  channels.map((rgb) => `rgb(${rgb})`),
);
const anyAlpha = fc.oneof(
  opaque,
  fc.constant("transparent"),
  fc.oneof(hex(4), hex(8)).map((digits) => `#${digits}`),
  fc.tuple(channels, amount).map(([rgb, alpha]) => `rgba(${rgb}, ${alpha})`),
  fc.tuple(channels, upTo(98)).map(([rgb, alpha]) => `rgb(${rgb} / ${alpha + 2}%)`),
);

test("darken, lighten and transparentize give polished's text", () => {
  fc.assert(
    fc.property(amount, anyAlpha, (by, color) => {
      expect([darken(by, color), lighten(by, color), transparentize(by, color)]).toEqual([
        polished.darken(by, color),
        polished.lighten(by, color),
        polished.transparentize(by, color),
      ]);
    }),
    OPTIONS,
  );
});

test("mixes of equally opaque colours give polished's text", () => {
  fc.assert(
    fc.property(amount, opaque, opaque, amount, (by, a, b, alpha) => {
      const [thinA, thinB] = [polished.rgba(a, alpha), polished.rgba(b, alpha)];
      expect([tint(by, a), shade(by, a), mix(by, a, b), mix(by, thinA, thinB)]).toEqual([
        polished.tint(by, a),
        polished.shade(by, a),
        polished.mix(by, a, b),
        polished.mix(by, thinA, thinB),
      ]);
    }),
    OPTIONS,
  );
});

test("hsl() in whole numbers gives polished's text, except that an exact half rounds up", () => {
  fc.assert(
    fc.property(amount, upTo(720), upTo(100), upTo(100), (by, hue, saturation, lightness) => {
      const color = `hsl(${hue}, ${saturation}%, ${lightness}%)`;
      const nudged = polished.hsl(hue, saturation / 100, lightness / 100 + 1e-9);
      fc.pre(nudged === polished.transparentize(0, color));
      expect(darken(by, color)).toBe(polished.darken(by, color));
    }),
    OPTIONS,
  );
  // Its green is 59.5.
  expect(transparentize(0.5, "hsl(230, 100%, 54%)")).toBe("rgba(20,60,255,0.5)");
});

test.each([
  [darken(0.1, "red"), "#c00"],
  [lighten(0.1, "hsl(222.2 84% 4.9%)"), "#061846"],
  [darken(0, "rgb(11 95 255 / 1%)"), "rgba(11,95,255,0.01)"],
  [darken(0, "rgba(11, 95, 255, 50)"), "#0b5fff"],
  [darken(0.1, "rgb(300, 0, 0)"), "#c00"],
  [mix(0.1, "#f00", "transparent"), "rgba(255,0,0,0.1)"],
  [mix(0, "red", "transparent"), "transparent"],
  [mix(1, "red", "transparent"), "red"],
  [mix(0.5, "transparent", "transparent"), "transparent"],
  [mix(2, "#800", "#008"), "#800"],
  [tint(0.25, "transparent"), "rgba(255,255,255,0.25)"],
  [tint(0.5, "rgba(0, 0, 0, 0.5)"), "rgba(170,170,170,0.75)"],
  [tint(0, "var(--a)"), "var(--a)"],
  [tint(0.25, "var(--a)"), "color-mix(in srgb, #fff 25%, var(--a))"],
  [transparentize(0.25, "var(--a)"), "rgb(from var(--a) r g b / calc(alpha - 0.25))"],
])("case %# is written %s", (actual, expected) => {
  expect(actual).toBe(expected);
});

test.each(["constructor", "#12345", "rgb()", "rgb(1, 2)", "rgb(1, 2, 3, 4, 5)", "rgb(1 2 3 / var(--a))"])(
  "%s is left to the browser",
  (color) => {
    expect(tint(0.5, color)).toBe(`color-mix(in srgb, #fff 50%, ${color})`);
  },
);

test("a contrast report reads the CSS that is left to the browser", () => {
  const ratio = (ink: string) =>
    contrastReport({ ink, paper: "#000" }, [{ foreground: "ink", background: "paper" }])[0]!.ratio;
  expect(ratio(darken(0.1, "oklch(1 0 0)"))).toBe(ratio("#e6e6e6"));
  expect(ratio(lighten(0.2, darken(0.1, "color(srgb 1.2 0 0)")))).toBe(ratio("#f33"));
});
