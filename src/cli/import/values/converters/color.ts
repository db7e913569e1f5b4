import { parseCssColor } from "../../../../css/color/parseCssColor";
import { toText } from "../../../../messages/quote";
import { at, isObject, textAt, type JsonObject } from "../../../../files/json";
import type { Context } from "./context";
import { rounded } from "./maths";
import { isColorWithAlpha } from "./types";

const PREDEFINED_SPACES = [
  "srgb",
  "srgb-linear",
  "display-p3",
  "a98-rgb",
  "prophoto-rgb",
  "rec2020",
  "xyz-d65",
  "xyz-d50",
];
const SYSTEM_COLOR =
  /^((Accent|Selected)(Color|Item)(Text)?|Button(Face|Text|Border)|(Canvas|Field|Highlight|Mark)(Text)?|(Active|Gray|Link|Visited)Text)$/i;
const FUNCTION_SPACES = ["hsl", "hwb", "lab", "lch", "oklab", "oklch"];

export function isColor(text: string): boolean {
  // Most colours are hex, and the parser is slow beside this pattern.
  return /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text) || !!parseCssColor(text);
}

/** Red, green and blue from 0 to 255. */
function fromChannels(channels: number[], alpha = 1): string {
  if (alpha < 1) return `rgba(${channels.join(", ")}, ${rounded(alpha)})`;
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The 8-bit channels that some sRGB components stand for, where they do. */
function exactChannels(components: unknown[], hex: string | undefined): number[] | undefined {
  const scaled = components.map((component) =>
    typeof component === "number" && component >= 0 && component <= 1 ? component * 255 : NaN,
  );
  const isNear = (channels: number[], tolerance: number): boolean =>
    scaled.every((value, index) => Math.abs(value - channels[index]!) <= tolerance);
  if (isNear(scaled.map(Math.round), 0.02)) return scaled.map(Math.round);
  // Components are often cut to two places, and the hex beside them is then the colour that was meant.
  const stated = hex ? parseCssColor(hex)?.slice(0, 3) : undefined;
  return stated && isNear(stated, 1.3) ? stated : undefined;
}

/** Style Dictionary's `{ r, g, b, a }`. */
function fromRgb({ r, g, b, a = 1 }: JsonObject, context: Context): string {
  const channels = [r, g, b, a].every(Number.isFinite) && parseCssColor(`rgb(${[r, g, b, a].join()})`);
  return channels
    ? fromChannels(channels.slice(0, 3), channels[3])
    : context.refuse("a colour", { r, g, b, a });
}

const isChannel = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 255;

// A tool that converts colours leaves some a little outside the gamut.
const SLACK = 0.05;

function fromObject(value: JsonObject, context: Context): string {
  const space = textAt(value, "colorSpace")?.toLowerCase() ?? "";
  const hex = textAt(value, "hex");
  const alpha = context.original(value.alpha ?? 1);
  if (typeof alpha !== "number" || !(alpha >= 0 && alpha <= 1))
    context.refuse("an alpha from 0 to 1", value.alpha);
  if (hex && !/^#[\da-f]{6}$/i.test(hex)) context.warn("a hex fallback should have six digits");

  const components = Array.isArray(value.components) ? value.components.map(context.original) : [];
  const isWhole =
    components.length === 3 &&
    components.every((component) => component === "none" || Number.isFinite(component));
  if (!isWhole || ![...PREDEFINED_SPACES, ...FUNCTION_SPACES].includes(space)) {
    const channels =
      (hex && parseCssColor(hex)) ||
      context.refuse("a colour with a known colorSpace and three components", value);
    context.warn("a colour has no known space or components, so its hex is used");
    return fromChannels(channels.slice(0, 3), alpha);
  }

  if (space === "srgb" && components.some((each) => Number(each) >= 2) && components.every(isChannel)) {
    context.warn("an sRGB colour's components are above 1, and are taken as from 0 to 255");
    return fromChannels((components as number[]).map(Math.round), alpha);
  }
  if (space === "srgb" && components.some((each) => Number(each) < -SLACK || Number(each) > 1 + SLACK))
    context.warn("an sRGB colour has a component outside 0 to 1");

  const channels = space === "srgb" && exactChannels(components, hex);
  if (channels) return fromChannels(channels, alpha);
  const isPercent = (index: number): boolean => index > 0 && (space === "hsl" || space === "hwb");
  const texts = components.map((component, index) =>
    typeof component === "number" ? `${rounded(component)}${isPercent(index) ? "%" : ""}` : "none",
  );
  const inside = `${texts.join(" ")}${alpha < 1 ? ` / ${rounded(alpha)}` : ""}`;
  return PREDEFINED_SPACES.includes(space) ? `color(${space} ${inside})` : `${space}(${inside})`;
}

/** A derived colour as a plain one. With an alias in it, it is left to the browser, and so follows modes. */
function computed(css: string): string {
  const channels = /\{|\b(color|(ok)?l(ab|ch))\(/.test(css) ? undefined : parseCssColor(css);
  return channels ? fromChannels(channels.slice(0, 3), channels[3]) : css;
}

function fraction(value: unknown, context: Context): number {
  const amount = Number(context.resolve(String(context.convert("opacity", value))));
  return amount >= 0 && amount <= 1 ? amount : context.refuse("an amount from 0 to 1", value);
}

function withAlpha(color: string, alpha: unknown, context: Context): string {
  return computed(`rgb(from ${color} r g b / ${fraction(alpha, context)})`);
}

/** Text in which Tokens Studio's `rgba({ink}, 0.5)`, and the suffix of `{ink}80`, are written as CSS. */
export function withStandardAlphas(text: string, context: Context): string {
  if (!/[{#]/.test(text)) return text;
  return text
    .replace(/rgba\(\s*(\{[^{}]+\}|#[\da-f]+)\s*,([^,()]+)\)/gi, (whole, base: string, alpha: string) =>
      // A token may also hold the three channels alone.
      context.resolve(base).split(",").length === 3 && !isColor(context.resolve(base))
        ? whole
        : withAlpha(String(context.convert("color", base)), alpha.trim(), context),
    )
    .replace(/(\{[^{}]+\})([\da-f]{2})(?![\w%])/gi, (whole, base: string, suffix: string) =>
      isColor(context.resolve(base)) ? withAlpha(base, parseInt(suffix, 16) / 255, context) : whole,
    );
}

export function color(value: unknown, context: Context): string {
  if (isObject(value) && isColorWithAlpha(value))
    return withAlpha(String(context.convert("color", value.color)), value.alpha, context);
  if (isObject(value)) return "r" in value ? fromRgb(value, context) : fromObject(value, context);
  if (typeof value !== "string") return context.refuse("a colour", value);

  const standard = withStandardAlphas(value, context);
  if (standard !== value) return standard;

  if (/^[\da-f]{6}([\da-f]{2})?$/i.test(value)) context.warn("a hex colour lacks its #");
  const text = /^#?[\da-f]{6}([\da-f]{2})?$|^#[\da-f]{3,4}$/i.test(value)
    ? `#${value.replace("#", "").toLowerCase()}`
    : value;
  const resolved = context.resolve(text);
  const isLeftToBrowser = /currentcolor|^(inherit|initial|unset|none)$|(gradient|light-dark)\(/i.test(
    resolved,
  );
  return isLeftToBrowser || isColor(resolved) || SYSTEM_COLOR.test(resolved)
    ? text
    : context.refuse("a colour", value);
}

const MODIFIER_SPACES: Record<string, string> = { srgb: "srgb", p3: "display-p3", lch: "lch", hsl: "hsl" };

/** A colour token's value, with what stands beside it: an alpha, or a modifier of Tokens Studio. */
export function modifiedColor(
  base: string,
  { alpha, modifier }: { alpha?: unknown; modifier: unknown },
  context: Context,
): string {
  if (!isObject(modifier)) {
    if (alpha !== undefined && context.isStandard)
      context.warn("an alpha beside $value is not in the standard, and is applied");
    return alpha === undefined ? base : withAlpha(base, alpha, context);
  }
  if (modifier.type === "alpha") return withAlpha(base, modifier.value, context);

  const space =
    at(MODIFIER_SPACES, textAt(modifier, "space") ?? "srgb") ??
    context.refuse("a modifier in srgb, p3, lch or hsl", modifier.space);
  // The Studio moves a colour towards white or black. In HSL it leaves the saturation alone.
  const ends =
    space === "hsl"
      ? { lighten: "hsl(none none 100%)", darken: "hsl(none none 0%)" }
      : { lighten: "white", darken: "black" };
  const other =
    modifier.type === "mix" ? context.convert("color", modifier.color) : at(ends, toText(modifier.type));
  if (!other) context.refuse("a modifier of lighten, darken, alpha or mix", modifier.type);
  return computed(
    `color-mix(in ${String(space)}, ${base}, ${String(other)} ${rounded(fraction(modifier.value, context) * 100)}%)`,
  );
}
