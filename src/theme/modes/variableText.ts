import { toLength } from "../css/lengths";
import { twinReaders } from "../css/twinReaders";

const MIXED_VARIABLE = /^var\(([^,]+), var\(\1_length, (.*)\)\)$/;
const PIXEL_VARIABLE = /^var\(([^,]+), (-?[\d.]+px)\)$/;

// These properties take lengths as well as numbers, so pixels may be meant.
const TAKES_LENGTHS = /^(--|flex$|columns|stroke-?[dw]|tab-?size|(mask-?)?border)/i;
const SMALLEST_LINE_IN_PIXELS = 4;

/** A token as `theme` holds it. A mixed one names its length twin, which is how a reader knows that there is one. */
export function variableText(variable: string, fallback: string, isMixed: boolean): string {
  return `var(${variable}, ${isMixed ? `var(${variable}_length, ${fallback})` : fallback})`;
}

function asLength(text: string): string | undefined {
  const [, variable, fallback] = MIXED_VARIABLE.exec(text) ?? [];
  return variable && `var(${variable}_length, ${toLength(fallback)})`;
}

/** A twin that no mode changes isn't declared, and its fallback stands for it. */
function asNumber(value: string | number, property: string): string | undefined {
  const [, variable, fallback = ""] =
    MIXED_VARIABLE.exec(`${value}`) ?? PIXEL_VARIABLE.exec(`${value}`) ?? [];
  const number = fallback.replace(/^(-?[\d.]+)px$/, "$1");
  const meansPixels = /^line-?height/i.test(property)
    ? Number(number) >= SMALLEST_LINE_IN_PIXELS
    : TAKES_LENGTHS.test(property);
  return variable && !meansPixels ? `var(${variable}_number, ${number})` : undefined;
}

/** Lets style objects and the length helpers use a variable's twins. */
export function readTwins(): void {
  Object.assign(twinReaders, { asLength, asNumber });
}
