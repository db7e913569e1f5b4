import { COLOR_NAMES } from "./colorNames";
import { hslToRgb, type Rgb } from "./hsl";

/** A colour that can be computed without a browser: whole channels, and an alpha from 0 to 1. */
export interface PlainColor {
  rgb: Rgb;
  alpha: number;
}

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl)(a?)\((.*)\)$/s;
const RGB_CHANNELS = /^\d+ \d+ \d+$/;
const HSL_CHANNELS = /^(\d*\.)?\d+(deg)?( \d+(\.\d)?%){2}$/;
const ALPHA = /^[-+]?(\d*\.)?\d+%?$/;

export function clampFraction(value: number): number {
  return Math.min(1, Math.max(0, value));
}

/** Reads hex or a name, in lower case. */
export function readHexOrName(text: string): PlainColor | undefined {
  const digits = Object.hasOwn(COLOR_NAMES, text) ? COLOR_NAMES[text] : HEX.exec(text)?.[1];
  if (!digits) return undefined;
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, "$&$&")).match(/../g)!;
  const bytes = pairs.map((pair) => parseInt(pair, 16));
  // Two decimals give back the alpha that the author meant: 80 is 0.5.
  return { rgb: bytes.slice(0, 3) as Rgb, alpha: Number(((bytes[3] ?? 255) / 255).toFixed(2)) };
}

function readChannels(space: string, channels: string[]): Rgb | undefined {
  const numbers = channels.map(parseFloat);
  if (!(space === "rgb" ? RGB_CHANNELS : HSL_CHANNELS).test(channels.join(" "))) return undefined;
  if (space === "rgb") return numbers.map((channel) => Math.min(255, channel)) as Rgb;

  const [hue, saturation, lightness] = numbers as Rgb;
  // Past 100%, what the browser does depends on whether there are commas.
  if (saturation > 100 || lightness > 100) return undefined;
  const rgb = hslToRgb([hue, saturation / 100, lightness / 100]);
  // Float error must not decide which way an exact half goes.
  return rgb.map((channel) => Math.round(Number(channel.toFixed(6)))) as Rgb;
}

function readFunction(text: string): PlainColor | undefined {
  const [, space, needsAlpha, inside] = FUNCTION.exec(text) ?? [];
  if (!space || !inside) return undefined;
  const values = inside.match(/[^\s,/%]+%?/g) ?? [];
  const [alpha = needsAlpha ? "" : "1", extra] = values.slice(3);
  const rgb = readChannels(space, values.slice(0, 3));
  if (!rgb || extra || !ALPHA.test(alpha)) return undefined;
  return { rgb, alpha: clampFraction(parseFloat(alpha) / (alpha.endsWith("%") ? 100 : 1)) };
}

/**
 * Reads hex, a name, `rgb()` with whole numbers, or `hsl()` in degrees and tenths of a percent.
 * Any other text gives `undefined`, and is left to the browser.
 */
export function readPlainColor(color: string): PlainColor | undefined {
  const text = color === "transparent" ? "#0000" : color.toLowerCase();
  return readHexOrName(text) ?? readFunction(text);
}

export function toHex(rgb: Rgb): string {
  return `#${rgb.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The shortest hex for an opaque colour, and `rgba()` for any other. */
export function writePlainColor({ rgb, alpha }: PlainColor): string {
  return alpha < 1 ? `rgba(${rgb.join()},${alpha})` : toHex(rgb).replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");
}
