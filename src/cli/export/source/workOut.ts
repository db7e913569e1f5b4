import { calc } from "@csstools/css-calc";
import { parseCssColor } from "../../../css/color/parseCssColor";
import { toHex } from "../../../css/color/plainColor";
import { replaceCalls } from "../../../css/replaceCalls";
import { scanner } from "../../../css/scanner";
import { COLOR_FUNCTION } from "../../../values/isColor";
import { splitCall, splitValue } from "../../../values/splitValue";
import type { Rgb } from "../../../css/color/hsl";

const STRINGS = scanner(/url\([^)]*\)/);

/** A value with its maths done, its `light-dark()` chosen, and each `var()` replaced by its fallback, as far as that can be. */
export function workOut(text: string, isDark: boolean): string {
  const plain = replaceCalls(text, "var", (_, fallback) => fallback?.());
  const chosen = replaceCalls(plain, "light-dark", (light, dark) => (isDark ? dark?.() : light));
  return needsPage(chosen) ? calc(chosen, { precision: 6 }) : chosen;
}

/** Whether a value has a part that only a page can work out. */
export function needsPage(text: string): boolean {
  return /\b(calc|min|max|clamp|round|pow|sqrt|mod|rem|abs|var|env|contrast-color|color-mix|light-dark)\(|\(from /i.test(
    text.replace(STRINGS, ""),
  );
}

/** A value with each colour function as hex, or as `rgba()` where it is translucent. */
export function withPlainColors(text: string): string {
  let rest = text;
  const parts = splitValue(text).map((part) => {
    const before = rest.slice(0, rest.indexOf(part));
    rest = rest.slice(before.length + part.length);
    const [name, inside] = splitCall(part);
    if (!name || name === "url") return before + part;
    const color = COLOR_FUNCTION.test(name) && parseCssColor(part);
    if (!color) return `${before}${part.slice(0, name.length)}(${withPlainColors(inside!)})`;
    return before + (color[3] === undefined ? toHex(color as Rgb) : `rgba(${color.join(", ")})`);
  });
  return parts.join("") + rest;
}
