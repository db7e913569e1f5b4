import { isBareNumber } from "../../../css/lengths";
import { isColor } from "../values/converters/color";
import type { Scalar } from "../values/converters/context";

/** The groups of a theme, each with the starts of the names that belong in it. A longer start comes before a shorter one. */
const STARTS: [group: string, start: RegExp][] = [
  ["color", /^colou?rs?(-|$)/],
  ["spacing", /^(spacing|space)(-|$)/],
  ["radius", /^((border-)?radius|radii)(-|$)/],
  ["fontSize", /^font-sizes?(-|$)/],
  ["fontWeight", /^font-weights?(-|$)/],
  ["lineHeight", /^((font-)?line-?heights?|leading)(-|$)/],
  ["letterSpacing", /^((font-)?letter-?spacings?|tracking)(-|$)/],
  ["font", /^fonts?(-family)?(-|$)/],
  ["shadow", /^(box-)?shadows?(-|$)/],
  ["textShadow", /^text-shadow(-|$)/],
  ["dropShadow", /^drop-shadow(-|$)/],
  ["insetShadow", /^inset-shadow(-|$)/],
  ["fontSize", /^text-/],
  ["breakpoints", /^(breakpoints?|screens?)-/],
  ["zIndex", /^z(-?index)?-/],
];

const LENGTH = /^(0|-?[\d.]+[a-z%]+|(calc|clamp|min|max)\(.*\))$/i;
const PLAIN_LENGTH = /^(0|[\d.]+(px|r?em))$/;

/** What a value must be like for its group. A number there would get `px`, and a media query takes only a plain length. */
const FITS: Record<string, (value: Scalar) => boolean> = {
  spacing: (value) => !isBareNumber(value) || Number(value) === 0,
  radius: (value) => !isBareNumber(value) || Number(value) === 0,
  fontSize: (value) => LENGTH.test(String(value)),
  breakpoints: (value) => PLAIN_LENGTH.test(String(value)),
};

/** Where a name belongs. */
export interface Home {
  group: string | undefined;
  /** The name in that group. It is empty where the group's name is all of it. */
  rest: string;
  /** Whether the name says its group itself. */
  isStated: boolean;
}

// The parser knows nothing of `currentcolor`, which is as much a colour as any.
const isAnyColor = (text: string): boolean => isColor(text.replace(/currentcolor/gi, "red"));

/** The group of a flat name, by its start or else by its value. */
export function homeOf(given: string, plain: Scalar): Home {
  // Tailwind's `text-sm--line-height` is the line height `sm`.
  const name = given.replace(/^text-(.+)--(line-height|letter-spacing|font-weight)$/, "$2-$1");
  const [group, start] = STARTS.find(([, pattern]) => pattern.test(name)) ?? [];
  if (group !== "color" && typeof plain === "string" && isAnyColor(plain))
    return { group: "color", rest: name, isStated: false };
  if (!group || FITS[group]?.(plain) === false) return { group: undefined, rest: given, isStated: false };
  return { group, rest: name.replace(start!, ""), isStated: name === given };
}
