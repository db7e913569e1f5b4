import { isBareNumber } from "../../css/lengths";
import { isInLengthGroup } from "../tree/lengthPaths";
import type { Resolver } from "./createResolver";
import type { Resolution, Resolved } from "./resolveToken";
import {
  aliasesOf,
  allAssignments,
  type Alias,
  type Assignment,
  type ThemeToken,
  type TokenModel,
} from "./tokenModel";

// A style object gives a bare number the unit of the property that it stands in. For a variable, `calc()`
// can add a unit. It can't take one away, or tell whether the mode in force gave one. A token that needs
// either gets a twin: a second variable with the same value, always as a number or always as a length.

// Extracted styles also read a constant through a plain twin, where its own variable would mean another thing. Only an
// override declares that one.
type Form = "number" | "length" | "plain";

/** In a variable, these would apply to the variable itself, or be worked out where that is declared. */
export const MEANS_ANOTHER_THING = /^\s*(inherit|initial|unset|revert(-layer)?)\s*$|\bvar\(/i;

export interface TwinNeeds {
  /** The tokens that are bare numbers in only some modes. They need both twins. */
  mixed: Set<ThemeToken>;
  /** The tokens that vary, and were given `px` for the look of a key. They need a number twin. */
  guessed: Set<ThemeToken>;
}

/** The alias that is the whole of a value, with at most a minus. */
export function wholeAlias(assignment: Assignment | undefined): Alias | undefined {
  const [alias, ...rest] = assignment?.segments ?? [];
  return typeof alias === "object" && !rest.length && !alias.unit ? alias : undefined;
}

function lacksUnit({ value, inPixels }: Resolved): boolean {
  return !inPixels && isBareNumber(value);
}

/** Finds the tokens that need twins, from the resolution of each key of `modes`. */
export function findTwinNeeds(
  model: TokenModel,
  { base, followers }: Resolver,
  defaults: Resolution,
  resolutions: ReturnType<Resolver["apply"]>[],
): TwinNeeds {
  const mixed = new Set<ThemeToken>();
  const guessed = new Set<ThemeToken>();
  for (const resolution of resolutions) {
    for (const token of resolution.changed) {
      const [given, other] = [base(token), resolution(token)];
      // Zero is a length as it is. As the default it is multiplied by a pixel, like any other number.
      const needsUnit = Number(other.value) || lacksUnit(defaults(token));
      if (lacksUnit(given) ? !lacksUnit(other) : lacksUnit(other) && needsUnit) mixed.add(token);
      else if (given.inPixels && !isInLengthGroup(given.unitFrom.path.split("."))) guessed.add(token);
    }
  }
  // Modes that are in force together can mix an alias that none of them mixes alone.
  for (const token of mixed) {
    for (const follower of followers.get(token) ?? []) {
      const isCopy = allAssignments(model).some((each) => wholeAlias(each.get(follower))?.target === token);
      if (isCopy && !follower.isLength) mixed.add(follower);
    }
  }
  return { mixed, guessed };
}

type TwinOf = (original: ThemeToken, form: Form) => ThemeToken;

/** Makes each twin once, when it is first asked for. `twins` lists them in that order. */
export function twinMaker(): {
  twinOf: TwinOf;
  twins: Map<ThemeToken, { original: ThemeToken; form: Form }>;
} {
  const byVariable = new Map<string, ThemeToken>();
  const twins = new Map<ThemeToken, { original: ThemeToken; form: Form }>();

  function twinOf(original: ThemeToken, form: Form): ThemeToken {
    if (!original.variable) return original;
    const variable = `${original.variable}_${form}`;
    if (!byVariable.has(variable)) {
      byVariable.set(variable, { ...original, variable, isLength: form === "length" });
      twins.set(byVariable.get(variable)!, { original, form });
    }
    return byVariable.get(variable)!;
  }

  return { twinOf, twins };
}

/** An alias that is the whole value follows its target's twin. */
export function mirror(assignment: Assignment, form: Form, twinOf: TwinOf): Assignment {
  const alias = wholeAlias(assignment);
  if (!alias) return assignment;
  return { ...assignment, segments: [{ ...alias, target: twinOf(alias.target, form) }] };
}

/** Adds the twins to a model, as tokens that are in no tree. */
export function addTwins(model: TokenModel, { mixed, guessed }: TwinNeeds): void {
  const { twinOf, twins } = twinMaker();
  for (const token of model.defaults.keys()) {
    if (mixed.has(token)) twinOf(token, "length");
    if (mixed.has(token) || guessed.has(token)) twinOf(token, "number");
  }
  // A length that aliases a mixed token can't tell either whether to add its unit.
  for (const assignments of mixed.size ? allAssignments(model) : []) {
    for (const [token, assignment] of assignments) {
      if (token.isLength && aliasesOf(assignment).some(({ target }) => mixed.has(target)))
        assignments.set(token, mirror(assignment, "length", twinOf));
    }
  }
  for (const [twin, { original, form }] of twins) {
    for (const assignments of allAssignments(model)) {
      const assignment = assignments.get(original);
      if (assignment) assignments.set(twin, mirror(assignment, form, twinOf));
    }
  }
}
