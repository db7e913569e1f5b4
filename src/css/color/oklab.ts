// OKLab, after Björn Ottosson. Its hue and chroma hold steady for the eye as a colour gets lighter.
import { toLinear } from "./luminance";
import type { Rgb } from "./hsl";

/** The two axes that give a colour's hue and chroma. */
export function axesOf(color: Rgb): [a: number, b: number] {
  const [red, green, blue] = color.map(toLinear) as Rgb;
  const medium = Math.cbrt(0.212 * red + 0.681 * green + 0.107 * blue);
  const long = Math.cbrt(0.412 * red + 0.536 * green + 0.052 * blue) - medium;
  const short = Math.cbrt(0.088 * red + 0.282 * green + 0.63 * blue) - medium;
  return [1.978 * long + 0.451 * short, 0.026 * long - 0.809 * short];
}

/** A colour's linear channels. They leave the range from 0 to 1 where a screen can't show it. */
export function linearFrom(lightness: number, a: number, b: number): Rgb {
  const medium = (lightness - 0.106 * a - 0.064 * b) ** 3;
  const long = (lightness + 0.396 * a + 0.216 * b) ** 3 - medium;
  const short = (lightness - 0.089 * a - 1.291 * b) ** 3 - medium;
  return [
    medium + 4.077 * long + 0.231 * short,
    medium - 1.268 * long - 0.341 * short,
    medium - 0.004 * long + 1.708 * short,
  ];
}
