import { color as parseColor, serializeRGB } from "@csstools/css-color-parser";
import { parseComponentValue } from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";

/**
 * Any CSS colour as a screen shows it: red, green and blue from 0 to 255, clipped to sRGB, then any
 * alpha. For tools only: the main entry must not import this, or its parser would reach the browser.
 */
export function parseCssColor(text: string): number[] | undefined {
  try {
    const node = parseComponentValue(tokenize({ css: text.trim() }));
    const color = node && parseColor(node);
    return color && typeof color.alpha === "number"
      ? String(serializeRGB(color, false))
          .match(/[\d.]+/g)!
          .map(Number)
      : undefined;
  } catch {
    // The parser throws on very deep nesting.
    return undefined;
  }
}
