import { mixColors, reduceAlpha, shiftLightness } from "../css/color/colorMaths";
import { safeText } from "../css/safeText";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { watchMisuse } from "../mistakes/misuse";
import { isThemeOnly, themeOnly } from "../styles/themeOnly";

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
 * Lowers a colour's lightness by an amount from 0 to 1. Like the other colour functions, it takes a plain
 * colour, a CSS variable or a token such as `color("accent")`.
 *
 * @example
 * ```ts
 * import { darken } from "styled-foundry";
 *
 * export const pressed = darken(0.1, "#0b5fff"); // "#004ad7"
 *
 * // The browser works this one out: hsl(from rgb(from var(--accent) …) h s max(0,min(l - 10,100)))
 * export const pressedInAnyMode = darken(0.1, "var(--accent)");
 * ```
 *
 * @see The manual: docs/colours.md#colour-functions
 */
export function darken<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("darken", amount, [color], (value) => shiftLightness(-amount, value));
}

/**
 * Raises a colour's lightness by an amount from 0 to 1.
 *
 * @example
 * ```ts
 * import { lighten } from "styled-foundry";
 *
 * export const hovered = lighten(0.1, "#0b5fff"); // "#3e80ff"
 * ```
 *
 * @see The manual: docs/colours.md#colour-functions
 */
export function lighten<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("lighten", amount, [color], (value) => shiftLightness(amount, value));
}

/**
 * Mixes white into a colour. The amount is white's share, from 0 to 1.
 *
 * @example
 * ```ts
 * import { tint } from "styled-foundry";
 *
 * export const pale = tint(0.25, "var(--ink)"); // "color-mix(in srgb, #fff 25%, var(--ink))"
 * ```
 *
 * @see The manual: docs/colours.md#colour-functions
 */
export function tint<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("tint", amount, [color], (value) => mixColors(amount, "#fff", value));
}

/**
 * Mixes black into a colour. The amount is black's share, from 0 to 1.
 *
 * @example
 * ```ts
 * import { shade } from "styled-foundry";
 *
 * export const deep = shade(0.25, "var(--ink)"); // "color-mix(in srgb, #000 25%, var(--ink))"
 * ```
 *
 * @see The manual: docs/colours.md#colour-functions
 */
export function shade<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("shade", amount, [color], (value) => mixColors(amount, "#000", value));
}

/**
 * Lowers a colour's opacity by an amount from 0 to 1.
 *
 * @example
 * ```ts
 * import { transparentize } from "styled-foundry";
 *
 * export const overlay = transparentize(0.25, "#000"); // "rgba(0,0,0,0.75)"
 * ```
 *
 * @see The manual: docs/colours.md#colour-functions
 */
export function transparentize<Given extends Color>(amount: number, color: Given): SameKind<Given> {
  return derive("transparentize", amount, [color], (value) => reduceAlpha(amount, value));
}

/**
 * Mixes two colours. The weight is the first colour's share, from 0 to 1.
 *
 * @example
 * ```ts
 * import { mix } from "styled-foundry";
 *
 * export const purple = mix(0.5, "#f00", "#00f"); // "#7f007f"
 * ```
 *
 * @see The manual: docs/colours.md#colour-functions
 */
export function mix<First extends Color, Second extends Color>(
  weight: number,
  a: First,
  b: Second,
): SameKind<First | Second> {
  return derive("mix", weight, [a, b], (first, second) => mixColors(weight, first, second));
}
