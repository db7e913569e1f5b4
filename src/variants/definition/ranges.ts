import { quote } from "../../messages/quote";
import { refuse } from "../../messages/refuse";
import { toLength } from "../../theme/css/lengths";
import { widthInPixels } from "../../theme/css/mediaQueries";
import type { Group } from "../../theme/tree/paths";

/** The widths from one breakpoint up to the next. The first has no `from`. */
export interface Range {
  from?: string;
  /** The same width as a number, to compare it with others. */
  pixels: number;
  /** The breakpoints that start here. Among equal widths, the one defined later wins. */
  names: string[];
}

export function defineRanges(helperName: string, widths: Group): Range[] {
  const byPixels = new Map<number, Range>([[0, { pixels: 0, names: ["base"] }]]);
  for (const [name, width] of Object.entries(widths)) {
    const pixels = widthInPixels(width);
    if (isNaN(pixels) || (name === "base" && pixels)) {
      refuse(
        helperName,
        width,
        process.env.NODE_ENV !== "production" &&
          `responsive.${name} can't be ${quote(width)}. Use a number, px, em or rem; base is 0.`,
      );
    }
    const range = byPixels.get(pixels) ?? { from: toLength(width), pixels, names: [] };
    byPixels.set(pixels, range);
    range.names.push(name);
  }
  return [...byPixels.values()].sort((a, b) => a.pixels - b.pixels);
}
