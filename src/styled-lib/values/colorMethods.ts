import {
  adjustHue,
  complement,
  desaturate,
  getLuminance,
  grayscale,
  invert,
  opacify,
  saturate,
  setHue,
  setLightness,
  setSaturation,
} from "polished";
import { quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { darken, lighten, shade, tint, transparentize } from "../../theme/colorFunctions";
import { computeOr, percent } from "../../theme/css/colorMaths";

type Adjust = (amount: number, color: string) => string;

/** polished's result, or the same change as a relative colour that the browser computes. */
function inHsl(compute: Adjust, channels: (amount: number) => string): Adjust {
  return (amount, color) => computeOr(() => compute(amount, color), `hsl(from ${color} ${channels(amount)})`);
}

export const METHODS_WITH_AMOUNT = {
  darken,
  lighten,
  tint,
  shade,
  transparentize,
  opacify: (amount, color) =>
    computeOr(() => opacify(amount, color), `rgb(from ${color} r g b / calc(alpha + ${amount}))`),
  setHue: inHsl(setHue, (hue) => `${hue} s l`),
  adjustHue: inHsl(adjustHue, (degrees) => `calc(h + ${degrees}) s l`),
  setSaturation: inHsl(setSaturation, (amount) => `h ${percent(amount)} l`),
  saturate: inHsl(saturate, (amount) => `h clamp(0, s + ${percent(amount)}, 100) l`),
  desaturate: inHsl(desaturate, (amount) => `h clamp(0, s - ${percent(amount)}, 100) l`),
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
  complement: (color) => computeOr(() => complement(color), `hsl(from ${color} calc(h + 180) s l)`),
  grayscale: (color) => computeOr(() => grayscale(color), `hsl(from ${color} h 0 l)`),
  invert: (color) =>
    computeOr(() => invert(color), `rgb(from ${color} calc(255 - r) calc(255 - g) calc(255 - b))`),
  getLuminance: luminance,
} satisfies Record<string, (color: string) => unknown>;
