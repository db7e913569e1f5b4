import { lengthTwin } from "./twins";

const BARE_NUMBER = /^-?[\d.]+$/;
// `defineTheme`, and styled-components' `createTheme`, turn a bare number into a variable of this form.
const BARE_VARIABLE = /^var\([^,]+, -?[\d.]+\)$/;

export function isBareNumber(token: unknown): boolean {
  return (typeof token === "number" || typeof token === "string") && BARE_NUMBER.test(String(token));
}

/** A token as a CSS length: a bare number other than 0 gets `px`. */
export function toLength(token: unknown): string {
  const text = String(token);
  if (BARE_VARIABLE.test(text)) return `calc(${text} * 1px)`;
  if (BARE_NUMBER.test(text)) return +text ? `${text}px` : text;
  const twin = lengthTwin(text);
  return twin ? `var(${twin[0]}, ${toLength(twin[1])})` : text;
}

/** The negative of a length, through `calc()` where it isn't a plain number and unit. */
export function negate(length: string): string {
  const [, sign, digits] = /^(-?)([\d.]+)[a-z%]*$/i.exec(length) ?? [];
  if (!digits) return length === "auto" ? length : `calc(${length} * -1)`;
  if (!+digits) return "0";
  return sign ? length.slice(1) : `-${length}`;
}
