import { isKeyframes } from "../bridge/keyframes";

export type Group = Record<string, unknown>;

/** Whether a node holds tokens. Functions, React components and keyframes are single values. */
export function isGroup(node: unknown): node is Group {
  return typeof node === "object" && node !== null && !("$$typeof" in node || isKeyframes(node));
}

/** Whether a group also stands for a value, as the result of `shades` does. */
export function standsForValue(group: Group): boolean {
  return Object.hasOwn(group, "toString") && typeof group.toString === "function";
}

/** A group's own member. */
export function member(node: unknown, key: string): unknown {
  return isGroup(node) && Object.hasOwn(node, key) && !(key === "length" && Array.isArray(node))
    ? node[key]
    : undefined;
}
