import { isBareNumber } from "../../css/lengths";
import { isGroup, member, type Group } from "../../data/groups";
import { isInLengthGroup, isLengthPath } from "../tree/lengthPaths";
import { readKeys } from "../tree/paths";

// A provider may hold a theme's plain values, for templates that write `px` after a number. That theme's own helpers are
// written with no `px`, since its variables have one. So they read those numbers with the unit.

const plainGroups = /* @__PURE__ */ new WeakSet<object>();

/** Notes a tree of plain values by its groups, which last when a provider merges the tree with another. */
export function notePlainValues(tree: unknown): unknown {
  for (const [name, group] of Object.entries(tree as Group))
    if (isGroup(group) && isInLengthGroup([name])) plainGroups.add(group);
  return tree;
}

/** Reads a context theme for a defined theme's helpers. Only the lengths that came of `raw` or `useTokens` change. */
export function readWithPixels(theme: unknown, keys: string[] | undefined): unknown {
  const node = readKeys(theme, keys);
  const isPlain = isBareNumber(node) && plainGroups.has(member(theme, keys![0]!) as object);
  return isPlain && Number(node) && isLengthPath(keys!) ? `${node as number}px` : node;
}
