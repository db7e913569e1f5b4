import { isGroup, member } from "../../../data/groups";
import type { StyleFunction } from "../../../styles/pieces";
import { prepareStyles } from "../../../styles/prepareStyles";
import { PROP_STYLES, type PropStyles } from "../../../styles/propStyles";
import { readPath, tokenPaths } from "../../../theme/tree/paths";
import { NONE } from "../../../variants/definition/combination";
import { indexVariant } from "../../../variants/definition/indexVariant";

/** What `modifier`, `variants` or `valueFromProp` may give, in the form of a variant. */
export interface Branching {
  helper: PropStyles;
  keys: string[];
  values: unknown[];
  default: unknown;
  /** The styles of each position that some props can choose. */
  branches: [position: number, styles: unknown][];
}

/** The path of every group below a node. */
function groupPaths(node: unknown): string[] {
  return Object.entries(isGroup(node) && !Array.isArray(node) ? node : {}).flatMap(([key, child]) =>
    isGroup(child) ? [key, ...groupPaths(child).map((rest) => `${key}.${rest}`)] : [],
  );
}

function fromKeys(
  helper: PropStyles,
  keys: string[],
  given: unknown,
  stylesOf: (key: string) => unknown,
): Branching {
  const { values, positions } = indexVariant(helper.kind, "", keys, given);
  const branches = values.map((value, index): Branching["branches"][0] => [
    index + 1,
    stylesOf(String(value)),
  ]);
  return {
    helper,
    keys,
    values,
    // The styles around it may not be chosen, so nothing of it is required.
    default: given ?? (given === null || !positions.has(undefined) ? null : undefined),
    branches: helper.kind === "modifier" ? branches : [[NONE, undefined], ...branches],
  };
}

/** Reads a helper's definition, if it has one. `isStatement` says that it stands where a whole declaration would. */
export function branchingOf(piece: StyleFunction, isStatement: boolean): Branching | undefined {
  const helper = Reflect.get(piece, PROP_STYLES) as PropStyles | undefined;
  if (!helper) return undefined;
  if (helper.kind === "modifier")
    return fromKeys(helper, ["true"], undefined, (key) => key === "true" && prepareStyles(helper.styles));
  if (helper.kind === "variants") {
    const { map, defaultValue } = helper;
    return fromKeys(helper, Object.keys(map), defaultValue, (key) => prepareStyles(member(map, key)));
  }
  const group = readPath(helper.theme, helper.group);
  const keys = helper.hasObjects && isStatement ? groupPaths(group) : [...tokenPaths(group)];
  return fromKeys(
    helper,
    keys,
    null,
    (key) => keys.includes(key) && piece({ [helper.prop]: key, theme: {} }),
  );
}
