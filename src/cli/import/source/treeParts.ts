import type { GroupNode, TreeNode } from "./tokenTree";

/** A group or a token that a pattern names. */
export interface Part {
  keys: string[];
  /** Those of its keys that a `*` stands for. */
  wildKeys: string[];
  node: TreeNode;
  /** The type that the groups above it give. */
  type: string | undefined;
}

/**
 * What lies at a path such as `schemes.dark`. A key may hold dots itself. A `*` stands for one key or more, and then
 * finds only what has one of `rivals` beside it. So `*.light` doesn't find the weight of a font.
 */
export function partsAt(root: GroupNode, pattern: string, rivals: string[] = []): Part[] {
  const parts = new Map<TreeNode, Part>();
  const tried = new Map<TreeNode, Set<string>>();
  function visit(part: Part, rest: string): void {
    const { node } = part;
    // Several stars could reach one node in very many ways.
    if (tried.get(node)?.has(rest)) return;
    tried.set(node, (tried.get(node) ?? new Set<string>()).add(rest));
    if (!rest) parts.set(node, part);
    if (!rest || !("children" in node)) return;
    for (const [key, child] of node.children) {
      const next = { ...part, keys: [...part.keys, key], node: child, type: node.type ?? part.type };
      const isAlone =
        part.wildKeys.length > 0 &&
        rest === key &&
        rivals.length > 0 &&
        !rivals.some((each) => node.children.has(each));
      if (isAlone) continue;
      if (`${rest}.`.startsWith(`${key}.`)) visit(next, rest.slice(key.length + 1));
      else if (rest.startsWith("*."))
        for (const each of [rest.slice(2), rest]) visit({ ...next, wildKeys: [...part.wildKeys, key] }, each);
    }
  }
  visit({ keys: [], wildKeys: [], node: root, type: undefined }, pattern);
  return [...parts.values()];
}

/** A tree with each node replaced, or dropped where `map` gives `undefined`. A group with nothing left goes too. */
export function mapTree(group: GroupNode, map: (node: TreeNode) => TreeNode | undefined): GroupNode {
  const children = [...group.children].flatMap(([key, child]): [string, TreeNode][] => {
    const mapped = map(child);
    if (!mapped || !("children" in mapped)) return mapped ? [[key, mapped]] : [];
    const inner = mapTree(mapped, map);
    return inner.children.size || inner.base ? [[key, inner]] : [];
  });
  return { ...group, children: new Map(children) };
}
