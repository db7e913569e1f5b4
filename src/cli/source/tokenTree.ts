import { didYouMean } from "../../messages/didYouMean";
import { quote } from "../../messages/quote";
import { describeCycle } from "../../theme/tree/dependencyOrder";
import { MAX_DEPTH, MAX_TOKENS } from "../../theme/tree/limits";
import { describePlace, refuse, type Place } from "./problems";

interface Described {
  file: string;
  type?: string | undefined;
  description?: string | undefined;
  deprecated?: string | boolean | undefined;
}

export interface TokenNode extends Described {
  value: unknown;
  /** Spelled `value`, as Tokens Studio and Style Dictionary 3 do, and not `$value`. */
  isLegacy?: boolean;
  extensions?: unknown;
  /** An opacity beside the value, which some design systems add. */
  alpha?: unknown;
}

export interface GroupNode extends Described {
  children: Map<string, TreeNode>;
  /** The keys of the group that this one extends. */
  base?: string[] | undefined;
}

export type TreeNode = TokenNode | GroupNode;

/** A token in its place, with what it inherits. */
export interface SourceToken extends TokenNode, Place {
  keys: string[];
  groupType: string | undefined;
}

export interface TokenSet {
  tokens: Map<string, SourceToken>;
  groupDescriptions: Map<string, string>;
}

// References share their targets, so a small file can stand for a vast tree.
const MAX_STEPS = MAX_TOKENS * 10;

/** Counts the work of one walk, and refuses a tree beyond the limits. */
export function limiter(): (file: string, keys: string[]) => void {
  let steps = 0;
  return (file, keys) => {
    if (++steps > MAX_STEPS)
      refuse(`${file}: its references expand to more than the limit of ${MAX_TOKENS} tokens.`);
    if (keys.length > MAX_DEPTH)
      refuse(
        `${describePlace({ file, path: keys.join(".") })}: it is nested deeper than the limit of ${MAX_DEPTH} levels.`,
      );
  };
}

/** Groups merge deeply, and a later token replaces an earlier one whole. */
export function mergeTrees(
  earlier: TreeNode | undefined,
  later: TreeNode,
  keys: string[] = [],
  step = limiter(),
): TreeNode {
  if (!earlier) return later;
  step(later.file, keys);
  const type = later.type ?? earlier.type;
  if (!("children" in earlier) && !("children" in later)) return { ...later, type };
  if (!("children" in earlier) || !("children" in later)) {
    refuse(
      `${quote(keys.join("."))} is a token in one place and a group in another: ${earlier.file} and ${later.file}. Rename one.`,
    );
  }
  const children = new Map(earlier.children);
  for (const [key, child] of later.children)
    children.set(key, mergeTrees(children.get(key), child, [...keys, key], step));
  return {
    ...later,
    type,
    children,
    base: later.base ?? earlier.base,
    description: later.description ?? earlier.description,
  };
}

/** Applies each `$extends`, which may name a group from any file. */
function expandBases(root: GroupNode): GroupNode {
  const step = limiter();
  const expanded = new Map<GroupNode, GroupNode>();
  const trail: { group: GroupNode; path: string }[] = [];

  function findBase({ base = [], file }: GroupNode, path: string): GroupNode {
    let found: TreeNode | undefined = root;
    for (const [depth, key] of base.entries()) {
      if (found && "children" in found && found.base && !found.children.has(key))
        found = expand(found, base.slice(0, depth));
      found = found && "children" in found ? found.children.get(key) : undefined;
    }
    if (found && "children" in found) return expand(found, base);
    const hint = found ? "" : didYouMean(base.join("."), root.children.keys());
    return refuse(
      `${describePlace({ file, path })}: it extends ${quote(base.join("."))}, which is no group.${hint}`,
    );
  }

  function expand(group: GroupNode, keys: string[]): GroupNode {
    if (expanded.has(group)) return expanded.get(group)!;
    const path = keys.join(".");
    const start = trail.findIndex((each) => each.group === group);
    if (start >= 0)
      refuse(
        `${group.file}: groups extend each other in a cycle: ${describeCycle([...trail.slice(start).map((each) => each.path), path])}.`,
      );
    if (trail.push({ group, path }) > MAX_DEPTH * 8)
      refuse(`${describePlace({ file: group.file, path })}: too many groups extend each other in a row.`);

    const children = new Map(group.children);
    for (const [key, child] of children)
      if ("children" in child) children.set(key, expand(child, [...keys, key]));
    const own = { ...group, children, base: undefined };
    const merged = group.base ? (mergeTrees(findBase(group, path), own, keys, step) as GroupNode) : own;
    trail.pop();
    expanded.set(group, merged).set(merged, merged);
    return merged;
  }
  return expand(root, []);
}

/** The tokens of one tree, by path. Its `$extends` are left alone. */
export function flatten(root: GroupNode): TokenSet {
  const step = limiter();
  const set: TokenSet = { tokens: new Map(), groupDescriptions: new Map() };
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
      if (node.description) set.groupDescriptions.set(path, node.description);
      node.children.forEach((child, key) => visit(child, [...keys, key], node.type ?? groupType, deprecated));
      return;
    }
    if (set.tokens.has(path))
      refuse(
        `${describePlace({ file, path })}: two tokens have this path, as a name holds a dot. Rename one.`,
      );
    if (set.tokens.size >= MAX_TOKENS)
      refuse(`${file}: there are more tokens than the limit of ${MAX_TOKENS}.`);
    const { value, type, description, isLegacy, extensions, alpha } = node;
    set.tokens.set(path, {
      file,
      path,
      keys,
      value,
      type,
      groupType,
      description,
      deprecated,
      isLegacy,
      extensions,
      alpha,
    });
  }
  visit(root, [], undefined, undefined);
  return set;
}

function mergeAll(trees: GroupNode[]): GroupNode {
  const children = new Map<string, TreeNode>();
  for (const tree of trees) {
    // A file's own type is for its tokens, not for those of the other files.
    for (const [key, child] of tree.children) {
      const typed = tree.type && !child.type ? { ...child, type: tree.type } : child;
      children.set(key, mergeTrees(children.get(key), typed, [key]));
    }
  }
  return { file: trees[0]?.file ?? "", children };
}

/** The tokens of some trees, merged in order. */
export function combine(trees: GroupNode[]): TokenSet {
  return flatten(expandBases(mergeAll(trees)));
}
