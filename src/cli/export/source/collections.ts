import { reach } from "../../../data/listMaps";
import { refuse } from "../../../files/problems";
import { plainCss, type Resolution } from "../../../theme/model/resolveToken";
import { allAssignments, type Assignment, type ThemeToken } from "../../../theme/model/tokenModel";
import { wholeAlias } from "../../../theme/model/unitTwins";
import { appliedKeys, type Axis } from "../../../theme/modes/settings";
import type { SourceTheme } from "./sourceTheme";
import { workOut } from "./workOut";

// Other tools switch each list of modes on its own, and have nothing like the key "globex dark". So axes that decide a
// token together are joined into one collection, which has a context for each of their combinations.

const MAX_CONTEXTS = 1000;

export interface Collection {
  axes: Pick<Axis, "name" | "modes">[];
  /** A mode of each axis, for every combination. The defaults come first. */
  contexts: string[][];
  /** The tokens that it may change. */
  tokens: ThemeToken[];
}

/** A token where some keys of `modes` apply. */
export interface Entry {
  assignment: Assignment;
  /** The token that it stands for, where it is no more than an alias. */
  target: ThemeToken | undefined;
  /** Its worked-out CSS. */
  text: string;
}

/** The token that an assignment stands for, where that has the same value and unit. */
function plainTarget(
  { resolver }: SourceTheme,
  token: ThemeToken,
  assignment: Assignment,
): ThemeToken | undefined {
  const alias = wholeAlias(assignment);
  const gainsUnit = alias && token.isLength && /^-?[\d.]+$/.test(plainCss(resolver.base(alias.target)));
  return alias?.isNegated || gainsUnit ? undefined : alias?.target;
}

export function isDarkIn(
  { settings: { axes, modeNames, colorSchemes } }: SourceTheme,
  names: string[],
): boolean {
  const inForce = axes.length
    ? axes.map(({ modes }) => modes.find((mode) => names.includes(mode)) ?? modes[0])
    : [modeNames[0], ...names];
  return inForce.flatMap((mode) => colorSchemes.get(mode) ?? []).pop() === "dark";
}

/** Makes the function that gives each token with some keys applied. */
export function entriesWith(
  theme: SourceTheme,
  keys: string[],
  isDark: boolean,
): (token: ThemeToken) => Entry {
  const { model, resolver } = theme;
  const resolution: Resolution = resolver.apply(keys);
  return (token) => {
    const key = keys.findLast((each) => model.modes.get(each)!.has(token));
    const assignment = (key === undefined ? model.defaults : model.modes.get(key)!).get(token)!;
    return {
      assignment,
      target: plainTarget(theme, token, assignment),
      text: workOut(plainCss(resolution(token)).trim(), isDark),
    };
  };
}

export function entriesIn(theme: SourceTheme, names: string[]): (token: ThemeToken) => Entry {
  return entriesWith(theme, appliedKeys(theme.settings, names), isDarkIn(theme, names));
}

/** The modes that a token's written value depends on, and whether the order of the axes is enough to choose among them. */
function dependenceOf(theme: SourceTheme, token: ThemeToken): { modes: string[]; isJoint: boolean } {
  const { model, settings, resolver } = theme;
  const assignmentsOf = (each: ThemeToken): Assignment[] =>
    allAssignments(model).flatMap((all) => all.get(each) ?? []);
  const isWorkedOut = assignmentsOf(token).some((each) => each.segments && !plainTarget(theme, token, each));
  const sources = [...(isWorkedOut ? reach([token], resolver.targets) : [token])];
  const keys = settings.modeKeys.filter(({ key }) => sources.some((each) => model.modes.get(key)!.has(each)));
  const followsScheme = sources
    .flatMap(assignmentsOf)
    .some(({ value }) => /light-dark\(/i.test(String(value)));
  return {
    modes: [...keys.flatMap(({ modes }) => modes), ...(followsScheme ? settings.colorSchemes.keys() : [])],
    isJoint: isWorkedOut || followsScheme || keys.some(({ modes }) => modes.length > 1),
  };
}

/** With `needsOneHome`, no token is in two collections. Otherwise a later collection wins, as a later axis does. */
export function collectionsOf(theme: SourceTheme, tokens: ThemeToken[], needsOneHome: boolean): Collection[] {
  const { settings } = theme;
  const axes: Collection["axes"] = settings.axes.length
    ? settings.axes
    : [{ name: "mode", modes: settings.modeNames }];
  const uses = tokens.map((token) => {
    const { modes, isJoint } = dependenceOf(theme, token);
    return { token, isJoint, axes: axes.filter((axis) => axis.modes.some((mode) => modes.includes(mode))) };
  });

  let groups = axes.map((axis) => [axis]);
  const touchedBy = (use: (typeof uses)[0]): typeof groups =>
    groups.filter((group) => group.some((axis) => use.axes.includes(axis)));
  // A joined collection has no one place in the order of the axes, so it can't share a token with another.
  const mustJoin = (use: (typeof uses)[0]): boolean =>
    touchedBy(use).length > 1 &&
    (needsOneHome || use.isJoint || touchedBy(use).some((group) => group.length > 1));
  for (let use = uses.find(mustJoin); use; use = uses.find(mustJoin)) {
    const touched = touchedBy(use);
    const joined = axes.filter((axis) => touched.flat().includes(axis));
    groups = groups.flatMap((group) =>
      group === touched[0] ? [joined] : touched.includes(group) ? [] : [group],
    );
  }

  return groups.map((group) => {
    if (group.reduce((product, { modes }) => product * modes.length, 1) > MAX_CONTEXTS)
      refuse(
        `the axes ${group.map(({ name }) => name).join(", ")} decide some tokens together, and have more than ${MAX_CONTEXTS} combinations.`,
      );
    return {
      axes: group,
      contexts: group.reduce<string[][]>(
        (some, { modes }) => some.flatMap((names) => modes.map((mode) => [...names, mode])),
        [[]],
      ),
      tokens: uses.flatMap((use) => (use.axes.some((axis) => group.includes(axis)) ? use.token : [])),
    };
  });
}
