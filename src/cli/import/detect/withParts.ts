import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { refuse, type Report } from "../../../files/problems";
import { oneOf, quote } from "../../../messages/quote";
import { lazyTokens, type ModeFlag, type Source } from "../plan/plan";
import { expandBases } from "../source/expandBases";
import { mergeAll } from "../source/mergeTrees";
import { flatten } from "../source/tokenSet";
import type { GroupNode, TreeNode } from "../source/tokenTree";
import { mapTree, partsAt, type Part } from "../source/treeParts";
import { AliasMover, type Moved } from "./moveAliases";

/** What one flag names in one source. */
interface Found {
  flag: ModeFlag;
  source: Source;
  parts: Part[];
}

/** The file and the path in it that a target such as `theme.json#schemes.dark` names. */
function splitTarget(target: string): [file: string, path: string] | undefined {
  const [, file, path] = /^(.+)#([^#]+)$/s.exec(target) ?? [];
  return file && !existsSync(target) && existsSync(file) ? [file, path!] : undefined;
}

const withTree = (source: Source, tree: GroupNode): Source => ({ ...source, tree, tokens: lazyTokens(tree) });

/** The groups of the first two levels, which is where modes usually are. */
function groupPaths({ children }: GroupNode): string[] {
  const groupsIn = (nodes: GroupNode["children"]): [string, GroupNode][] =>
    [...nodes].filter((entry): entry is [string, GroupNode] => "children" in entry[1]);
  return groupsIn(children).flatMap(([key, group]) => [
    key,
    ...groupsIn(group.children).map(([inner]) => `${key}.${inner}`),
  ]);
}

function findParts(flag: ModeFlag, flags: ModeFlag[], sources: Source[]): Found[] {
  const [file, path] = splitTarget(flag.target) ?? [];
  const own = file ? sources.filter(({ location }) => location === resolve(file)) : [];
  if (!path || !own.length || own.some((source) => source.isSet && source.name === path.normalize()))
    return [];

  const rivals = flags.flatMap(
    ({ name, target }) => (name !== flag.name && /#.*\*\.([^*]+)$/.exec(target)?.[1]) || [],
  );
  const found = own.map((source) => {
    const start = source.isSet && !path.startsWith("*.") ? `${source.name}.` : "";
    return {
      flag,
      source,
      parts: path.startsWith(start) ? partsAt(source.tree, path.slice(start.length), rivals) : [],
    };
  });
  if (found.every(({ parts }) => !parts.length)) {
    const groups = own.flatMap((source) => (source.isSet ? source.name : groupPaths(source.tree)));
    refuse(`--mode ${flag.name}: ${file} has no set or group ${quote(path)}. ${oneOf(groups)}`);
  }
  return found.filter(({ parts }) => parts.length);
}

function withOrigins(node: TreeNode, origin: string[], taken: Set<TreeNode>): TreeNode {
  if (!("children" in node)) return { ...node, origin };
  const own = [...node.children].filter(([, child]) => !taken.has(child));
  return {
    ...node,
    children: new Map(own.map(([key, child]) => [key, withOrigins(child, [...origin, key], taken)])),
  };
}

/** A part as a tree of its own, without the other parts inside it. It keeps only the keys that a `*` stood for. */
function rooted({ node, keys, wildKeys, type }: Part, taken: Set<TreeNode>): GroupNode {
  if (!wildKeys.length && !("children" in node))
    refuse(
      `${node.file}: ${quote(keys.join("."))} is one token, and a mode needs a group. Write *.${keys.at(-1)} to keep its name.`,
    );
  return wildKeys.reduceRight<TreeNode>(
    (child, key) => ({ file: node.file, children: new Map([[key, child]]) }),
    { ...withOrigins(node, keys, taken), type: node.type ?? type },
  ) as GroupNode;
}

function movedTokens(found: Found[], sources: Source[], taken: Set<TreeNode>): Map<string, Moved> {
  const moved = new Map<string, Moved>();
  for (const { flag, parts } of found) {
    for (const part of parts) {
      for (const token of flatten(rooted(part, taken)).tokens.values()) {
        moved.set(token.origin!.join("."), { token, mode: flag.name });
        // A plugin of Figma's leaves the mode out of an alias into another collection.
        const withoutMode = token.origin!.toSpliced(part.keys.length - 1, 1).join(".");
        if (!sources.some(({ tokens }) => tokens().has(withoutMode)))
          moved.set(withoutMode, { token, mode: undefined });
      }
    }
  }
  return moved;
}

/** A part may extend its neighbour, which is about to move. */
function withOwnBases(source: Source, flags: ModeFlag[], report: Report): Source {
  const extendsOwn = ({ node }: Part): boolean =>
    "children" in node && source.tree.children.has(node.base?.[0] ?? "");
  const parts = flags.flatMap(({ target }) => partsAt(source.tree, splitTarget(target)?.[1] ?? "\0"));
  return parts.some(extendsOwn) ? withTree(source, expandBases(source.tree, report)) : source;
}

/** Takes the parts that flags name, as `theme.json#schemes.dark` does, out of their files. The rest of a file is shared. */
export function withParts(given: Source[], flags: ModeFlag[], report: Report): Source[] {
  const sources = given.map((source) => withOwnBases(source, flags, report));
  const found = flags.flatMap((flag) => findParts(flag, flags, sources));
  if (!found.length) return given;
  const taken = new Set(found.flatMap(({ parts }) => parts.map(({ node }) => node)));
  const mover = new AliasMover(movedTokens(found, sources, taken));

  const rests = sources.map((source) =>
    withTree(
      source,
      mover.move(
        mapTree(source.tree, (node) => (taken.has(node) ? undefined : node)),
        undefined,
      ),
    ),
  );
  const modes = found.map(({ flag: { name, target }, source, parts }) => ({
    ...withTree(
      source,
      mover.move(
        mergeAll(
          parts.map((part) => rooted(part, taken)),
          report,
        ),
        name,
      ),
    ),
    name: splitTarget(target)![1].normalize(),
    label: target,
    isSet: true,
    isPart: true,
  }));
  const { source } = found[0]!;
  return [...rests, withTree(source, mover.unlisted(source.file)), ...modes];
}
