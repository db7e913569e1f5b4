import { isGroup, member } from "../../../data/groups";
import type { StyleFunction } from "../../../styles/pieces";
import { prepareStyles } from "../../../styles/prepareStyles";
import { PROP_STYLES, type PropStyles } from "../../../styles/propStyles";
import type { TokenRead } from "../../../theme/tokens/tokenReads";
import { readPath, tokenPaths } from "../../../theme/tree/paths";
import { NONE } from "../../../variants/definition/combination";
import { indexVariant } from "../../../variants/definition/indexVariant";

/** What a function of the props may give, as its source tells. */
export interface Choice {
  kind: "choice";
  /** The prop that it reads first. */
  prop: string;
  /** An expression of `props` that gives a key. */
  code: string;
  byKey: Map<string, unknown>;
  /** The styles for any other key, in a list. That is empty where there can be no other key. */
  otherwise: unknown[];
}

export type Followed = { styles: unknown; choice?: undefined } | { choice: Choice };

/** Reads the user's own functions. Its methods throw `NotStatic`, with a message that says what the function does. */
export interface Follower {
  /** It gives nothing for a function whose source it lacks. */
  follow: (piece: StyleFunction) => Followed | undefined;
  /** Writes the tokens that its functions gave into some whole statements. */
  fill: (text: string) => string;
  reads: TokenRead[];
  hasFollowed: boolean;
  readsTheme: boolean;
}

/** Stands in some styles for a part that is unknown. It is skipped as any function is that can't be followed. */
export const LEFT_OUT = (): undefined => undefined;

/** Whatever chooses among styles by the props. */
export type Chooser = PropStyles | Choice;

/** What a chooser may give, in the form of a variant. */
export interface Branching {
  helper: Chooser;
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
  helper: Chooser,
  keys: string[],
  given: unknown,
  stylesOf: (key: string) => unknown,
): Branching {
  const { values, positions } = indexVariant(helper.kind, "", keys, given);
  const branches = values.map((value, index): Branching["branches"][0] => [
    index + 1,
    stylesOf(String(value)),
  ]);
  const isComplete = helper.kind === "modifier" || (helper.kind === "choice" && !helper.otherwise.length);
  return {
    helper,
    keys,
    values,
    // The styles around it may not be chosen, so nothing of it is required.
    default: given ?? (given === null || !positions.has(undefined) ? null : undefined),
    branches: isComplete ? branches : [[NONE, helper.kind === "choice" && helper.otherwise[0]], ...branches],
  };
}

export function branchingOfChoice(choice: Choice): Branching {
  const { byKey, otherwise } = choice;
  return fromKeys(choice, [...byKey.keys()], null, (key) => (byKey.has(key) ? byKey.get(key) : otherwise[0]));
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

/** Whether one reader can serve two choosers. */
export function readAlike(a: Chooser, b: Chooser): boolean {
  if (a.kind === "choice") return b.kind === "choice" && a.code === b.code;
  return a === b || (a.kind === "modifier" && b.kind === "modifier" && a.prop === b.prop);
}
