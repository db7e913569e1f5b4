import { isInLengthGroup } from "../css/lengthKeys";
import { isBareNumber } from "../css/lengths";
import type { Resolution, Resolved } from "./resolveTokens";
import { aliasesOf, type Assignment, type ThemeToken, type TokenModel } from "./tokenModel";

// A style object gives a bare number the unit of the property that it stands in. For a variable, `calc()`
// can add a unit. It can't take one away, or tell whether the mode in force gave one. A token that needs
// either gets a twin: a second variable with the same value, always as a number or always as a length.

type Form = "number" | "length";

/** The twins that a token needs, given its value in each mode. */
function formsNeeded(token: ThemeToken, values: Resolved[]): Form[] {
  const [first] = values as [Resolved];
  const isSame = ({ value, inPixels }: Resolved): boolean =>
    value === first.value && inPixels === first.inPixels;
  if (!token.variable || values.every(isSame)) return [];
  // Zero is a length as it is. As the default it is multiplied by a pixel, like any other number.
  const lacksUnit = (each: Resolved): boolean => !each.inPixels && isBareNumber(each.value);
  const needsUnit = lacksUnit(first) || values.some((each) => lacksUnit(each) && Number(each.value));
  if (needsUnit && !values.every(lacksUnit)) return ["length", "number"];
  return first.inPixels && !isInLengthGroup(first.unitFrom.path.split(".")) ? ["number"] : [];
}

/** Adds the twins that the tokens need to a model, and gives the mixed ones: those that are bare numbers in only some modes. */
export function addTwins(
  model: TokenModel,
  resolutions: Resolution[],
): { mixed: Set<ThemeToken>; count: number } {
  const twins = new Map<string, ThemeToken>();
  const waiting: [original: ThemeToken, twin: ThemeToken, form: Form][] = [];

  function twinOf(original: ThemeToken, form: Form): ThemeToken {
    if (!original.variable) return original;
    const variable = `${original.variable}_${form}`;
    if (!twins.has(variable)) {
      twins.set(variable, { ...original, variable, isLength: form === "length" });
      waiting.push([original, twins.get(variable)!, form]);
    }
    return twins.get(variable)!;
  }

  /** An alias that is the whole value follows its target's twin. */
  function mirror(assignment: Assignment, form: Form): Assignment {
    const [alias, ...rest] = assignment.segments ?? [];
    if (typeof alias !== "object" || rest.length || alias.unit) return assignment;
    return { ...assignment, segments: [{ ...alias, target: twinOf(alias.target, form) }] };
  }

  const mixed = new Set<ThemeToken>();
  for (const token of model.defaults.keys()) {
    const forms = formsNeeded(
      token,
      resolutions.map((resolution) => resolution.get(token)!),
    );
    for (const form of forms) twinOf(token, form);
    if (forms.includes("length")) mixed.add(token);
  }
  const allAssignments = [model.defaults, ...model.modes.values()];
  // A length that aliases a mixed token can't tell either whether to add its unit.
  for (const assignments of mixed.size ? allAssignments : []) {
    for (const [token, assignment] of assignments) {
      if (token.isLength && aliasesOf(assignment).some(({ target }) => mixed.has(target)))
        assignments.set(token, mirror(assignment, "length"));
    }
  }
  for (const [original, twin, form] of waiting) {
    for (const assignments of allAssignments) {
      const assignment = assignments.get(original);
      if (assignment) assignments.set(twin, mirror(assignment, form));
    }
  }
  return { mixed, count: twins.size };
}
