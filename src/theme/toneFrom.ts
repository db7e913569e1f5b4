import { brightnessOf, distanceFor, shadeOf } from "../css/color/brightness";
import type { Rgb } from "../css/color/hsl";
import { paintColor } from "../css/color/paintColor";
import { toHex } from "../css/color/plainColor";
import { warnOfUnknownOptions } from "../messages/checkOptions";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";

const HELPER_NAME = "toneFrom";
const LEVELS = ["AA", "AAA"];

// Rounding two colours to hex can't bring their brightnesses closer by as much as this.
const ROUNDING = 0.008;

/** What `toneFrom` returns: a six-digit hex colour for each role. */
export type ToneColors = Record<
  "solid" | "solidHover" | "onSolid" | "soft" | "softHover" | "border" | "text",
  string
>;

interface ToneOptions {
  /** The opaque colour that the tone is shown on. */
  surface: string;
  /** The level of WCAG 2 that text reaches. `"AA"` by default. */
  level?: "AA" | "AAA" | undefined;
  /** The colour to use when the given one isn't a colour. */
  fallback?: string | undefined;
}

function checkToneOptions(options: ToneOptions): void {
  if (!options) fail(HELPER_NAME, 'pass the surface that the tone is shown on: { surface: "#fff" }.');
  warnOfUnknownOptions(HELPER_NAME, options, ["surface", "level", "fallback"]);
  if (![undefined, ...LEVELS].includes(options.level))
    fail(HELPER_NAME, `there is no level ${quote(options.level)}. ${oneOf(LEVELS)}`);
}

/**
 * `ground` is the surface's brightness, and `needed` is the distance that text keeps from what it stands on. The other
 * numbers were chosen by eye, beside Radix's scales.
 */
function rolesOf(color: Rgb, ground: number, needed: number): ToneColors {
  const shade = (brightness: number, share: number): string => toHex(shadeOf(color, brightness, share));

  // The label is white wherever that reaches AA. At AAA, a middling colour can carry no label, and moves away from it.
  const own = brightnessOf(color);
  const isLabelWhite = own <= 1 - distanceFor(4.5);
  const apart = needed + ROUNDING;
  // A hover also moves away from the label, except near the ends of the scale.
  const rest = isLabelWhite ? Math.min(own, 1 - apart) : Math.max(own, apart);
  const hover = rest + (rest < 0.2 || (!isLabelWhite && rest < 0.73) ? 0.065 : -0.065);

  // A tint takes contrast from the text. Where the surface has little to spare, it goes the other way.
  const isDark = ground < 0.5;
  const hasRoom = Math.max(ground, 1 - ground) - needed > 0.16;
  const tint = (isDark ? 0.06 : -0.038) * (hasRoom ? 1 : -1);
  const toText = apart + (hasRoom ? 0.12 : 0);

  return {
    solid: (isLabelWhite ? 1 - own : own) < needed ? shade(rest, 1) : toHex(color),
    solidHover: shade(hover, 1),
    onSolid: shade(isLabelWhite ? 1 : Math.min(rest / 14, Math.min(rest, hover) - apart), 0.3),
    soft: shade(ground + tint, 0.28),
    softHover: shade(ground + tint * 2, 0.42),
    border: shade(ground + (distanceFor(3) + ROUNDING) * (isDark ? 1 : -1), 0.85),
    text: shade(isDark ? Math.max(own, 0.75, ground + toText) : Math.min(own, ground - toText), 1),
  };
}

/**
 * Makes a set of colours from any one colour, such as a customer's. Its text is readable on its backgrounds and on the
 * surface, and `solid` is the colour itself wherever the level allows.
 *
 * @example
 * ```ts
 * import { toneFrom } from "styled-foundry";
 *
 * const yellow = toneFrom("#ffd60a", { surface: "#fff" });
 *
 * export const background = yellow.solid; // "#ffd60a"
 * ```
 *
 * @see The manual: docs/customers.md#colours-from-one-colour
 */
export function toneFrom(color: string | null | undefined, options: ToneOptions): ToneColors {
  if (process.env.NODE_ENV !== "production") checkToneOptions(options);
  const refuse = (name: string, value: unknown): never =>
    fail(HELPER_NAME, `the ${name} ${quote(value)} isn't #hex, a name, rgb, hsl or oklch.`);
  const { surface, level, fallback } = options;
  const under = paintColor(surface) ?? refuse("surface", surface);
  const ground = brightnessOf(under);
  const needed = distanceFor(level === "AAA" ? 7 : 4.5);
  if (Math.max(ground, 1 - ground) < needed) fail(HELPER_NAME, `no text reaches AAA on ${quote(surface)}.`);
  // A wrong fallback is refused at once, and not on the day that a customer needs it.
  const spare =
    fallback === undefined ? undefined : (paintColor(fallback, under) ?? refuse("fallback", fallback));
  return rolesOf(paintColor(color, under) ?? spare ?? refuse("colour", color), ground, needed);
}
