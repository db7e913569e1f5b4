import { BARE_URL } from "../../../css/safeText";
import { quote } from "../../../messages/quote";
import { CSS_WIDE_KEYWORD, isBreakpoint } from "../../../theme/model/tokenModel";
import type { Plan } from "../plan/plan";
import { refuse, Unreadable, type Report } from "../../../files/problems";
import { needs } from "../values/convertTokens";
import { Evaluator } from "./Evaluator";
import { findCombinations } from "./findCombinations";
import type { ImportedTheme, Value, Values } from "./importedTheme";
import { keyOf, nameModes, type Mode } from "./nameModes";

/** What some modes change together, beyond what fewer of them do. */
interface Override {
  modes: Mode[];
  changes: Values;
}

// Each combination costs one more conversion of all tokens.
const MAX_COMBINATIONS = 1000;
const MAX_CONVERSIONS = 3_000_000;

const NEVER_APPLIES = new Unreadable("mode", "no choice of modes gives it a value.");

/** As `defineTheme` ranks them: more modes beat fewer, and among as many, later axes beat earlier ones. */
function strongestFirst(overrides: Override[]): Override[] {
  const rank = ({ modes }: Override): number => modes.reduce((sum, { axis }) => sum + 2 ** axis, 0);
  return overrides.toSorted((a, b) => b.modes.length - a.modes.length || rank(b) - rank(a));
}

/** Why a mode can't change one value to another, if it can't. */
function whyFixed({ value: before }: Value, { value }: Value): string | undefined {
  if (CSS_WIDE_KEYWORD.test(String(value)))
    return `is ${quote(value)}, which would apply to its variable and not to the property`;
  if (BARE_URL.test(String(before)) || BARE_URL.test(String(value)))
    return "is another bare URL, which no variable can hold";
  return typeof value === "boolean" && typeof before !== "boolean"
    ? `is ${String(value)}, which no variable can hold`
    : undefined;
}

function groupsAbove({ keys }: Value): string[] {
  return keys.slice(1).map((_, depth) => keys.slice(0, depth + 1).join("."));
}

class ThemeBuilder {
  readonly evaluator: Evaluator;
  readonly defaults: Values;
  readonly overrides: Override[] = [];
  /** The paths that the default lacks, and took from a mode. */
  readonly #adopted = new Set<string>();
  /** The paths of the default's groups. Few themes need them, so they are listed on first use. */
  #groups: Set<string> | undefined;

  constructor(
    plan: Plan,
    private readonly report: Report,
  ) {
    this.evaluator = new Evaluator(plan, report);
    this.defaults = this.evaluator.valuesWith([]);
  }

  /** Whether the default has a group in the place of a value, or a value in the place of one of its groups. */
  #hasOtherShape(value: Value): boolean {
    this.#groups ??= new Set([...this.defaults.values()].flatMap(groupsAbove));
    const isValue = (path: string, depth: number): boolean =>
      this.defaults.get(path)?.keys.length === depth + 1;
    return this.#groups.has(value.keys.join(".")) || groupsAbove(value).some(isValue);
  }

  /** Adds what some modes change, where the overrides so far would give another value than the source does. */
  addOverride(modes: Mode[]): void {
    const values = this.evaluator.valuesWith(modes);
    const { warnings, leftOut } = this.report;
    const name = quote(keyOf(modes));
    const applied = strongestFirst(
      this.overrides.filter((each) => each.modes.every((mode) => modes.includes(mode))),
    );
    // A mode can neither add a token nor remove one, so those are reported.
    for (const [path, { token }] of modes.length === 1 ? this.defaults : []) {
      if (!values.has(path) && !this.#adopted.has(path) && !leftOut.has(token.path))
        warnings.add(`the mode ${name} lacks tokens, and keeps the default's`, { path });
    }

    const changes: Values = new Map();
    for (const [path, entry] of values) {
      const before = this.defaults.get(path);
      const soFar = applied.find((each) => each.changes.has(path))?.changes.get(path) ?? before;
      if (entry.value === soFar?.value || leftOut.has(entry.token.path)) continue;
      if (!before && this.#hasOtherShape(entry)) {
        const problem = `it is one value in one mode, and a group in another. Give it the same shape in ${name} as in the default.`;
        leftOut.add(entry.token, new Unreadable("mode", problem));
      } else if (!before) {
        warnings.add(`the default lacks tokens, and takes those of the mode ${name}`, { path });
        this.defaults.set(path, entry);
        this.#adopted.add(path);
        for (const group of groupsAbove(entry)) this.#groups!.add(group);
      } else if (isBreakpoint(entry.keys)) {
        if (modes.length === 1)
          warnings.add(`a media query can't follow the mode ${name}, so the default's breakpoint holds`, {
            path,
          });
      } else {
        const reason = entry.value !== before.value && whyFixed(before, entry);
        if (reason) leftOut.add(entry.token, new Unreadable("mode", `in the mode ${name} it ${reason}.`));
        else changes.set(path, entry);
      }
    }
    this.overrides.push({ modes, changes });
  }

  /** A token that can't be read in one mode goes from all of them, so that none has a wrong value for it. */
  dropLeftOut(): void {
    const { leftOut } = this.report;
    for (const [path, token] of this.evaluator.absent)
      if (!this.defaults.has(path)) leftOut.add(token, NEVER_APPLIES);
    if (!leftOut.size) return;
    const followers = this.evaluator.followers();
    const causes = new Map(leftOut.paths().map((path) => [path, path]));
    for (const path of causes.keys())
      for (const follower of followers.get(path) ?? []) if (!causes.has(follower)) causes.set(follower, path);
    for (const values of [this.defaults, ...this.overrides.map(({ changes }) => changes)]) {
      for (const [path, { token }] of values) {
        if (!causes.has(token.path)) continue;
        leftOut.add(token, needs(causes.get(token.path)!));
        values.delete(path);
      }
    }
  }
}

