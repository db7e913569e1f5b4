import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { mixColors, reduceAlpha, shiftLightness } from "./color/colorMaths";
import { safeText } from "./css/safeText";
import { watchMisuse } from "./mistakes/misuse";
import { isThemeOnly, themeOnly } from "./styles/themeOnly";

type Color = string | ((props: never) => unknown);

/** A string for strings. Where a colour is a helper, a helper that reads the same props. */
type SameKind<Given> = [Given] extends [string]
  ? string
  : [Exclude<Given, string>] extends [(props: infer Props) => unknown]
    ? (props: Props) => string
    : never;

function derive<Given>(
  helperName: string,
  amount: number,
  colors: Color[],
  compute: (...colors: string[]) => string,
): SameKind<Given> {
  if (!Number.isFinite(amount))
    fail(helperName, `pass the amount first, as a number from 0 to 1, not ${quote(amount)}.`);
  for (const color of colors) {
    if (!color) fail(helperName, `the colour must be a string or a token helper, not ${quote(color)}.`);
  }
  const helpers = colors.filter((color) => typeof color === "function");
  if (!helpers.length) return compute(...colors.map(String)) as SameKind<Given>;

  const read = (props: never): string | undefined => {
    // A function may hand over a prop, which must not be able to leave the declaration.
    const values = colors.map((color) =>
      typeof color === "function" ? safeText(String(color(props) || "")) : color,
    );
    return values.every(Boolean) ? compute(...values.map(String)) : undefined;
  };
  if (helpers.every(isThemeOnly)) themeOnly(read);
  if (process.env.NODE_ENV !== "production") watchMisuse(read, `the result of ${helperName}`, "value");
  return read as SameKind<Given>;
}

/**
 * Lowers a colour's lightness.
 *
 * @example
 * darken(0.1, "#0b5fff"); // #004ad7
 * darken(0.1, "var(--accent)"); // hsl(from rgb(from var(--accent) …) h s clamp(0, l - 10, 100))
 */
export function darken<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("darken", amount, [color], (value) => shiftLightness(-amount, value));
}

/**
 * Raises a colour's lightness.
 *
 * @example
 * lighten(0.1, "#0b5fff"); // #3e80ff
 */
export function lighten<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("lighten", amount, [color], (value) => shiftLightness(amount, value));
}

/**
 * Mixes white into a colour.
 *
 * @example
 * tint(0.25, "var(--accent)"); // color-mix(in srgb, #fff 25%, var(--accent))
 */
export function tint<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("tint", amount, [color], (value) => mixColors(amount, "#fff", value));
}

/**
 * Mixes black into a colour.
 *
 * @example
 * shade(0.25, "var(--accent)"); // color-mix(in srgb, #000 25%, var(--accent))
 */
export function shade<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("shade", amount, [color], (value) => mixColors(amount, "#000", value));
}

/**
 * Lowers a colour's opacity.
 *
 * @example
 * transparentize(0.25, "#000"); // rgba(0,0,0,0.75)
 */
export function transparentize<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("transparentize", amount, [color], (value) => reduceAlpha(amount, value));
}

/**
 * Mixes two colours. The weight is the first one's share.
 *
 * @example
 * mix(0.5, "#f00", "#00f"); // #7f007f
 */
export function mix<First extends Color, Second extends Color>(
  weight: number,
  a: First,
  b: Second,
): SameKind<First | Second> {
  return derive("mix", weight, [a, b], (first, second) => mixColors(weight, first, second));
}
