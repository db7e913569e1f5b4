// Each function computes a plain colour itself. For any other it writes CSS that gives the same result.
import { hslToRgb, rgbToHsl, type Rgb } from "./hsl";
import { mixInBrowser, reduceAlphaInBrowser, shiftLightnessInBrowser } from "./inBrowser";
import { clampFraction, readPlainColor, writePlainColor, type PlainColor } from "./plainColor";

export function shiftLightness(amount: number, color: string): string {
  if (color === "transparent") return color;
  const plain = readPlainColor(color);
  if (!plain) return shiftLightnessInBrowser(amount, color);
  const [hue, saturation, lightness] = rgbToHsl(plain.rgb);
  const rgb = hslToRgb([hue, saturation, clampFraction(lightness + amount)]).map(Math.round) as Rgb;
  return writePlainColor({ rgb, alpha: plain.alpha });
}

export function reduceAlpha(amount: number, color: string): string {
  if (color === "transparent" && amount >= 0) return color;
  const plain = readPlainColor(color);
  if (!plain) return reduceAlphaInBrowser(amount, color);
  const percentage = Number((plain.alpha * 100 - amount * 100).toFixed(2));
  return writePlainColor({ rgb: plain.rgb, alpha: clampFraction(percentage / 100) });
}

function mixPlainColors(weight: number, first: PlainColor, second: PlainColor): PlainColor {
  const alpha = first.alpha * weight + second.alpha * (1 - weight);
  const blend = (share: number): number[] =>
    first.rgb.map((channel, index) => channel * share + second.rgb[index]! * (1 - share));
  // As in color-mix(), a colour counts for as much as it is opaque. Where that changes nothing, the
  // text is polished's, which rounds down and takes the weight to a range of -1 to 1 and back.
  const rgb =
    first.alpha === second.alpha || !alpha
      ? blend((weight * 2 - 1 + 1) / 2).map(Math.floor)
      : blend((first.alpha * weight) / alpha).map(Math.round);
  return { rgb: rgb as Rgb, alpha };
}

export function mixColors(weight: number, color: string, other: string): string {
  if (weight === 0) return other;
  if (other === "transparent" && (weight >= 1 || color === other)) return color;
  const first = readPlainColor(color);
  const second = readPlainColor(other);
  return first && second
    ? writePlainColor(mixPlainColors(clampFraction(weight), first, second))
    : mixInBrowser(weight, color, other);
}
