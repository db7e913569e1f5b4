import { clampFraction } from "./plainColor";

/** A browser's float error can leave a channel just below an exact half. Adding this makes every half round up. */
const HALF_MARGIN = "1e-4";

/** postcss-preset-env rewrites a `clamp()` that is inside another into invalid CSS, and leaves this form alone. */
export function clampedTo(max: number, channel: string): string {
  return `max(0,min(${channel},${max}))`;
}

/** A fraction as a percentage, without float noise. */
export function percent(fraction: number): number {
  return Number((fraction * 100).toFixed(4));
}

/**
 * A colour with new HSL channels. It is first rounded and clipped to sRGB, as a plain colour is.
 * Without that, the float error in `oklch(1 0 0)` counts as full saturation, and white darkens to cyan.
 */
export function hslInBrowser(color: string, channels: string): string {
  const rounded = ["r", "g", "b"].map((channel) => clampedTo(255, `round(${channel} + ${HALF_MARGIN},1)`));
  return `hsl(from rgb(from ${color} ${rounded.join(" ")}) ${channels})`;
}

export function shiftLightnessInBrowser(amount: number, color: string): string {
  const lightness = `l ${amount < 0 ? "-" : "+"} ${percent(Math.abs(amount))}`;
  return hslInBrowser(color, `h s ${clampedTo(100, lightness)}`);
}

export function mixInBrowser(weight: number, color: string, other: string): string {
  return `color-mix(in srgb, ${color} ${percent(clampFraction(weight))}%, ${other})`;
}

export function reduceAlphaInBrowser(amount: number, color: string): string {
  return `rgb(from ${color} r g b / calc(alpha - ${amount}))`;
}
