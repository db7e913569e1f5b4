import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { mapStrings } from "../../../files/json";
import { refuse, type Report } from "../../../files/problems";
import { oneOf, quote } from "../../../messages/quote";
import { MAX_DEPTH } from "../../../theme/tree/limits";
import { lazyTokens, type ModeFlag, type Source } from "../plan/plan";
import { replaceAliases, wholeAlias } from "../source/aliases";
import { mergeAll } from "../source/mergeTrees";
import { flatten } from "../source/tokenSet";
import type { GroupNode, TreeNode } from "../source/tokenTree";
import { mapTree, partsAt, type Part } from "../source/treeParts";

/** The file and the path in it that a target such as `theme.json#schemes.dark` names. */
export function splitTarget(target: string): [file: string, path: string] | undefined {
  const [, file, path] = /^(.+)#([^#]+)$/s.exec(target) ?? [];
  return file && !existsSync(target) && existsSync(file) ? [file, path!] : undefined;
}

/** A part as a tree of its own. It keeps only the keys that a `*` stood for. */
function rooted({ node, keys, wildKeys, type }: Part): GroupNode {
  const typed = { ...node, type: node.type ?? type };
  if (!wildKeys.length && !("children" in node))
    refuse(
      `${node.file}: ${quote(keys.join("."))} is one token, and a mode needs a group. Write *.${keys.at(-1)} to keep its name.`,
    );
  return wildKeys.reduceRight<TreeNode>(
    (child, key) => ({ file: node.file, children: new Map([[key, child]]) }),
    typed,
  ) as GroupNode;
}

/** Makes the function that corrects a tree's aliases into the parts that have moved. `own` are the parts that the tree is made of. */
function aliasMover({ tokens }: Source, moved: Part[]): (tree: GroupNode, own: Part[]) => GroupNode {
  const places = new Map<string, { part: Part; path: string }>();
  for (const part of moved) {
    for (const { keys } of flatten(rooted(part)).tokens.values()) {
      const inside = keys.slice(part.wildKeys.length);
      const place = { part, path: keys.join(".") };
      places.set([...part.keys, ...inside].join("."), place);
      // A plugin of Figma's leaves the mode out of an alias into another collection.
      const withoutMode = [...part.keys.slice(0, -1), ...inside].join(".");
      if (!tokens().has(withoutMode)) places.set(withoutMode, place);
    }
  }

  function move(json: unknown, own: Set<Part>, depth: number): unknown {
    function targetOf(path: string): unknown {
      const place = places.get(path);
      if (!place || depth > MAX_DEPTH) return `{${path}}`;
      // An alias that names another mode means that mode's value, and must not follow the one in force.
      const fixed = !own.has(place.part) && tokens().get(path);
      const isOneStep = fixed && (depth === 0 || wholeAlias(json));
      return isOneStep ? move(fixed.value, own, depth + 1) : `{${fixed ? path : place.path}}`;
    }
    return mapStrings(json, (text) => {
      const path = wholeAlias(text);
      return path ? targetOf(path) : replaceAliases(text, (each) => String(targetOf(each)));
    });
  }

  return (tree, own) => {
    const parts = new Set(own);
    return mapTree(tree, (node) =>
      "children" in node
        ? node
        : {
            ...node,
            value: move(node.value, parts, 0),
            cases: node.cases?.map((each) => ({ ...each, value: move(each.value, parts, 0) })),
          },
    );
  };
}

function divide(source: Source, partsByTarget: Map<string, Part[]>, report: Report): Source[] {
  const moved = [...partsByTarget.values()].flat();
  if (!moved.length) return [source];
  const withMovedAliases = aliasMover(source, moved);
  const nodes = new Set(moved.map(({ node }) => node));
  const without = (tree: GroupNode): GroupNode =>
    mapTree(tree, (node) => (nodes.has(node) ? undefined : node));
  const asSource = (tree: GroupNode): Source => ({ ...source, tree, tokens: lazyTokens(tree) });
  return [
    asSource(withMovedAliases(without(source.tree), [])),
    ...[...partsByTarget].flatMap(([label, parts]) => {
      const tree = withMovedAliases(
        mergeAll(
          parts.map((part) =>
            rooted({ ...part, node: "children" in part.node ? without(part.node) : part.node }),
          ),
          report,
        ),
        parts,
      );
      return parts.length
        ? { ...asSource(tree), label, isSet: true, name: splitTarget(label)![1].normalize() }
        : [];
    }),
  ];
}

/** Takes the parts that flags name, as `theme.json#schemes.dark` does, out of their files. The rest of a file is shared. */
export function withParts(sources: Source[], flags: ModeFlag[], report: Report): Source[] {
  const found = new Map(sources.map((source) => [source, new Map<string, Part[]>()]));
  for (const { name, target } of flags) {
    const [file, path] = splitTarget(target) ?? [];
    const own = file ? sources.filter(({ location }) => location === resolve(file)) : [];
    if (!path || !own.length || own.some((source) => source.isSet && source.name === path.normalize()))
      continue;
    for (const source of own) {
      const start = source.isSet && !path.startsWith("*.") ? `${source.name}.` : "";
      found
        .get(source)!
        .set(target, path.startsWith(start) ? partsAt(source.tree, path.slice(start.length)) : []);
    }
    if (own.every((source) => !found.get(source)!.get(target)!.length)) {
      const groups = own.flatMap((source) => (source.isSet ? source.name : groupPaths(source.tree)));
      refuse(`--mode ${name}: ${file} has no set or group ${quote(path)}. ${oneOf(groups)}`);
    }
  }
  return sources.flatMap((source) => divide(source, found.get(source)!, report));
}

/** The groups of the first two levels, which is where modes usually are. */
function groupPaths({ children }: GroupNode): string[] {
  const groupsIn = (nodes: GroupNode["children"]): [string, GroupNode][] =>
    [...nodes].filter((entry): entry is [string, GroupNode] => "children" in entry[1]);
  return groupsIn(children).flatMap(([key, group]) => [
    key,
    ...groupsIn(group.children).map(([inner]) => `${key}.${inner}`),
  ]);
}
