import { isGroup, standsForValue, type Group } from "../../data/groups";
import { groupWithBase } from "../tree/groupWithBase";
import type { IndexNode, ThemeToken } from "./tokenModel";

/** Whether a node is a `shades` result. */
export function isGroupWithBase(node: unknown): node is Group & { base: unknown } {
  return isGroup(node) && standsForValue(node) && Object.hasOwn(node, "base");
}

/**
 * Whether a node has tokens below it. Any other object with its own `toString` is one value. So is a literal list or
 * instance, such as a `css` block, which a mode replaces whole.
 */
export function hasTokens(node: unknown, isLiteral: boolean): node is Group {
  if (!isGroup(node) || standsForValue(node)) return isGroupWithBase(node);
  return !isLiteral || [Object.prototype, null].includes(Object.getPrototypeOf(node));
}

/** A tree of the same shape with other tokens. Arrays stay arrays, and `__proto__` stays a key. */
export function mapTokens(
  { value, token, children }: IndexNode,
  valueOf: (token: ThemeToken) => unknown,
): unknown {
  if (!children) return valueOf(token!);
  const members = Object.fromEntries([...children].map(([key, child]) => [key, mapTokens(child, valueOf)]));
  if (isGroupWithBase(value)) return groupWithBase(members as { base: unknown }, Array.isArray(value));
  return Array.isArray(value)
    ? Object.defineProperties([], Object.getOwnPropertyDescriptors(members))
    : members;
}
