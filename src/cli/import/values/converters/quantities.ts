import { quote, toText } from "../../../../messages/quote";
import { isObject } from "../../../../files/json";
import { wholeAlias } from "../../source/aliases";
import type { Context, Scalar } from "./context";
import { added, calculate, rounded, splitTerms, type Sum } from "./maths";
import type { Kind } from "./types";

/** Writes an amount and its unit, which may be none. */
type Format = (amount: number, unit: string, context: Context) => Scalar;

const QUANTITY = /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?) ?([a-z]*|%)$/i;
const CSS_LENGTH_UNIT =
  /^(%|px|r?(em|ex|ch|cap|ic|lh)|[sld]?v([whib]|min|max)|cq([whib]|min|max)|cm|mm|q|in|pt|pc|fr|deg|g?rad|turn|m?s)$/;
const KEYWORD =
  /^(auto|none|normal|inherit|initial|unset|revert|cover|contain|(min|max|fit)-content|thin|medium|thick|(x+-)?(small|large)r?|smaller)$/i;
const LEFT_TO_CSS = /^((calc|env|clamp|min|max|minmax|repeat|round|fit-content)\(.*\)|\/)$/is;

const ELLIPSE = /^[\d.]+[a-z%]+ \/ [\d.]+[a-z%]+$/;
const SUM_OF_LENGTHS = /^[\d.]+[a-z%]+( [+-] [\d.]+[a-z%]+)+$/;

/** Whether text that looks like maths means something to a browser as it is. */
function isCssAlready(term: string, bare: string): boolean {
  // Two bare aliases would each have got a unit, and lengths can't be multiplied.
  if (term.startsWith("calc(")) return !/\} ?\* ?\{/.test(term);
  return ELLIPSE.test(term) || (/^(min|max)\(/.test(term) && /\d[a-z%]/.test(bare));
}

/** The result of some maths. Units that only a browser can add up are left to `calc()`. */
function writeSum(sum: Sum, maths: string, format: Format, context: Context): Scalar {
  const withUnits = new Map([...sum].filter(([unit]) => unit));
  // Beside a length, a bare number is in the unit that it would get alone. Beside a time or an angle, it shares that one's.
  const [first = ""] = withUnits.keys();
  const [, alone] = /^1(px|rem|ms)$/.exec(String(format(1, "", context))) ?? [];
  const unitOfBare = first && (alone ?? (/em$/.test(first) ? "px" : first));
  const all = [...(sum.has("") ? added(withUnits, new Map([[unitOfBare, sum.get("")!]])) : sum)];
  const terms = all.filter(([, amount], index) => amount || (!index && all.every(([, each]) => !each)));
  if (terms.length === 1) return format(rounded(terms[0]![1]), terms[0]![0], context);
  if (SUM_OF_LENGTHS.test(context.resolve(maths))) return `calc(${maths})`;
  const texts = terms.map(([unit, amount]) => length(rounded(amount), unit, context));
  return `calc(${texts.join(" + ").replaceAll("+ -", "- ")})`;
}

function convertTerm(term: string, kind: Kind, format: Format, context: Context): Scalar {
  const [, amount, unit = ""] = QUANTITY.exec(term) ?? [];
  if (amount && Number.isFinite(Number(amount)))
    return format(rounded(Number(amount)), unit.toLowerCase(), context);
  if (wholeAlias(term.replace(/^-/, "")))
    return term.startsWith("-") ? `-${context.convert(kind, term.slice(1))}` : context.convert(kind, term);

  const bare = context.resolveBare(term);
  const sum = isCssAlready(term, bare) ? undefined : calculate(bare);
  if (sum) return writeSum(sum, term, format, context);
  return KEYWORD.test(term) || LEFT_TO_CSS.test(term) || ELLIPSE.test(term)
    ? term
    : context.refuse("a number, with or without a unit, or maths", term);
}

/** A converter for numbers in any spelling: bare, `{ value, unit }`, text, several in a row, or maths. */
function quantity(kind: Kind, format: Format): (value: unknown, context: Context) => Scalar {
  return (value, context) => {
    if (isObject(value) && "value" in value) {
      const unit = value.unit ?? "";
      const amount = context.original(value.value);
      if (typeof unit !== "string" || !QUANTITY.test(toText(amount)))
        return context.refuse("a value and a unit", value);
      if (context.isStandard && !["px", "rem", "ms", "s"].includes(unit))
        context.warn(`the unit ${quote(unit)} is not in the standard`);
      return context.convert(kind, `${String(amount)}${unit}`);
    }
    if (typeof value !== "number" && (typeof value !== "string" || !value))
      return context.refuse("a number", value);
    const text = String(value);
    const terms = (QUANTITY.test(text) ? [text] : splitTerms(text)).map((term) =>
      convertTerm(term, kind, format, context),
    );
    return terms.length === 1 ? terms[0]! : terms.join(" ");
  };
}

function length(amount: number, unit: string, context: Context): string {
  if (!unit || CSS_LENGTH_UNIT.test(unit)) return `${amount}${unit || "px"}`;
  if (!["dp", "sp", "dip"].includes(unit)) context.refuse("a length in a CSS unit", `${amount}${unit}`);
  context.warn(`the unit ${quote(unit)} is taken as px`);
  return `${amount}px`;
}

// No text has a line four times its size, and no line is under four pixels.
const SMALLEST_LINE_IN_PIXELS = 4;

export const QUANTITIES = {
  dimension: quantity("dimension", length),
  rem: quantity("rem", (amount, unit, context) => length(amount, unit || "rem", context)),
  number: quantity("number", (amount, unit, context) => (unit ? length(amount, unit, context) : amount)),
  duration: quantity("duration", (amount, unit, context) =>
    ["", "ms", "s"].includes(unit)
      ? `${amount}${unit || "ms"}`
      : context.refuse("a time in ms or s", `${amount}${unit}`),
  ),
  angle: quantity("angle", (amount, unit, context) => length(amount, unit || "deg", context)),
  letterSpacing: quantity("letterSpacing", (amount, unit, context) =>
    unit === "%" ? `${rounded(amount / 100)}em` : length(amount, unit, context),
  ),
  opacity: quantity("opacity", (amount, unit) =>
    unit === "%" || amount > 1 ? rounded(amount / 100) : amount,
  ),
  lineHeight(value: unknown, context: Context): Scalar {
    if (typeof value === "string" && value.toLowerCase() === "auto") return "normal";
    return quantity("lineHeight", (amount, unit) => {
      if (unit === "%") return rounded(amount / 100);
      return !unit && amount < SMALLEST_LINE_IN_PIXELS ? amount : length(amount, unit, context);
    })(value, context);
  },
};
