import { color as parseColor } from "@csstools/css-color-parser";
import { parseComponentValue } from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import type { Rgb } from "../../../css/color/hsl";
import { parseCssColor } from "../../../css/color/parseCssColor";
import { toHex } from "../../../css/color/plainColor";
import { NUMBER } from "../../../values/quantities";
import { splitCall, splitValue } from "../../../values/splitValue";

// Each reader gives some worked-out CSS as a value of one type of the DTCG standard, or `undefined` where it is none.

const rounded = (number: number): number => Number(number.toFixed(6));

type Limit = (channel: number) => number;

const within =
  (least: number, most: number): Limit =>
  (channel) =>
    Math.min(most, Math.max(least, channel));
const hue: Limit = (channel) => ((channel % 360) + 360) % 360;
const share = within(0, 1);

// The standard also has these spaces, which reach beyond sRGB. Its readers refuse a channel outside these ranges.
const WIDE_SPACES: Record<string, Limit[]> = {
  lab: [within(0, 100), within(-125, 125), within(-125, 125)],
  lch: [within(0, 100), within(0, 150), hue],
  oklab: [share, within(-0.4, 0.4), within(-0.4, 0.4)],
  oklch: [share, within(0, 0.4), hue],
  "display-p3": [share, share, share],
  rec2020: [share, share, share],
  "a98-rgb": [share, share, share],
  "prophoto-rgb": [share, share, share],
};

export interface StandardColor {
  colorSpace: string;
  components: (number | "none")[];
  alpha?: number;
  hex: string;
}

function color(text: string): StandardColor | undefined {
  const shown = parseCssColor(text);
  const parsed = shown && parseColor(parseComponentValue(tokenize({ css: text.trim() }))!);
  if (!parsed) return undefined;
  const { colorNotation, channels, alpha } = parsed;
  const rgb = shown.slice(0, 3) as Rgb;
  const limits = WIDE_SPACES[colorNotation];
  return {
    colorSpace: limits ? colorNotation : "srgb",
    components: limits
      ? channels.map((each, index) => (Number.isNaN(each) ? "none" : rounded(limits[index]!(each))))
      : rgb.map((each) => rounded(each / 255)),
    ...(alpha !== 1 && { alpha: rounded((alpha as number) || 0) }),
    hex: toHex(rgb),
  };
}

export interface Measure {
  value: number;
  unit: string;
}

function measure(text: string, units: RegExp): Measure | undefined {
  const [, digits, unit = ""] = /^(-?\d*\.?\d+)([a-z]+)$/.exec(text) ?? [];
  return units.test(unit) ? { value: Number(digits), unit } : undefined;
}

const dimension = (text: string): Measure | undefined => measure(text === "0" ? "0px" : text, /^(px|rem)$/);

const number = (text: string): number | undefined => (NUMBER.test(text) ? Number(text) : undefined);

function fontWeight(text: string): number | undefined {
  const weight = text === "normal" ? 400 : text === "bold" ? 700 : number(text);
  return weight! >= 1 && weight! <= 1000 ? weight : undefined;
}

function fontFamily(text: string): string[] | undefined {
  const names = splitValue(text, /^,$/).map((name) => name.replace(/^(["'])(.*)\1$/, "$2"));
  return names.length && !/[(){}\\]|^(inherit|initial|unset)$/.test(text) ? names : undefined;
}

const CURVES: Record<string, number[]> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  "ease-in": [0.42, 0, 1, 1],
  "ease-out": [0, 0, 0.58, 1],
  "ease-in-out": [0.42, 0, 0.58, 1],
};

function cubicBezier(text: string): number[] | undefined {
  const [name, inside = ""] = splitCall(text);
  const points = splitValue(inside).map(Number);
  if (name === "cubic-bezier" && points.length === 4 && !points.some(Number.isNaN)) return points;
  return Object.hasOwn(CURVES, text) ? CURVES[text] : undefined;
}

function shadowLayer(text: string): object | undefined {
  const parts = splitValue(text);
  const [lengths, colors] = [
    parts.flatMap((part) => dimension(part) ?? []),
    parts.flatMap((part) => color(part) ?? []),
  ];
  const inset = parts.includes("inset");
  if (
    lengths.length < 2 ||
    lengths.length > 4 ||
    colors.length !== 1 ||
    lengths.length + 1 + +inset !== parts.length
  )
    return undefined;
  const [offsetX, offsetY, blur = dimension("0"), spread = dimension("0")] = lengths;
  return { color: colors[0], offsetX, offsetY, blur, spread, ...(inset && { inset }) };
}

function shadow(text: string): object | undefined {
  const layers = splitValue(text === "none" ? "0 0 transparent" : text, /^,$/).map(shadowLayer);
  return layers.includes(undefined) ? undefined : layers.length > 1 ? layers : layers[0];
}

function border(text: string): object | undefined {
  const parts = splitValue(text);
  const style = parts.find((part) => /^(solid|dashed|dotted|double|groove|ridge|outset|inset)$/.test(part));
  const value = { color: parts.map(color).find(Boolean), width: parts.map(dimension).find(Boolean), style };
  return parts.length === 3 && Object.values(value).every(Boolean) ? value : undefined;
}

/** Of the types that fit a value, the first is taken. */
export const STANDARD_TYPES = {
  fontWeight,
  number,
  dimension,
  duration: (text: string): Measure | undefined => measure(text, /^m?s$/),
  color,
  cubicBezier,
  border,
  shadow,
  fontFamily,
};

export type StandardType = keyof typeof STANDARD_TYPES;
