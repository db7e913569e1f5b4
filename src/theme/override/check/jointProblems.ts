// These problems come of several values together, each of which is right alone.
import { quote } from "../../../messages/quote";
import type { CheckedTheme } from "../../defined/checkTheme";
import { aliasesOf, type Assignment, type ThemeToken } from "../../model/tokenModel";
import type { Axis } from "../../modes/settings";
import { layeredCases } from "../layer/layeredCases";
import type { Layer } from "../layer/mergeChanges";
import { AS_GIVEN } from "../../defined/overrideForm";
import type { ReadChange } from "./readChanges";

// An override's aliases multiply a value's size as they lead to one another.
const MAX_ALIASES = 12;

const targetsOf = (assignment: Assignment): ThemeToken[] => aliasesOf(assignment).map(({ target }) => target);

/** Why a change's aliases can't be followed, if they can't. The aliases of all modes count together. */
export function aliasProblem(
  house: CheckedTheme,
  layer: Layer,
  { key, token }: ReadChange,
): string | undefined {
  const first = targetsOf(layer.assignments.get(key)!.get(token)!);
  const reached = new Set(first);
  let count = first.length;
  for (const each of reached) {
    if (each === token) return "It is an alias that leads back to itself.";
    const cases = layeredCases(house, layer, each);
    count += Math.max(...cases.map(({ assignment, isOwn }) => (isOwn ? targetsOf(assignment).length : 0)));
    if (count > MAX_ALIASES) return `It leads to more than ${MAX_ALIASES} aliases.`;
    for (const { assignment } of cases) targetsOf(assignment).forEach((target) => reached.add(target));
  }
  return undefined;
}

/** Whether an axis would need two modes at once for two lists of modes. */
function clash(axes: Axis[], some: string[], others: string[]): boolean {
  return some.some((one) =>
    others.some(
      (other) => one !== other && axes.some(({ modes }) => modes.includes(one) && modes.includes(other)),
    ),
  );
}

/** Says which of the theme's own modes set a token again, so that a change doesn't show there. */
export function maskedProblem(
  house: CheckedTheme,
  layer: Layer,
  { key, token }: ReadChange,
): string | undefined {
  const { axes } = layer.settings;
  // With no axes, modes have no order of strength.
  if (!axes.length && key !== AS_GIVEN) return undefined;
  const cases = layeredCases(house, layer, token);
  const [own, ...stronger] = cases.slice(cases.findIndex((each) => each.key === key));
  const masking = stronger.filter(({ modes, isOwn }, index) => {
    const inForce = [...own!.modes, ...modes];
    const isCovered = stronger.some(
      (other, place) => place > index && other.isOwn && other.modes.every((mode) => inForce.includes(mode)),
    );
    return !isOwn && !isCovered && !clash(axes, own!.modes, modes);
  });
  const names = masking.map((each) => quote(each.key)).join(", ");
  return names
    ? `It applies, but the theme has its own value in ${names}. Give one for each of these modes too.`
    : undefined;
}
