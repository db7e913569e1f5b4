import { isBareNumber } from "../../css/lengths";
import { isGroup, type Group } from "../../data/groups";
import { isInLengthGroup, isLengthPath } from "../tree/lengthPaths";

// A provider may hold a theme's plain values, for templates that write `px` after a number. That theme's own helpers are
// written with no `px`, since its variables have one. So they read those numbers with the unit.

const plainGroups = /* @__PURE__ */ new WeakSet<object>();
const adapted = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Notes a tree of plain values by its groups, which last when a provider merges the tree with another. */
export function notePlainValues(tree: unknown): unknown {
  for (const [name, group] of Object.entries(tree as Group))
    if (isGroup(group) && isInLengthGroup([name])) plainGroups.add(group);
  return tree;
}

function inPixels(node: unknown, keys: string[]): unknown {
  if (!isGroup(node))
    return isBareNumber(node) && Number(node) && isLengthPath(keys) ? `${node as number}px` : node;
  const members = Object.entries(node).map(([key, child]) => [key, inPixels(child, [...keys, key])]);
  return Array.isArray(node) ? Object.assign([], Object.fromEntries(members)) : Object.fromEntries(members);
}

/** A context theme as a defined theme's helpers read it. Only the lengths that came of `raw` or `useTokens` change. */
export function withPixels(theme: unknown): unknown {
  if (!isGroup(theme)) return theme;
  if (!adapted.has(theme)) {
    const plain = Object.entries(theme).filter(([, group]) => plainGroups.has(group as object));
    const changed = plain.map(([name, group]) => [name, inPixels(group, [name])]);
    adapted.set(theme, plain.length ? { ...theme, ...Object.fromEntries(changed) } : theme);
  }
  return adapted.get(theme);
}
