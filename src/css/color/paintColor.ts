import { fromLinear } from "./luminance";
import { hslToRgb, type Rgb } from "./hsl";
import { linearFrom } from "./oklab";
import { clampFraction, readHexOrName, type PlainColor } from "./plainColor";

// `readPlainColor` takes only what it can compute just as a browser would. This takes any numbers, and rounds them.
function readFunction(text: string): PlainColor | undefined {
  const [, space, inside] = /^(rgb|hsl|oklch)a?\(([-\d\s.,/%deg]+)\)$/.exec(text) ?? [];
  const values = inside?.match(/[^\s,/]+/g) ?? [];
  // A percentage is a share of the channel's range.
  const read = (index: number, range: number): number =>
    parseFloat(values[index]!) * (values[index]?.includes("%") ? range / 100 : 1);
  const [chroma, hue] = [read(1, 0.4), read(2, 0) / 57.3];
  const rgb =
    space === "hsl"
      ? hslToRgb([read(0, 0) % 360, clampFraction(read(1, 100) / 100), read(2, 100) / 100])
      : linearFrom(read(0, 1), chroma * Math.cos(hue), chroma * Math.sin(hue)).map((light, index) =>
          space === "rgb" ? read(index, 255) : fromLinear(light),
        );
  const alpha = clampFraction(values[3] ? read(3, 1) : 1);
  return values[4] || [...rgb, alpha].some(isNaN) ? undefined : { rgb: rgb as Rgb, alpha };
}

/**
 * Hex, a name, `rgb()`, `hsl()` or `oklch()`, as a screen shows it on a surface. With no surface, it must be opaque.
 * Anything else gives `undefined`, and so does a colour that can't be seen at all.
 */
export function paintColor(color: unknown, surface?: Rgb): Rgb | undefined {
  const text = typeof color === "string" ? color.trim().toLowerCase() : "";
  const { rgb, alpha } = readHexOrName(text) ?? readFunction(text) ?? {};
  if (!alpha || (alpha < 1 && !surface)) return undefined;
  return rgb!.map((channel, index) =>
    Math.round(clampFraction(channel / 255) * 255 * alpha + (surface ?? rgb!)[index]! * (1 - alpha)),
  ) as Rgb;
}
