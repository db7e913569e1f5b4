import { didYouMean } from "../../messages/didYouMean";
import { oneOf, quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import type { Props } from "../../theme/styles/pieces";
import { isGroup, member, type Group } from "../../theme/tree/paths";
import { NONE, type Combination } from "../definition/combination";
import type { Definition } from "../definition/compileDefinition";
import type { Variant } from "../definition/indexVariant";
import type { Range } from "../definition/ranges";

function defaultPosition(variant: Variant): number {
  return variant.positions.get(undefined) ?? NONE;
}

/** The position that a prop's value chooses. An unknown value warns, and takes the default. */
export function choosePosition(variant: Variant, value: unknown): number {
  const position = variant.positions.get(value);
  if (position !== undefined) return position;
  if (process.env.NODE_ENV !== "production") {
    const problem = value == null ? "is required and got no value" : `has no value ${quote(value)}`;
    const hint = value && typeof value === "object" ? " An object needs the `responsive` option." : "";
    warnOnce(
      variant,
      problem,
      () => `${variant.helperName}: ${quote(variant.name)} ${problem}. ${oneOf(variant.values)}${hint}`,
    );
  }
  return defaultPosition(variant);
}

function warnOfUnknownBreakpoints(variant: Variant, byWidth: Group, ranges: Range[]): void {
  const known = ranges.flatMap((range) => range.names);
  for (const name of Object.keys(byWidth).filter((key) => !known.includes(key))) {
    warnOnce(
      variant,
      `breakpoint ${name}`,
      () =>
        `${variant.helperName}: ${quote(variant.name)} skips the breakpoint ${quote(name)}.${didYouMean(name, known)} ${oneOf(known)}`,
    );
  }
}

/** The position that a prop chooses in each range. A value holds from its breakpoint up to the next one given. */
function positionsByRange(variant: Variant, value: unknown, ranges: Range[]): number[] {
  const byWidth = isGroup(value) ? value : undefined;
  let position = byWidth ? defaultPosition(variant) : choosePosition(variant, value);
  let used = 0;
  const positions = ranges.map(({ names }) => {
    for (const name of names) {
      const chosen = member(byWidth, name);
      if (chosen === undefined) continue;
      position = choosePosition(variant, chosen);
      used++;
    }
    return position;
  });
  // Reading `process.env` is slow in Node, so it waits until a key was left unused.
  if (byWidth && used < Object.keys(byWidth).length && process.env.NODE_ENV !== "production") {
    warnOfUnknownBreakpoints(variant, byWidth, ranges);
  }
  return positions;
}

/** The combination that plain props choose, or one for each range where a prop is responsive. */
export function chooseCombinations({ variants, ranges }: Definition, props: Props): Combination[] {
  if (!ranges || !variants.some(({ name }) => isGroup(props[name]))) {
    return [variants.map((variant) => choosePosition(variant, props[variant.name]))];
  }
  const byVariant = variants.map((variant) => positionsByRange(variant, props[variant.name], ranges));
  return ranges.map((_, index) => byVariant.map((positions) => positions[index]!));
}
