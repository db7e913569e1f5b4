import { safeText } from "../../../css/safeText";
import { QUOTED } from "../../../css/scanner";
import { writeFontList } from "../../../css/values/fontList";
import { COLOR_FUNCTION, isColor } from "../../../css/values/isColor";
import { MATHS, NUMBER, quantityOf } from "../../../css/values/quantities";
import { splitCall, splitValue } from "../../../css/values/splitValue";
import { CSS_WIDE_KEYWORD } from "../../model/tokenModel";
import type { Kind } from "./tokenKinds";

// Only functions that fetch nothing and read nothing of the page are here.
const HARMLESS_FUNCTION =
  /^((repeating-)?(linear|radial|conic)-gradient|cubic-bezier|steps|linear|blur|drop-shadow|saturate|brightness|scale|rotate|translate[xy]?|)$/;

// What a compound can be switched off with, or a shadow turned inwards.
const COMMON_WORD = /^(none|inset)$/;

/** What sort of thing one part of a compound is. */
function sortOf(part: string): string | undefined {
  if (isColor(part)) return "color";
  if (/^url\(("[^"]*"|'[^']*'|[^()]*)\)$/.test(part)) return "url";
  if (new RegExp(`^(${QUOTED.source})$`).test(part)) return "string";
  if (/^-?[a-z][\w-]*$/.test(part))
    return CSS_WIDE_KEYWORD.test(part) ? undefined : COMMON_WORD.test(part) ? "common" : "word";
  const [name] = splitCall(part);
  if (!name || MATHS.test(name) || COLOR_FUNCTION.test(name)) return quantityOf(part);
  const calls = [...part.matchAll(/(?<![\w-])([\w-]*)\(/g)].map(([, called]) => called!);
  const isHarmless = calls.every((called) =>
    [HARMLESS_FUNCTION, MATHS, COLOR_FUNCTION].some((names) => names.test(called)),
  );
  return isHarmless && !part.includes("!") ? "function" : undefined;
}

const sortsIn = (text: string): (string | undefined)[] => splitValue(text.toLowerCase()).map(sortOf);

/** A compound may have colours and lengths, and whatever else the theme's own values of it have. */
function isCompoundLike(samples: string[], text: string): boolean {
  const shown = samples.flatMap(sortsIn);
  const allowed = new Set([...shown, "color", "length", "number", "common"]);
  // A keyword or a variable shows little of what else the token may be.
  if (shown.every((sort) => !sort || sort === "common" || sort === "word"))
    allowed.add("word").add("function");
  const sorts = sortsIn(text);
  return sorts.length > 0 && sorts.every((sort) => sort && allowed.has(sort));
}

/** Some text as a value of a kind, or `undefined` where it is none. Only a list of fonts is ever rewritten. */
export function fitValue({ name, samples }: Kind, text: string): string | undefined {
  if (name === "fonts") return writeFontList(text);
  if (safeText(text) === undefined) return undefined;
  if (name === "color") return isColor(text) ? text : undefined;
  if (name === "number") return NUMBER.test(text) ? text : undefined;
  return (name === "compound" ? isCompoundLike(samples, text) : quantityOf(text) === name) ? text : undefined;
}

const EXPECTED = {
  color: "a colour, such as #3e63dd",
  fonts: "a list of fonts, such as Inter, sans-serif",
  length: "a length, such as 8px",
  time: "a time, such as 200ms",
  angle: "an angle, such as 45deg",
  number: "a number with no unit",
};

/** Why a value doesn't fit a kind. */
export function misfitReason({ name, samples }: Kind): string {
  return `It must be ${name === "compound" ? `a value like ${samples[0]!}` : EXPECTED[name]}.`;
}
