// A colour's brightness is the logarithm of its contrast with black, from 0 to 1. Its steps are about even for the eye, and
// the distance between two brightnesses gives their contrast, whatever the hues.
import type { Rgb } from "./hsl";
import { fromLinear, luminance, toLinear } from "./luminance";
import { axesOf, linearFrom } from "./oklab";
import { clampFraction } from "./plainColor";

/** How far apart two brightnesses are when they have a contrast ratio. */
export function distanceFor(ratio: number): number {
  return Math.log(ratio) / Math.log(21);
}

export function brightnessOf(color: Rgb): number {
  return distanceFor(luminance(color.map(toLinear)) * 20 + 1);
}

/** A colour's hue at a brightness. It has a share of the colour's chroma, or as much of that as a screen can show. */
export function shadeOf(color: Rgb, brightness: number, share: number): Rgb {
  const [a, b] = axesOf(color);
  const light = clampFraction((21 ** brightness - 1) / 20);
  let best = [light, light, light];
  // Scaling an OKLab colour scales its light by the cube. So only the chroma needs a search.
  for (let amount = 0, step = 8; step > 0.003; step /= 2) {
    const tried = amount + step;
    const channels = linearFrom(1, a * tried, b * tried);
    const scale = light / luminance(channels);
    const scaled = channels.map((channel) => channel * scale);
    if (tried * Math.cbrt(scale) <= share && scaled.every((each) => each === clampFraction(each))) {
      amount = tried;
      best = scaled;
    }
  }
  return best.map(fromLinear).map(Math.round) as Rgb;
}
