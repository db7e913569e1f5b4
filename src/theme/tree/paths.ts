import { isGroup, member, standsForValue } from "../../data/groups";
import { MAX_DEPTH } from "./limits";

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
