import { fail } from "../messages/fail";
import { quote } from "../messages/quote";

/**
 * The query from one width up to, but without, another. The upper bound is the negation of
 * `min-width` and not `width <`: Chromium rounds the two differently, so at some zoom levels
 * both would match.
 */
export function rangeQuery(from: string | undefined, below?: string): string {
  if (!from) return `@media not all and (min-width: ${below})`;
  return `@media (min-width: ${from})${below ? ` and (not (min-width: ${below}))` : ""}`;
}

/** A breakpoint's place among others, in pixels at the default font size; `NaN` if it's no width. */
export function widthInPixels(width: unknown): number {
  const [, amount, unit] = /^(\d*\.?\d+)(?:px|(r?em))?$/i.exec(String(width).trim()) ?? [];
  return Number(amount) * (unit ? 16 : 1);
}

/** Throws for a breakpoint that no media query could use, such as a word or a `var()`. */
export function checkWidth(helperName: string, path: string, width: unknown): void {
  if (width !== undefined && !/^(?!.*var\()([\d.]+[a-z]*$|calc\()/i.test(String(width))) {
    fail(helperName, `${path} can't be ${quote(width)}. Use a number, px, em or rem.`);
  }
}
