import { toLength } from "../../css/lengths";
import { widthInPixels } from "../../css/mediaQueries";
import type { Group } from "../../data/groups";
import { quote } from "../../messages/quote";
import { refuse } from "../../messages/refuse";

/** The widths from one breakpoint up to the next. The first has no `from`. */
export interface Range {
  from?: string;
  /** The same width as a number, to compare it with others. */
  pixels: number;
  /** The breakpoints that start here. Among equal widths, the one defined later wins. */
  names: string[];
}

/** The two widths that a prop can follow. Each number is a place in the lists that have an item for both. */
export const VIEWPORT = 0;
export const CONTAINER = 1;

/** The name that `withContainer` gives a container, and the class that it has. */
export const CONTAINER_NAME = "sf-container";

/** The ranges of the `responsive` or the `containers` option. A container's breakpoints start with `@`. */
export function defineRanges(helperName: string, widths: Group, prefix: string): Range[] {
  const byPixels = new Map<number, Range>([[0, { pixels: 0, names: ["base"] }]]);
  for (const [name, width] of Object.entries(widths)) {
    const pixels = widthInPixels(width);
    if (isNaN(pixels) || (name === "base" && pixels)) {
      refuse(
        helperName,
        width,
        process.env.NODE_ENV !== "production" &&
          `${prefix ? "containers" : "responsive"}.${name} can't be ${quote(width)}. Use a number, px, em or rem; base is 0.`,
      );
    }
    const range = byPixels.get(pixels) ?? { from: toLength(width), pixels, names: [] };
    byPixels.set(pixels, range);
    range.names.push(prefix + name);
  }
  return [...byPixels.values()].sort((a, b) => a.pixels - b.pixels);
}
