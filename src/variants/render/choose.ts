import { didYouMean } from "../../messages/didYouMean";
import { oneOf, quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import type { Props } from "../../theme/styles/pieces";
import { isGroup, member, type Group } from "../../theme/tree/paths";
import { NONE, type Combination } from "../definition/combination";
import type { Definition } from "../definition/compileDefinition";
import type { Variant } from "../definition/indexVariant";
import type { Range } from "../definition/ranges";

export function defaultPosition(variant: Variant): number {
  return variant.positions.get(undefined) ?? NONE;
}

function likelyCause(value: unknown, missingRoot: string | undefined): string {
  if (value === undefined && missingRoot)
    return ` This part is outside ${missingRoot}, which would pass it down.`;
  return value && typeof value === "object" ? " An object needs the `responsive` option." : "";
}

/** The position that a prop's value chooses. An unknown value warns, and takes the default. */
export function choosePosition(variant: Variant, value: unknown): number {
  const position = variant.positions.get(value);
  if (position !== undefined) return position;
  if (process.env.NODE_ENV !== "production") {
    const problem = value == null ? "is required and got no value" : `has no value ${quote(value)}`;
    warnOnce(
      variant,
      problem,
      ({ missingRoot }) =>
        `${variant.helperName}: ${quote(variant.name)} ${problem}. ${oneOf(variant.values)}${likelyCause(value, missingRoot)}`,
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

/** A prop's plain value in each range. A value holds from its breakpoint up to the next one given. */
export function valuesByRange(variant: Variant, given: unknown, ranges: Range[]): unknown[] {
  const byWidth = isGroup(given) ? given : undefined;
  let value = byWidth ? undefined : given;
  let used = 0;
  const values = ranges.map(({ names }) => {
    for (const name of names) {
      const chosen = member(byWidth, name);
      if (chosen === undefined) continue;
      value = chosen;
      used++;
    }
    return value;
  });
  // Reading `process.env` is slow in Node, so it waits until a key was left unused.
  if (byWidth && used < Object.keys(byWidth).length && process.env.NODE_ENV !== "production") {
    warnOfUnknownBreakpoints(variant, byWidth, ranges);
  }
  return values;
}

/** The combination that plain props choose, or one for each range where a prop is responsive. */
export function chooseCombinations({ variants, ranges }: Definition, props: Props): Combination[] {
  if (!ranges || !variants.some(({ name }) => isGroup(props[name]))) {
    return [variants.map((variant) => choosePosition(variant, props[variant.name]))];
  }
  const byVariant = variants.map((variant) => {
    const given = props[variant.name];
    // Even a required variant may have no value below its first breakpoint.
    return valuesByRange(variant, given, ranges).map((value) =>
      value === undefined && given ? defaultPosition(variant) : choosePosition(variant, value),
    );
  });
  return ranges.map((_, index) => byVariant.map((positions) => positions[index]!));
}
