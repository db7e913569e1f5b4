/** A channel from 0 to 255 as a share of its full light. */
export function toLinear(channel: number): number {
  const share = channel / 255;
  return share > 0.04045 ? ((share + 0.055) / 1.055) ** 2.4 : share / 12.92;
}

export function fromLinear(light: number): number {
  return 255 * (light > 0.003 ? 1.055 * light ** (1 / 2.4) - 0.055 : light * 12.92);
}

/** The relative luminance that WCAG 2 defines, from 0 to 1. It takes linear channels. */
export function luminance([red, green, blue]: number[]): number {
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}
