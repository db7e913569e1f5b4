import { isGroup, standsForValue, type Group } from "../../data/groups";
import { groupWithBase } from "../tree/groupWithBase";

/** Whether a node is a `shades` result. */
export function isGroupWithBase(node: unknown): node is Group & { base: unknown } {
  return isGroup(node) && standsForValue(node) && Object.hasOwn(node, "base");
}

/** Whether a node has tokens below it. Any other object with its own `toString` is one value. */
export function hasTokens(node: unknown): node is Group {
  return isGroup(node) && (!standsForValue(node) || isGroupWithBase(node));
}

/** A tree of the same shape with other tokens, in order. Arrays stay arrays, and `__proto__` stays a key. */
export function mapTokens(node: unknown, next: () => unknown): unknown {
  if (!hasTokens(node)) return next();
  const members = Object.fromEntries(Object.keys(node).map((key) => [key, mapTokens(node[key], next)]));
  if (isGroupWithBase(node)) return groupWithBase(members as { base: unknown }, Array.isArray(node));
  return Array.isArray(node)
    ? Object.defineProperties([], Object.getOwnPropertyDescriptors(members))
    : members;
}
