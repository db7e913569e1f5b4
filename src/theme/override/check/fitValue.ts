import { safeText } from "../../../css/safeText";
import { QUOTED } from "../../../css/scanner";
import { writeFontList } from "../../../values/fontList";
import { COLOR_FUNCTION, isColor } from "../../../values/isColor";
import { MATHS, NUMBER, quantityOf } from "../../../values/quantities";
import { splitCall, splitValue } from "../../../values/splitValue";
import { CSS_WIDE_KEYWORD } from "../../model/tokenModel";
import { EASING, type Kind, type KindName } from "./tokenKinds";

// Only functions that fetch nothing and read nothing of the page are here.
const HARMLESS_FUNCTION =
  /^((repeating-)?(linear|radial|conic)-gradient|cubic-bezier|steps|linear|blur|drop-shadow|saturate|brightness|scale|rotate|translate[xy]?|)$/;

// What a compound can be switched off with, or a shadow turned inwards.
const COMMON_WORD = /^(none|inset)$/;

// These fetch, or read the page, even where the theme's own value has them.
const READING_FUNCTION = /url|src|image|attr|var|env|element|paint|cross-fade/;

/** What sort of thing one part of a compound is. `functions` are those that it may call, beside the harmless ones. */
function sortOf(part: string, functions: string[]): string | undefined {
  if (isColor(part)) return "color";
  if (/^url\(("[^"]*"|'[^']*'|[^()\s]+)\)$/.test(part)) return "url";
  if (new RegExp(`^(${QUOTED.source})$`).test(part)) return "string";
  if (/^-?[a-z][\w-]*$/.test(part))
    return CSS_WIDE_KEYWORD.test(part) ? undefined : COMMON_WORD.test(part) ? "common" : "word";
  const [name] = splitCall(part);
  if (!name || MATHS.test(name) || COLOR_FUNCTION.test(name)) return quantityOf(part);
  const isHarmless = callsIn(part).every(
    (called) =>
      functions.includes(called) ||
      [HARMLESS_FUNCTION, MATHS, COLOR_FUNCTION].some((names) => names.test(called)),
  );
  return isHarmless && /^[-+*/#%.,()\w\s]+$/.test(part) ? "function" : undefined;
}

const callsIn = (text: string): string[] =>
  [...text.matchAll(/(?<![\w-])([\w-]*)\(/g)].map(([, name]) => name!);

/** A compound may have colours and lengths, and whatever else the theme's own values of it have. */
function isCompoundLike(samples: string[], text: string): boolean {
  const functions = callsIn(samples.join().toLowerCase()).filter((name) => !READING_FUNCTION.test(name));
  const sortsIn = (value: string): (string | undefined)[] =>
    splitValue(value.toLowerCase()).map((part) => sortOf(part, functions));
  const [shown, sorts] = [samples.flatMap(sortsIn), sortsIn(text)];
  const allowed = new Set([...shown, "color", "length", "number", "common"]);
  // A keyword or a variable shows little of what else the token may be.
  if (shown.every((sort) => !sort || sort === "common" || sort === "word")) allowed.add("word");
  if (allowed.has("word")) allowed.add("function");
  // One colour or length is no shadow, and no border.
  const isTooShort =
    sorts.length === 1 &&
    sorts[0] !== "common" &&
    sorts[0] !== "number" &&
    ["color", "length"].every((sort) => shown.includes(sort));
  const hasStraySeparator = /^[,/]|[,/]\s*([,/]|$)/.test(text.replace(/url\([^)]*\)/gi, "url"));
  return (
    !isTooShort && !hasStraySeparator && sorts.length > 0 && sorts.every((sort) => sort && allowed.has(sort))
  );
}

/** An address, alone or in `url()`, as a `url()` that a browser can read. A gradient and `none` stay as they are. */
function writeImage(text: string): string | undefined {
  const inside = /^url\(\s*(["']?)(.+?)\1\s*\)$/i.exec(text)?.[2];
  const address = inside ?? (/^(https?:\/\/|\.{0,2}\/|data:image\/)/i.test(text) ? text : undefined);
  if (!address)
    return /^none$|gradient\(/.test(text) && safeText(text) && isCompoundLike(["none"], text)
      ? text
      : undefined;
  if (/["\\\p{Cc}]/u.test(address)) return undefined;
  return inside && /^url\(("[^"]*"|[^\s"'()*;{}[\]]+)\)$/.test(text) && safeText(text)
    ? text
    : `url("${address}")`;
}

/** Some text as a value of a kind, or `undefined` where it is none. Only a list of fonts and an image are ever rewritten. */
export function fitValue({ name, samples }: Kind, text: string): string | undefined {
  if (name === "fonts") return writeFontList(text);
  if (name === "image") return writeImage(text);
  const tests: Partial<Record<KindName, () => boolean>> = {
    color: () => isColor(text),
    number: () => NUMBER.test(text),
    easing: () => EASING.test(text),
    weight: () => /^(normal|bold|bolder|lighter|\d+)$/.test(text),
    compound: () => isCompoundLike(samples, text),
  };
  return safeText(text) !== undefined && (tests[name]?.() ?? quantityOf(text) === name) ? text : undefined;
}

const EXPECTED = {
  color: "a colour, such as #3e63dd",
  fonts: "a list of fonts, such as Inter, sans-serif",
  length: "a length, such as 8px",
  time: "a time, such as 200ms",
  angle: "an angle, such as 45deg",
  easing: "an easing curve, such as ease-out",
  image: "the address of an image, such as https://example.com/logo.svg",
  weight: "a font weight, such as 600",
  number: "a number with no unit",
};

const MAX_SAMPLE_LENGTH = 60;

/** Why a value doesn't fit a kind. */
export function misfitReason({ name, samples }: Kind): string {
  if (name !== "compound") return `It must be ${EXPECTED[name]}.`;
  const sample = samples[0]!.replace(/\s+/g, " ").trim();
  const isShown = sample && sample !== "none" && sample.length <= MAX_SAMPLE_LENGTH;
  return `It must be ${isShown ? `a value like ${sample}` : "of the same sort as the theme's own value"}.`;
}
