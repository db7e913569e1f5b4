import { MAX_TOKENS } from "../../../theme/tree/limits";
import { expandBases } from "./expandBases";
import { mergeAll } from "./mergeTrees";
import { refuseLimit, Unreadable, type Place, type Report } from "../../../files/problems";
import { valueIn } from "./TokenModes";
import { limiter, type Described, type GroupNode, type TokenNode, type TreeNode } from "./tokenTree";

/** A token in its place, with what it inherits. */
export interface SourceToken extends TokenNode, Place {
  keys: string[];
  groupType: string | undefined;
}

export type GroupFacts = Pick<GroupNode, "description" | "isList">;

export interface TokenSet {
  tokens: Map<string, SourceToken>;
  /** The tokens that only other modes have. */
  absent: SourceToken[];
  /** The groups that have a description, or are lists. */
  groups: Map<string, GroupFacts>;
}

const SHARED_PATH = new Unreadable("value", "two tokens have this path, as a name holds a dot. Rename one.");

/** The tokens of one tree, by path, with the values that they have where some contexts are in force. */
export function flatten(root: GroupNode, inForce?: Set<string>): TokenSet {
  const step = limiter();
  const set: TokenSet = { tokens: new Map(), absent: [], groups: new Map() };
  function visit(
    node: TreeNode,
    keys: string[],
    groupType: string | undefined,
    inherited: Described["deprecated"],
  ): void {
    const { file } = node;
    step(file, keys);
    const path = keys.join(".");
    const deprecated = node.deprecated ?? inherited;
    if ("children" in node) {
      if (node.description || node.isList)
        set.groups.set(path, { description: node.description, isList: node.isList });
      node.children.forEach((child, key) =>
        visit(child, keys.concat(key), node.type ?? groupType, deprecated),
      );
      return;
    }
    if (set.tokens.size >= MAX_TOKENS)
      refuseLimit(`${file}: there are more tokens than the limit of ${MAX_TOKENS}.`);
    const { cases, type, description, spelling, extensions, alpha, origin } = node;
    const value = inForce ? valueIn(inForce, node.value, cases) : node.value;
    const unreadable = set.tokens.has(path) ? SHARED_PATH : node.unreadable;
    const token = {
      file,
      path,
      keys,
      value,
      cases,
      type,
      groupType,
      description,
      deprecated,
      spelling,
      extensions,
      alpha,
      origin,
      unreadable,
    };
    if (inForce && cases && value === undefined) set.absent.push(token);
    else set.tokens.set(path, token);
  }
  visit(root, [], undefined, undefined);
  return set;
}

/** The tokens of some trees, merged in order. */
export function combine(trees: GroupNode[], inForce: Set<string>, report: Report): TokenSet {
  return flatten(expandBases(mergeAll(trees, report), report), inForce);
}
