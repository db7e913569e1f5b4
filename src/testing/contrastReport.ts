import { luminance, toLinear } from "../css/color/luminance";
import { parseCssColor } from "../css/color/parseCssColor";
import { didYouMean } from "../messages/didYouMean";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { normalizeStyles } from "../styles/normalizeStyles";
import { modeCases, type ModeCase, type ModeCases } from "../theme/defined/modeCases";
import { tokenPaths } from "../theme/tree/paths";

const HELPER_NAME = "contrastReport";
const MINIMUM_RATIO = { AA: 4.5, "AA-large": 3, AAA: 7 };

/** The paths of two colour tokens for `contrastReport`, and the WCAG level that they must reach. */
export interface ContrastPair {
  /** A token's path. */
  foreground: string;
  background: string;
  /** `"AA"` by default. */
  level?: keyof typeof MINIMUM_RATIO | undefined;
}

/** One result of `contrastReport`: a pair's ratio in one mode, and whether it passes. */
export interface ContrastRow {
  mode: string;
  foreground: string;
  background: string;
  /** From 1 to 21, not rounded. */
  ratio: number;
  passes: boolean;
}

/** Red, green and blue from 0 to 255, then the alpha. */
type Color = number[];

function readColor(tokens: unknown, path: string, { mode, valueAt }: ModeCase): Color {
  const token = normalizeStyles(valueAt(String(path)));
  if (token === undefined)
    fail(
      HELPER_NAME,
      `the theme has no token ${quote(path)}.${didYouMean(String(path), tokenPaths(tokens))}`,
    );

  const color = typeof token === "string" && parseCssColor(token);
  if (color) return color;
  const hint =
    typeof token === "string" && token.includes("var(")
      ? " Pass the result of defineTheme itself, not its `theme`."
      : "";
  return fail(HELPER_NAME, `${quote(path)} is no colour in the mode ${quote(mode)}: ${quote(token)}.${hint}`);
}

function over([red, green, blue, alpha = 1]: Color, backdrop: Color): Color {
  return [red, green, blue].map((channel, index) => channel! * alpha + backdrop[index]! * (1 - alpha));
}

/** The contrast of one pair, in each case that matters to it. */
export function measurePair(
  { tokens, casesFor }: ModeCases,
  { foreground, background, level = "AA" }: ContrastPair,
): { modeCase: ModeCase; row: ContrastRow }[] {
  if (!Object.hasOwn(MINIMUM_RATIO, level))
    fail(HELPER_NAME, `there is no level ${quote(level)}. ${oneOf(Object.keys(MINIMUM_RATIO))}`);

  function painted(modeCase: ModeCase): Color[] {
    // The canvas is what Chromium paints behind a page of that colour scheme.
    const canvas = modeCase.isDark ? [18, 18, 18] : [255, 255, 255];
    const back = over(readColor(tokens, background, modeCase), canvas);
    return [over(readColor(tokens, foreground, modeCase), back), back];
  }

  return casesFor([foreground, background].map(String), (each) => painted(each).join()).map((modeCase) => {
    const shades = painted(modeCase).map((color) => luminance(color.map(toLinear)) + 0.05);
    const ratio = Math.max(...shades) / Math.min(...shades);
    const passes = ratio >= MINIMUM_RATIO[level];
    return { modeCase, row: { mode: modeCase.mode, foreground, background, ratio, passes } };
  });
}

/**
 * Measures the WCAG 2 contrast of pairs of colour tokens. It gives a row for each pair in each mode of the
 * theme. Where the theme has axes, a pair has a row for each combination of modes that changes it.
 *
 * @example
 * ```ts
 * import { contrastReport } from "styled-foundry/testing";
 *
 * const theme = { ink: "#000", paper: "#fff" };
 *
 * // [{ mode: "default", foreground: "ink", background: "paper", ratio: 21, passes: true }]
 * export const rows = contrastReport(theme, [{ foreground: "ink", background: "paper" }]);
 * ```
 *
 * @see The manual: docs/testing.md#contrastreport
 */
export function contrastReport(theme: object, pairs: readonly ContrastPair[]): ContrastRow[] {
  const cases = modeCases(HELPER_NAME, theme);
  return pairs.flatMap((pair) => measurePair(cases, pair).map(({ row }) => row));
}
