import fc from "fast-check";
import { darken, lighten, mix, shade, tint, transparentize } from "styled-foundry";
import { COLOR_NAMES } from "../../../src/css/color/colorNames";

type Text = fc.Arbitrary<string>;

const one = (...choices: string[]) => fc.constantFrom(...choices);
const text = (strings: TemplateStringsArray, ...values: Text[]) =>
  fc.tuple(...values).map((chosen) => String.raw(strings, ...chosen));

/** A number up to `max`: whole, round, with decimals, near either end, out of range, or with an exponent. */
function number(max: number): Text {
  const share = (min: number, top: number) => fc.integer({ min, max: top }).map((n) => (n * max) / 1000);
  const decimals = max > 1 ? 0 : 2;
  return fc.oneof(
    { weight: 4, arbitrary: share(0, 1000).map((value) => value.toFixed(decimals)) },
    fc.nat(10).map((tenths) => String((tenths * max) / 10)),
    share(0, 1000).map((value) => value.toFixed(decimals + 1)),
    fc.oneof(share(0, 30), share(970, 1000)).map((value) => value.toFixed(decimals + 1)),
    fc.oneof(
      share(-200, 1400).map((value) => value.toFixed(decimals)),
      share(0, 1000).map((value) => value.toExponential(2)),
      share(0, 1000).map((value) => `+${value.toFixed(3)}`),
    ),
  );
}

const percentage = text`${number(100)}%`;
const alpha = fc.oneof(number(1), percentage);
const signed = (max: number) => number(2 * max).map((value) => (Number(value) - max).toFixed(3));
const hue = fc.oneof(
  { weight: 4, arbitrary: text`${number(360)}${one("", "deg")}` },
  fc.oneof(text`${number(1)}turn`, text`${number(400)}grad`, text`${number(6)}rad`),
);
const orNone = (value: Text) => fc.oneof({ weight: 12, arbitrary: value }, one("none"));
const gap = one("", "", " ", "  ", "\n\t");

function legacy(name: Text, ...channels: Text[]): Text {
  const [a, b, c] = channels as [Text, Text, Text];
  return text`${name}(${gap}${a}${gap},${gap}${b},${gap}${c}${fc.oneof(gap, text`,${gap}${alpha}`)})`;
}

function modern(opening: Text, ...channels: Text[]): Text {
  const [a, b, c] = channels.map(orNone) as [Text, Text, Text];
  return text`${opening}${gap}${a} ${b} ${gap}${c}${fc.oneof(gap, text`${gap}/${gap}${orNone(alpha)}`)})`;
}

const hex = (length: number) =>
  text`#${fc.string({ unit: one(..."0123456789abcdef00ff"), minLength: length, maxLength: length })}`;
const byte = number(255);
const fraction = fc.oneof(number(1), percentage);
const space = one(
  "srgb",
  "srgb-linear",
  "display-p3",
  "a98-rgb",
  "prophoto-rgb",
  "rec2020",
  "xyz",
  "xyz-d50",
);
const inAnyCase = (color: Text) =>
  fc.oneof(
    color,
    color,
    color.map((value) => value.toUpperCase()),
  );

const ABSOLUTE = {
  hex: fc.oneof(hex(3), hex(4), hex(6), hex(8)),
  names: one(...Object.keys(COLOR_NAMES)),
  keywords: one("transparent", "currentColor", "Canvas", " red "),
  "legacy rgb()": fc.oneof(
    legacy(one("rgb", "rgba"), byte, byte, byte),
    legacy(one("rgb", "rgba"), percentage, percentage, percentage),
  ),
  "modern rgb()": fc.oneof(
    modern(one("rgb(", "rgba("), byte, byte, byte),
    modern(one("rgb(", "rgba("), percentage, byte, percentage),
  ),
  "legacy hsl()": legacy(one("hsl", "hsla"), hue, percentage, percentage),
  "modern hsl()": modern(one("hsl(", "hsla("), hue, percentage, fc.oneof(percentage, number(100))),
  "hwb()": modern(one("hwb("), hue, percentage, percentage),
  "lab() and lch()": fc.oneof(
    modern(one("lab("), number(100), signed(125), signed(125)),
    modern(one("lch("), percentage, number(150), hue),
  ),
  "oklab() and oklch()": fc.oneof(
    modern(one("oklab("), fraction, signed(0.4), signed(0.4)),
    modern(one("oklch("), fraction, number(0.4), hue),
  ),
  "color()": modern(text`color(${space} `, fraction, fraction, fraction),
  "greys, near-white and near-black": fc.oneof(
    text`oklch(${one("0", "0.02", "0.145", "0.5", "0.985", "0.999", "1")} ${one("0", "0.002")} ${hue})`,
    text`hsl(${hue} ${percentage} ${one("0", "0.1", "1", "5", "10", "90", "99", "99.9", "100")}%)`,
    text`lab(${number(100)} 0 0)`,
    one("color(display-p3 1 1 1)", "color(xyz 0 0 0)", "#fffffe", "#000100", "hwb(0 60% 60%)"),
  ),
};

export const amount = fc.nat(100).map((hundredths) => hundredths / 100);
export const absolute = inAnyCase(fc.oneof(...Object.values(ABSOLUTE)));

const adjusted = (color: Text): Text =>
  fc.oneof(
    fc
      .tuple(fc.constantFrom(darken, lighten, tint, shade, transparentize), amount, color)
      .map(([adjust, by, value]) => adjust(by, value)),
    fc.tuple(amount, color, absolute).map((args) => mix(...args)),
  );

/** Colours in every syntax that CSS has, by the name of the syntax. */
export const SYNTAXES: Record<string, Text> = {
  ...Object.fromEntries(Object.entries(ABSOLUTE).map(([name, color]) => [name, inAnyCase(color)])),
  "color-mix()": text`color-mix(in ${one("srgb", "oklab", "oklch", "hsl")}, ${absolute} ${one("", "30%")}, ${absolute})`,
  "light-dark()": text`light-dark(${absolute}, ${absolute})`,
  "relative colours": fc.oneof(
    text`rgb(from ${absolute} b r g / 0.5)`,
    text`oklch(from ${absolute} calc(l * 0.8) c h)`,
  ),
  "our own results": fc.oneof(adjusted(absolute), adjusted(adjusted(absolute))),
};
