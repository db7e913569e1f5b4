import { MAX_DEPTH } from "./limits";

export type Group = Record<string, unknown>;

/** Whether a node holds tokens. Functions, React components and keyframes are single values. */
export function isGroup(node: unknown): node is Group {
  return typeof node === "object" && node !== null && !("$$typeof" in node || "getName" in node);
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

export function readKeys(root: unknown, keys: readonly string[] | undefined): unknown {
  let node = keys && root;
  for (const key of keys ?? []) node = member(node, key);
  return node;
}

/**
 * Splits a path into the keys that `node` really has. Keys may hold the separator
 * themselves (`"1.5"`), so the longest key that leads somewhere wins.
 */
export function findKeys(node: unknown, path: string, separator = "."): string[] | undefined {
  if (member(node, path) !== undefined) return [path];
  for (let end = path.length; (end = path.lastIndexOf(separator, end - 1)) > 0;) {
    const key = path.slice(0, end);
    const child = member(node, key);
    const rest = isGroup(child) && findKeys(child, path.slice(end + 1), separator);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

export function readPath(root: unknown, path: string, separator?: string): unknown {
  return readKeys(root, findKeys(root, path, separator));
}

/** The path of every token, for suggestions. */
export function* tokenPaths(node: unknown, separator = ".", above: unknown[] = []): Generator<string> {
  if (!isGroup(node) || above.length > MAX_DEPTH || above.includes(node)) return;
  for (const [key, child] of Object.entries(node)) {
    if (!isGroup(child) || standsForValue(child)) yield key;
    for (const rest of tokenPaths(child, separator, [...above, node])) yield key + separator + rest;
  }
}
