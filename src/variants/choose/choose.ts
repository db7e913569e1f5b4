import { isGroup, member, type Group } from "../../data/groups";
import { didYouMean } from "../../messages/didYouMean";
import { oneOf, quote } from "../../messages/quote";
import { warnOnce } from "../../messages/warn";
import { NONE } from "../definition/combination";
import type { Variant } from "../definition/indexVariant";
import { CONTAINER, VIEWPORT, type Range } from "../definition/ranges";

export function defaultPosition(variant: Variant): number {
  return variant.positions.get(undefined) ?? NONE;
}

function likelyCause(value: unknown, missingRoot: string | undefined): string {
  if (value === undefined && missingRoot)
    return ` This part is outside ${missingRoot}, which would pass it down.`;
  return value && typeof value === "object"
    ? " An object needs the `responsive` option. One with @ keys needs `containers`."
    : "";
}

/** The position that a prop's value chooses. An unknown value warns, and takes the default. */
export function choosePosition(variant: Variant, value: unknown): number {
  const position = variant.positions.get(value);
  if (position === undefined && process.env.NODE_ENV !== "production") {
    const problem = value == null ? "is required and got no value" : `has no value ${quote(value)}`;
    warnOnce(
      variant,
      problem,
      ({ missingRoot }) =>
        `${variant.helperName}: ${quote(variant.name)} ${problem}. ${oneOf(variant.values)}${likelyCause(value, missingRoot)}`,
    );
  }
  return position ?? defaultPosition(variant);
}

function warnOfUnusedKeys(variant: Variant, byWidth: Group, ranges: Range[][]): void {
  const namesOf = (some: Range[]): string[] => some.flatMap((range) => range.names);
  const known = [...new Set(namesOf(ranges.flat()))];
  const followed = namesOf(ranges[widthFollowedBy(byWidth)]!);
  for (const name of Object.keys(byWidth).filter((key) => !followed.includes(key))) {
    warnOnce(variant, `breakpoint ${name}`, () => {
      const cause = known.includes(name)
        ? " One prop follows either the viewport or a container, and this one has a key with @."
        : `${didYouMean(name, known)} ${oneOf(known)}`;
      return `${variant.helperName}: ${quote(variant.name)} skips the breakpoint ${quote(name)}.${cause}`;
    });
  }
}

/** Whether a prop's object follows the viewport or a container. */
export function widthFollowedBy(byWidth: Group): number {
  return Object.keys(byWidth).some((key) => key[0] === "@") ? CONTAINER : VIEWPORT;
}

/** An object's value in each range. A value holds from its breakpoint up to the next one given. */
export function valuesByRange(variant: Variant, byWidth: Group, ranges: Range[][]): unknown[] {
  let value: unknown;
  let used = 0;
  const values = ranges[widthFollowedBy(byWidth)]!.map(({ names }) => {
    for (const name of names) {
      const chosen = member(byWidth, name);
      if (chosen === undefined) continue;
      value = chosen;
      used++;
    }
    return value;
  });
  // Reading `process.env` is slow in Node, so it waits until a key was left unused.
  if (used < Object.keys(byWidth).length && process.env.NODE_ENV !== "production")
    warnOfUnusedKeys(variant, byWidth, ranges);
  return values;
}

/** What a prop chooses: a position, or the width that it follows and then a position for each range. */
export type Choice = number | [width: number, ...positions: number[]];

/** `ranges` are those that the variant may follow, where it takes an object. */
export function chooseValue(variant: Variant, given: unknown, ranges: Range[][] | undefined): Choice {
  if (!ranges || !isGroup(given)) return choosePosition(variant, given);
  // Even a required variant may have no value below its first breakpoint.
  const positions = valuesByRange(variant, given, ranges).map((value) =>
    value === undefined ? defaultPosition(variant) : choosePosition(variant, value),
  );
  return [widthFollowedBy(given), ...positions];
}