/** A brand's file is usually written for light. This names the tokens in which it also takes the place of dark's value. */
function noteLostDark({ axes }: Plan, overrides: Override[], { notes }: Report): void {
  const changesOf = (modes: Mode[]): Values | undefined =>
    overrides.find((each) => keyOf(each.modes) === keyOf(modes))?.changes;
  const alone = overrides.flatMap(({ modes }) => (modes.length === 1 ? modes : []));
  const dark = alone.find(({ name }) => name === "dark");
  if (!dark) return;
  for (const mode of alone.filter(({ axis }) => axis > dark.axis && axes[axis]!.isListed)) {
    const [inDark, inBoth] = [changesOf([dark])!, changesOf([dark, mode])];
    const message = `${quote(mode.name)} replaces the dark values of some tokens with its light ones. To change that, set them in a file for --mode "${mode.name} dark=<file>"`;
    for (const path of changesOf([mode])!.keys())
      if (inDark.has(path) && !inBoth?.has(path)) notes.add(message, { path });
  }
}

function darkModesOf({ axes }: Plan, modes: Mode[], defaultMode: string): string[] {
  const isDefaultDark = axes.some(({ darkContexts, defaultContext }) =>
    darkContexts?.includes(defaultContext),
  );
  const others = modes.filter(({ axis, context }) => axes[axis]!.darkContexts?.includes(context));
  return [...(isDefaultDark ? [defaultMode] : []), ...others.map(({ name }) => name)];
}

/** The default's values, and what each mode and each combination changes in them. */
export function buildTheme(plan: Plan, report: Report): ImportedTheme {
  const { modes, options } = nameModes(plan, report);
  const builder = new ThemeBuilder(plan, report);
  for (const mode of modes) builder.addOverride([mode]);

  let allowed = Math.min(MAX_COMBINATIONS, MAX_CONVERSIONS / builder.defaults.size);
  for (const combination of findCombinations(plan, modes, builder.evaluator)) {
    if (allowed-- < 1) {
      report.warnings.add(
        `there are too many combinations of modes to work out. Where ${combination.length} or more meet, the later axis wins, and the source may say otherwise`,
      );
      break;
    }
    builder.addOverride(combination);
  }
  builder.dropLeftOut();
  noteLostDark(plan, builder.overrides, report);

  if (!builder.defaults.size) refuse("no token can be read.");
  const needed = builder.overrides.filter((each) => each.modes.length === 1 || each.changes.size);
  return {
    tokens: builder.defaults,
    modes: new Map(needed.map((each) => [keyOf(each.modes), each.changes])),
    options,
    groups: builder.evaluator.groups,
    darkModes: darkModesOf(plan, modes, options.defaultMode),
  };
}
