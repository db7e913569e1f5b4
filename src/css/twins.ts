// A twin is a second variable that holds a token always as a length, or always as a number. A defined
// theme declares the twins, and whoever reads a token learns of them from its text alone.

const MIXED_VARIABLE = /^var\(([^,]+), var\(\1_length, (.*)\)\)$/;
const PIXEL_VARIABLE = /^var\(([^,]+), (-?[\d.]+px)\)$/;

// These properties take lengths as well as numbers, so pixels may be meant.
const TAKES_LENGTHS = /^(--|flex$|columns|stroke-?[dw]|tab-?size|(mask-?)?border)/i;
const SMALLEST_LINE_IN_PIXELS = 4;

/** A token as `theme` holds it. A mixed one names its length twin, which is how a reader knows that there is one. */
export function variableText(variable: string, fallback: string, isMixed: boolean): string {
  return `var(${variable}, ${isMixed ? `var(${variable}_length, ${fallback})` : fallback})`;
}

/** The length twin that a text names, with the text's own fallback. */
export function lengthTwin(text: string): [variable: string, fallback: string] | undefined {
  const [, variable, fallback] = MIXED_VARIABLE.exec(text) ?? [];
  return variable ? [`${variable}_length`, fallback!] : undefined;
}

/**
 * Whether a variable in pixels is a theme's, where no token helper vouches for it. Under another prefix than the
 * default, only its shape tells: a prefix, a group and a key. That is enough where pixels would make no sense.
 */
function looksLikeToken(variable: string, mayMeanPixels: boolean): boolean {
  return variable.startsWith("--sf-") || (!mayMeanPixels && /\w-\w+-\w/.test(variable));
}

/** A variable as the bare number that a property needs. A twin that no mode changes isn't declared, and its fallback stands for it. */
export function asNumber(text: string, property: string, isToken: boolean): string {
  const mixed = MIXED_VARIABLE.exec(text);
  const [, variable, fallback = ""] = mixed ?? PIXEL_VARIABLE.exec(text) ?? [];
  const number = fallback.replace(/^(-?[\d.]+)px$/, "$1");
  const isLineHeight = /^line-?height/i.test(property);
  const meansPixels = isLineHeight ? Number(number) >= SMALLEST_LINE_IN_PIXELS : TAKES_LENGTHS.test(property);
  const hasTwin =
    variable && (mixed || isToken || looksLikeToken(variable, isLineHeight && Number.isInteger(+number)));
  return hasTwin && !meansPixels ? `var(${variable}_number, ${number})` : text;
}
