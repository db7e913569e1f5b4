import { COMMENT, scanner } from "../css/scanner";
import { remembered } from "../data/remembered";
import { adviceOnValue, hasBareNumber, outsideFunctions } from "./valueMistakes";

/** A part of some CSS that can't do what its author meant, and what to write in its place. */
export interface Mistake {
  text: string;
  advice: string;
}

const UNREAD = /* @__PURE__ */ scanner(/url\([^)]*\)/, COMMENT);
const STATEMENT = /([^;{}]*)([;{}]|$)/g;
const SIZE_FEATURE = /\(([^()]*(?<!--[\w-]*)\b(?:width|height|(?:inline|block)-size)\b[^()]*)([()])/g;
const STATE_WITHOUT_AMPERSAND = /^(_\w+|::?(hover|active|disabled|before|after|focus(-visible|-within)?))$/;

function adviceOnQuery(query: string): string | undefined {
  if (/^@media\s*@media/.test(query)) return "The helper brings its own @media. Drop the first one.";
  for (const [, feature, end] of query.matchAll(SIZE_FEATURE)) {
    if (end === "(" && feature!.endsWith("var"))
      return "A query can't read a variable. Keep the width in the theme's breakpoints, or take it from raw().";
    if (hasBareNumber(feature!)) return "A length in a query needs its unit: write px after the number.";
  }
  return undefined;
}

function holdsOtherStyles(property: string): string {
  return `Its value holds other styles. Add the missing semicolon. If ${property} is a tag, write "& ${property}".`;
}

/** Advice on what stands before a brace. */
function adviceOnBlock(prelude: string): string | undefined {
  if (/^@(media|container)/.test(prelude)) return adviceOnQuery(prelude);
  if (STATE_WITHOUT_AMPERSAND.test(prelude))
    return `That doesn't select the component itself. Write "&${prelude.replace("_", ":")}". For its descendants, write "& *" first.`;
  // Only a colon that no name follows, or an `&` inside a word, tells a declaration from a selector such as `a:hover`.
  const [, property] = /^(?!--)([\w-]+):(?:[ &@.]|[\w#-]+[&@])/.exec(prelude) ?? [];
  return property && holdsOtherStyles(property);
}

function adviceOn(statement: string, end: string): string | undefined {
  if (statement.includes("[object Object]"))
    return "An object can't be used as text. Write the string as a css block.";
  if (end === "{") return adviceOnBlock(statement);
  const [, property, value] = /^([\w-]+)\s*:\s*([^]+)$/.exec(statement) ?? [];
  if (!property || !value || value.startsWith("progid:")) return undefined;
  if (end && !property.startsWith("--") && /[a-z]\s*:/.test(outsideFunctions(value)))
    return holdsOtherStyles(property);
  return adviceOnValue(property, value);
}

// A library says the same few things many times over.
const knownAdvice = /* @__PURE__ */ remembered(adviceOn);

/** The mistakes that come of putting a token or a helper where it doesn't fit. This is no general check of CSS. */
export function findMistakes(css: string): Mistake[] {
  const readable = css.replace(UNREAD, (part) => (part[0] === "/" ? " " : "…"));
  return [...readable.matchAll(STATEMENT)].flatMap(([, statement, end]) => {
    const text = statement!.trim().replace(/\s+/g, " ");
    const advice = knownAdvice(text, end!);
    return advice ? [{ text, advice }] : [];
  });
}
