// The order of the arithmetic decides which way an exact half is rounded, and so the text of a
// result. A test holds that text equal to polished's.

/** Red, green and blue, from 0 to 255. */
export type Rgb = [red: number, green: number, blue: number];

/** A hue in degrees that isn't negative, then saturation and lightness from 0 to 1. */
type Hsl = [hue: number, saturation: number, lightness: number];

export function rgbToHsl(rgb: Rgb): Hsl {
  const [red, green, blue] = rgb.map((channel) => channel / 255) as Rgb;
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  const chroma = high - low;
  const lightness = (high + low) / 2;
  if (!chroma) return [0, 0, lightness];

  let sector = (red - green) / chroma + 4;
  if (high === red) sector = (green - blue) / chroma + (green < blue ? 6 : 0);
  else if (high === green) sector = (blue - red) / chroma + 2;
  return [sector * 60, chroma / (lightness > 0.5 ? 2 - high - low : high + low), lightness];
}

/** The channels are not yet rounded. */
export function hslToRgb([hue, saturation, lightness]: Hsl): Rgb {
  const sector = ((hue + 360) % 360) / 60;
  const chroma = (1 - Math.abs(2 * lightness - 1)) * saturation;
  const between = chroma * (1 - Math.abs((sector % 2) - 1));
  // Red goes through these levels in the six sectors of the hue circle. Green and blue follow it at thirds of a turn.
  const levels = [chroma, between, 0, 0, between, chroma];
  return [0, 4, 2].map(
    (offset) => (levels[(Math.floor(sector) + offset) % 6]! + (lightness - chroma / 2)) * 255,
  ) as Rgb;
}
