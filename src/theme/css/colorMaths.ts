import {
  darken as polishedDarken,
  lighten as polishedLighten,
  mix as polishedMix,
  transparentize as polishedTransparentize,
} from "polished";

/** A fraction as a percentage, without float noise. */
export function percent(fraction: number): number {
  return Number((fraction * 100).toFixed(4));
}

/** polished throws on what it can't parse, such as `var()` and `oklch()`. The browser computes those. */
export function computeOr(compute: () => string, css: string): string {
  try {
    return compute();
  } catch {
    return css;
  }
}

export function shiftLightness(amount: number, color: string): string {
  const shift = `${amount < 0 ? "-" : "+"} ${percent(Math.abs(amount))}`;
  return computeOr(
    () => (amount < 0 ? polishedDarken(-amount, color) : polishedLighten(amount, color)),
    `hsl(from ${color} h s clamp(0, l ${shift}, 100))`,
  );
}

export function mixInBrowser(weight: number, color: string, other: string): string {
  return `color-mix(in srgb, ${color} ${percent(Math.min(1, Math.max(0, weight)))}%, ${other})`;
}

export function mixColors(weight: number, color: string, other: string): string {
  return computeOr(() => polishedMix(weight, color, other), mixInBrowser(weight, color, other));
}

export function reduceAlpha(amount: number, color: string): string {
  return computeOr(
    () => polishedTransparentize(amount, color),
    `rgb(from ${color} r g b / calc(alpha - ${amount}))`,
  );
}
