import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { groupWithBase } from "../tree/groupWithBase";
import { MAX_DEPTH } from "../tree/limits";
import { isGroup, standsForValue, type Group } from "../tree/paths";

/** Whether a node is a `shades` result. */
export function isGroupWithBase(node: unknown): node is Group & { base: unknown } {
  return isGroup(node) && standsForValue(node) && Object.hasOwn(node, "base");
}

/** Whether a node has tokens below it. Any other object with its own `toString` is one value. */
export function hasTokens(node: unknown): node is Group {
  return isGroup(node) && (!standsForValue(node) || isGroupWithBase(node));
}

/** A tree of the same shape with other tokens. Arrays stay arrays, and `__proto__` stays a key. */
export function mapTokens(
  node: unknown,
  map: (token: unknown, keys: string[]) => unknown,
  keys: string[] = [],
): unknown {
  if (!hasTokens(node)) return map(isGroup(node) ? String(node) : node, keys);
  if (keys.length >= MAX_DEPTH) {
    fail(
      "defineTheme",
      `${quote(keys.join("."))} is nested deeper than ${MAX_DEPTH} levels, or holds itself.`,
    );
  }
  const members = Object.fromEntries(
    Object.entries(node).map(([key, child]) => [key, mapTokens(child, map, [...keys, key])]),
  );
  if (isGroupWithBase(node)) return groupWithBase(members as { base: unknown });
  return Array.isArray(node)
    ? Object.defineProperties([], Object.getOwnPropertyDescriptors(members))
    : members;
}
