import { toneFrom, type ToneColors } from "styled-foundry";

// These measure a tone with formulas of their own, so that they share no mistake with the source.

const LINEAR = Array.from({ length: 256 }, (_, byte) =>
  byte / 255 <= 0.04045 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);
const linear = (hex: string) => [1, 3, 5].map((at) => LINEAR[parseInt(hex.slice(at, at + 2), 16)]!);
const dot = (row: number[], [a, b, c]: number[]) => row[0]! * a! + row[1]! * b! + row[2]! * c!;
const luminance = (hex: string) => dot([0.2126, 0.7152, 0.0722], linear(hex));
const lStar = (light: number) => (light > 216 / 24389 ? 116 * Math.cbrt(light) - 16 : (light * 24389) / 27);

export function ratio(first: string, second: string) {
  const [one, other] = [luminance(first) + 0.05, luminance(second) + 0.05];
  return Math.max(one, other) / Math.min(one, other);
}

function chromaAndHue(hex: string) {
  const cones = [
    [0.4122214708, 0.5363325363, 0.0514459929],
    [0.2119034982, 0.6806995451, 0.1073969566],
    [0.0883024619, 0.2817188376, 0.6299787005],
  ].map((row) => Math.cbrt(dot(row, linear(hex))));
  const a = dot([1.9779984951, -2.428592205, 0.4505937099], cones);
  const b = dot([0.0259040371, 0.7827717662, -0.808675766], cones);
  return [Math.hypot(a, b), (Math.atan2(b, a) * 180) / Math.PI] as const;
}

const pair = (byte: number) => byte.toString(16).padStart(2, "0");

/** The colours whose channels are each one of some even steps from 0 to 255. */
export function* colorGrid(steps: number) {
  const bytes = Array.from({ length: steps }, (_, step) => pair(Math.round((step * 255) / (steps - 1))));
  for (const red of bytes)
    for (const green of bytes) for (const blue of bytes) yield `#${red}${green}${blue}`;
}

export const GREYS = Array.from({ length: 256 }, (_, byte) => `#${pair(byte).repeat(3)}`);

export const LEVELS = { AA: 4.5, AAA: 7 };

export const carriesText = (hex: string, needed: number) =>
  Math.max(ratio(hex, "#000000"), ratio(hex, "#ffffff")) >= needed;

/** The promises that the tone of a colour breaks. */
export function brokenRules(color: string, surface: string, level: keyof typeof LEVELS) {
  const tone = toneFrom(color, { surface, level });
  const needed = LEVELS[level];
  const step = (rest: keyof ToneColors, hover: keyof ToneColors) =>
    Math.abs(lStar(luminance(tone[rest])) - lStar(luminance(tone[hover])));
  const [ownChroma, ownHue] = chromaAndHue(color);
  const keepsHue = (hex: string) => {
    const [chroma, hue] = chromaAndHue(hex);
    const turn = (Math.abs(((hue - ownHue + 540) % 360) - 180) * Math.PI) / 180;
    // Rounding moves the darkest colours furthest, and nobody can see the hue of those.
    return chroma * turn < 0.005 || luminance(hex) < 0.01 || (ownChroma < 0.02 && chroma < 0.025);
  };
  const rules = {
    hex: Object.values(tone).every((hex) => /^#[\da-f]{6}$/.test(hex)),
    onSolid: [tone.solid, tone.solidHover].every((hex) => ratio(tone.onSolid, hex) >= needed),
    text: [surface, tone.soft, tone.softHover].every((hex) => ratio(tone.text, hex) >= needed),
    border: ratio(tone.border, surface) >= 3,
    solid: tone.solid === color || !carriesText(color, needed),
    solidHover: step("solid", "solidHover") >= 4,
    softHover: step("soft", "softHover") >= 2.5,
    hue: Object.values(tone).every(keepsHue),
  };
  return Object.entries(rules).flatMap(([rule, holds]) =>
    holds ? [] : `${rule}: ${color} on ${surface} at ${level} gives ${JSON.stringify(tone)}`,
  );
}
