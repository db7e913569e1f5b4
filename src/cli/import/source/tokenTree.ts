import { MAX_DEPTH, MAX_TOKENS } from "../../../theme/tree/limits";
import { describePlace, refuseLimit, type Unreadable } from "../../../files/problems";
import { textAt } from "../../../files/json";
import type { TokenCase } from "./TokenModes";

export interface Described {
  file: string;
  type?: string | undefined;
  description?: string | undefined;
  deprecated?: string | boolean | undefined;
}

/**
 * How a token was written: with the standard's `$value`, with the `value` of Tokens Studio and Style Dictionary 3,
 * as plain data, as CSS that is finished already, or as a theme's own text that the export has kept.
 */
export type Spelling = "standard" | "legacy" | "plain" | "css" | "own";

export interface TokenNode extends Described {
  /** It is `undefined` for a token that only some modes have. */
  value: unknown;
  cases?: TokenCase[] | undefined;
  spelling: Spelling;
  extensions?: unknown;
  /** An opacity beside the value, which some design systems add. */
  alpha?: unknown;
  /** The keys that its file gives it, where a flag has moved it. They still tell what a bare number measures. */
  origin?: string[] | undefined;
  /** Why it couldn't be read. It stays in the tree, so that it hides any earlier token of its path. */
  unreadable?: Unreadable | undefined;
}

export interface GroupNode extends Described {
  children: Map<string, TreeNode>;
  /** The keys of the group that this one extends. */
  base?: string[] | undefined;
  /** Whether it was an array in the theme that it was exported from. */
  isList?: boolean | undefined;
}

export type TreeNode = TokenNode | GroupNode;

/** The key of a group whose tokens only serve aliases. Those are written as their values, and the group is left out. */
export const UNLISTED = "$unlisted";

export const isUnlisted = (path: string): boolean => path.startsWith(`${UNLISTED}.`);

/** The key of a group's own token. */
export const ROOT = "$root";

// References share their targets, so a small file can stand for a vast tree.
const MAX_STEPS = MAX_TOKENS * 10;

/** Counts the work of one walk, and refuses a tree beyond the limits. */
export function limiter(): (file: string, keys: string[]) => void {
  let steps = 0;
  return (file, keys) => {
    if (++steps > MAX_STEPS)
      refuseLimit(`${file}: its references expand to more than the limit of ${MAX_TOKENS} tokens.`);
    if (keys.length > MAX_DEPTH)
      refuseLimit(
        `${describePlace({ file, path: keys.join(".") })}: it is nested deeper than the limit of ${MAX_DEPTH} levels.`,
      );
  };
}

export function emptyGroup(file: string): GroupNode {
  return { file, children: new Map() };
}

/** A node as a group. A token becomes the `$root` of one. */
export function asGroup(node: TreeNode): GroupNode {
  return "children" in node ? node : { file: node.file, children: new Map([[ROOT, node]]) };
}

/** Puts a token in a tree that is being built from a list. Where it meets a group of its name, it is that one's `$root`. */
export function insertToken(root: GroupNode, keys: string[], token: TokenNode): void {
  limiter()(token.file, keys);
  let group = root;
  for (const key of keys.slice(0, -1)) {
    const next = asGroup(group.children.get(key) ?? emptyGroup(token.file));
    group.children.set(key, next);
    group = next;
  }
  const taken = group.children.get(keys.at(-1)!);
  if (taken && "children" in taken) taken.children.set(ROOT, token);
  else group.children.set(keys.at(-1)!, token);
}

export function someToken(node: TreeNode, test: (token: TokenNode) => boolean): boolean {
  if (!("children" in node)) return test(node);
  for (const child of node.children.values()) if (someToken(child, test)) return true;
  return false;
}

/** The name that a stylesheet's token has in Tailwind's `@theme`, if it is there. */
export function themeNameOf({ spelling, extensions }: TokenNode): string | undefined {
  return spelling === "css" ? textAt(extensions, "themeName") : undefined;
}
