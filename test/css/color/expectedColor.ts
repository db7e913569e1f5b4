// What the colour functions should give, worked out from the browser's reading and with none of their code.

/** Red, green and blue from 0 to 255, then alpha from 0 to 1. */
export type Reading = number[];

const clamp = (value: number, max: number) => Math.min(max, Math.max(0, value || 0));

function computedChannels(element: HTMLElement, css: string): Reading {
  // An invalid colour leaves the background transparent, which is written as rgba().
  element.style.backgroundColor = "";
  element.style.backgroundColor = css;
  const computed = /^color\(srgb (.*)\)$/.exec(getComputedStyle(element).backgroundColor);
  if (!computed) throw new Error(`The browser refuses ${css}`);
  const [red, green, blue, alpha = 1] = computed[1]!.split(/[ /]+/).map(Number);
  return [red! * 255, green! * 255, blue! * 255, alpha];
}

/** How the browser reads a colour on an element, neither rounded nor clipped. */
export function read(element: HTMLElement, color: string): Reading {
  return computedChannels(element, `color(from ${color} srgb r g b / alpha)`);
}

/** The same, with NaN for each channel that a mix treats as `none`. */
export function readForMixing(element: HTMLElement, color: string): Reading {
  const withItself = computedChannels(element, `color-mix(in srgb, ${color}, ${color})`);
  return read(element, color).map((value, index) => (Number.isNaN(withItself[index]) ? NaN : value));
}

/** The largest difference, out of 255, in alpha or in what a channel adds to the page. */
export function difference(a: Reading, b: Reading) {
  const painted = (color: Reading) =>
    [...color.slice(0, 3), 255].map((channel) => clamp(channel, 255) * clamp(color[3]!, 1));
  return Math.max(...painted(a).map((value, index) => Math.abs(value - painted(b)[index]!)));
}

/** With hue and saturation fixed, each channel's distance from the lightness scales with the room around it. */
export function lightened(amount: number, color: Reading): Reading {
  const rgb = color.slice(0, 3).map((channel) => clamp(Math.round(channel + 1e-4), 255));
  const from = (Math.max(...rgb) + Math.min(...rgb)) / 2;
  const to = clamp(from + amount * 255, 255);
  const room = (lightness: number) => Math.min(lightness, 255 - lightness);
  return [...rgb.map((channel) => to + ((channel - from) * room(to)) / (room(from) || 1)), color[3]!];
}

export function faded(amount: number, color: Reading): Reading {
  return [...color.slice(0, 3), color[3]! - amount];
}

/** Mixes with premultiplied alpha. A channel that is `none` takes the other colour's value. */
export function mixed(weight: number, first: Reading, second: Reading): Reading {
  const fill = (own: Reading, other: Reading) =>
    own.map((value, index) => (Number.isNaN(value) ? other[index]! : value));
  const [a, b] = [fill(first, second), fill(second, first)];
  const [partA, partB] = [a[3]! * weight, b[3]! * (1 - weight)];
  const rgb = [0, 1, 2].map((index) => (a[index]! * partA + b[index]! * partB) / (partA + partB));
  return [...rgb, partA + partB];
}
