import {
  adjustHue,
  complement,
  darken,
  desaturate,
  getLuminance,
  grayscale,
  invert,
  lighten,
  opacify,
  saturate,
  setHue,
  setLightness,
  setSaturation,
  shade,
  tint,
  transparentize,
} from "polished";
import {
  clampedTo,
  hslInBrowser,
  mixInBrowser,
  percent,
  reduceAlphaInBrowser,
  shiftLightnessInBrowser,
} from "../../css/color/inBrowser";
import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";

type Adjust = (amount: number, color: string) => string;

/** polished throws on what it can't parse, such as `var()` and `oklch()`. The browser computes those. */
function computeOr(compute: () => string, css: string): string {
  try {
    return compute();
  } catch {
    return css;
  }
}

/** polished's result, as styled-lib gives it, or the same change as CSS. */
function orInBrowser(compute: Adjust, css: Adjust): Adjust {
  return (amount, color) => computeOr(() => compute(amount, color), css(amount, color));
}

function inHsl(compute: Adjust, channels: (amount: number) => string): Adjust {
  return orInBrowser(compute, (amount, color) => hslInBrowser(color, channels(amount)));
}

export const METHODS_WITH_AMOUNT = {
  darken: orInBrowser(darken, (amount, color) => shiftLightnessInBrowser(-amount, color)),
  lighten: orInBrowser(lighten, shiftLightnessInBrowser),
  tint: orInBrowser(tint, (amount, color) => mixInBrowser(amount, "#fff", color)),
  shade: orInBrowser(shade, (amount, color) => mixInBrowser(amount, "#000", color)),
  transparentize: orInBrowser(transparentize, reduceAlphaInBrowser),
  opacify: orInBrowser(opacify, (amount, color) => `rgb(from ${color} r g b / calc(alpha + ${amount}))`),
  setHue: inHsl(setHue, (hue) => `${hue} s l`),
  adjustHue: inHsl(adjustHue, (degrees) => `calc(h + ${degrees}) s l`),
  setSaturation: inHsl(setSaturation, (amount) => `h ${percent(amount)} l`),
  saturate: inHsl(saturate, (amount) => `h ${clampedTo(100, `s + ${percent(amount)}`)} l`),
  desaturate: inHsl(desaturate, (amount) => `h ${clampedTo(100, `s - ${percent(amount)}`)} l`),
  setLightness: inHsl(setLightness, (amount) => `h s ${percent(amount)}`),
} satisfies Record<string, Adjust>;

function luminance(color: string): number | undefined {
  try {
    return getLuminance(color);
  } catch {
    if (process.env.NODE_ENV !== "production") {
      warnOnce(
        luminance,
        color,
        () =>
          `variant.getLuminance: CSS can't give a luminance as a number, and ${quote(color)} is known only to the browser. ` +
          "Read a plain colour, as from a defined theme's raw().",
      );
    }
    return undefined;
  }
}

export const METHODS_WITHOUT_AMOUNT = {
  complement: (color) => computeOr(() => complement(color), hslInBrowser(color, "calc(h + 180) s l")),
  grayscale: (color) => computeOr(() => grayscale(color), hslInBrowser(color, "h 0 l")),
  invert: (color) =>
    computeOr(() => invert(color), `rgb(from ${color} calc(255 - r) calc(255 - g) calc(255 - b))`),
  getLuminance: luminance,
} satisfies Record<string, (color: string) => unknown>;
