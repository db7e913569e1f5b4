import { BARE_URL, safeText } from "../../../../css/safeText";
import { QUOTED } from "../../../../css/scanner";
import { leaveOut } from "../../../../files/problems";
import { quote, toText } from "../../../../messages/quote";
import { replaceAliases } from "../../source/aliases";
import { withStandardAlphas } from "./color";
import type { Context, Scalar } from "./context";
import { rounded } from "./maths";

export function cssString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[\n\r\f]/g, "\\a ")}"`;
}

const isScalar = (value: unknown): value is Scalar => ["string", "number", "boolean"].includes(typeof value);

/** Any text stays as it is where it is one CSS value, and is quoted where it isn't. */
export function text(value: unknown, context: Context): Scalar {
  if (Array.isArray(value)) return value.map((item) => context.convert("text", item)).join(", ");
  if (!isScalar(value) || Number.isNaN(value) || value === Infinity || value === -Infinity)
    return context.refuse("text or a number", value);
  if (typeof value !== "string") return typeof value === "number" ? rounded(value) : value;
  if (BARE_URL.test(value) || safeText(replaceAliases(value, () => "x")) !== undefined)
    return withStandardAlphas(value, context);
  context.warn("text that is no CSS value is put in quotes");
  return cssString(context.resolve(value));
}

const TAILWIND_CALL = /^[^"']*(?<![\w-])(theme|--(theme|alpha|spacing))\(/;

/** A value that a stylesheet or a build has finished already. */
export function css(value: unknown, context: Context): Scalar {
  const given = toText(value);
  if (TAILWIND_CALL.test(given))
    leaveOut(
      "value",
      `only Tailwind can work out ${quote(given.slice(0, 100))}. Import the CSS that your build makes.`,
    );
  if (String(Number(given)) === given && Number.isFinite(Number(given))) return Number(given);
  const isSafe = BARE_URL.test(given) || safeText(replaceAliases(given, () => "x")) !== undefined;
  return isSafe ? given : context.refuse("one CSS value", value);
}

export function asset(value: unknown, context: Context): string {
  if (typeof value !== "string") return context.refuse("a URL", value);
  return value.startsWith("url(")
    ? String(text(value, context))
    : `url(${cssString(context.resolve(value))})`;
}

const FONT_NAME = new RegExp(String.raw`(?:${QUOTED.source}|\{[^{}]*\}|[^,])+`, "g");
const GENERIC_FAMILY =
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|math|emoji|fangsong|ui-[a-z-]+|-apple-system|BlinkMacSystemFont|inherit)$/;

const USUAL_FALLBACK =
  /^(arial|helvetica|verdana|tahoma|trebuchet|segoe|roboto|georgia|times|courier|menlo|monaco|consolas|noto|sf |open sans|apple)/i;

/** In the standard, one string is one font. Many files hold a whole stack in one all the same, which its fallbacks give away. */
function namesIn(text: string, context: Context): string[] {
  const names = text.match(FONT_NAME) ?? [];
  const isStack =
    names.length !== 2 ||
    /["'{]/.test(text) ||
    names.some((name) => GENERIC_FAMILY.test(name.trim().toLowerCase()) || USUAL_FALLBACK.test(name.trim()));
  if (isStack || !context.isStandard) return names;
  context.note("a name with a comma is taken as one font. For several fonts, give a list");
  return [text];
}

export function fontFamily(value: unknown, context: Context): string {
  const given = [value].flat();
  if (!given.length || !given.every((item) => typeof item === "string" && item.trim()))
    return context.refuse("a font's name, or a list of them", value);
  const names = (given as string[]).flatMap((item) => namesIn(item, context));
  return names
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) =>
      GENERIC_FAMILY.test(name) || /^(\{[^{}]+\}|[a-z][\w-]*)$/i.test(name)
        ? name
        : cssString(name.replace(/^(["'])(.*)\1$/s, "$2")),
    )
    .join(", ");
}

const WEIGHTS: [number, RegExp][] = [
  [100, /^(thin|hairline)$/],
  [200, /^(extra|ultra)light$/],
  [300, /^light$/],
  [400, /^(normal|regular|book|roman|)$/],
  [500, /^medium$/],
  [600, /^(semi|demi)(bold)?$/],
  [700, /^bold$/],
  [800, /^(extra|ultra)bold$/],
  [900, /^(black|heavy)$/],
  [950, /^(extra|ultra)black$/],
];

export function isWeightName(value: unknown): boolean {
  // CSS knows `normal` and `bold` itself, so they can stay as they are.
  const name = typeof value === "string" ? value.replace(/[\s_-]/g, "").toLowerCase() : "";
  return !/^(normal|bold|)$/.test(name) && WEIGHTS.some(([, pattern]) => pattern.test(name));
}

export const SLANT = /italic|oblique/i;

export function fontWeight(value: unknown, context: Context): Scalar {
  const name = isScalar(value)
    ? String(value)
        .replace(SLANT, "")
        .replace(/[\s_-]/g, "")
        .toLowerCase()
    : "?";
  if (isScalar(value) && SLANT.test(String(value)))
    context.note("a weight can't hold a slant, which only text styles get");
  if (Number(name) >= 1 && Number(name) <= 1000) return rounded(Number(name));
  if (name === "bolder" || name === "lighter") return name;
  // A style's name may start with a width: "Condensed Bold".
  const weight = WEIGHTS.find(([, pattern]) =>
    pattern.test(name.replace(/(semi|extra|ultra)?(condensed|expanded)|narrow|display/, "")),
  )?.[0];
  if (weight) return weight;
  if (typeof value !== "string") return context.refuse("a font weight", value);
  context.warn("a font weight's name is unknown, and is taken as 400");
  return 400;
}

/** A converter for a keyword that Figma spells in a way of its own. */
export function keyword(spellings: Record<string, string>): (value: unknown, context: Context) => string {
  return (value, context) => {
    const name = String(text(value, context)).toLowerCase().replace(/[\s_]/g, "-");
    return Object.hasOwn(spellings, name) ? spellings[name]! : name;
  };
}
