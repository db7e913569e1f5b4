import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readStylesheets } from "../dialects/css/readStylesheets";
import { readFigmaDumps } from "../dialects/figma/readFigmaDumps";
import type { Dialect } from "../dialects/dialectOf";
import type { Document } from "../read/files";
import { readPlain } from "../read/plain";
import { readTheo } from "../dialects/theo";
import { readTokenList } from "../dialects/tokenList";
import { lazyTokens, type Flags, type ModeFlag, type Source } from "../plan/plan";
import { at, type JsonObject } from "../../../files/json";
import type { TreeReader } from "../read/TreeReader";
import type { GroupNode, TreeNode } from "../source/tokenTree";
import type { TokenFile } from "./chooseFiles";
import { figmaModeName } from "./figma";
import { looksLikeSets } from "./studio";
import { withParts } from "./withParts";

function treeOf({ document, dialect }: TokenFile, reader: TreeReader): GroupNode {
  const json = document.json as JsonObject;
  if (dialect === "theo") return readTheo(document, reader.documents);
  if (dialect === "list") return readTokenList(document, reader);
  return dialect === "plain" ? readPlain(json, document.file, reader.report) : reader.read(json, document);
}

function mayHoldTokens(node: TreeNode): boolean {
  return !("children" in node) || !!node.base || [...node.children.values()].some(mayHoldTokens);
}

/** A file as one source, or as one for each of its sets. */
function sourcesIn(
  { name, location, document, dialect }: TokenFile,
  tree: GroupNode,
  flags: ModeFlag[],
): Source[] {
  const { json, file } = document;
  const whole = {
    name,
    label: file,
    location,
    file,
    isSet: false,
    tree,
    tokens: lazyTokens(tree),
    modeName: figmaModeName(json),
  };
  const isNamedByFlag = flags.some(
    ({ target }) => target !== name && tree.children.has(target) && !existsSync(target),
  );
  const sets = [...tree.children].filter((entry): entry is [string, GroupNode] => "children" in entry[1]);
  if (sets.length < tree.children.size) return [whole];
  const saysSo = at(json, "$themes") !== undefined || at(json, "$metadata") !== undefined;
  if (!isNamedByFlag && !saysSo && !(dialect === "marked" && looksLikeSets(tree))) return [whole];
  return sets.map(([set, own]) => ({
    ...whole,
    name: set.normalize(),
    label: set.normalize(),
    isSet: true,
    tree: own,
    tokens: lazyTokens(own),
  }));
}

/** Where two files have a set of one name, each is told by its file. */
function withDistinctLabels(sources: Source[]): Source[] {
  const counts = new Map<string, number>();
  for (const { name } of sources) counts.set(name, (counts.get(name) ?? 0) + 1);
  return sources.map((source) =>
    source.isSet && counts.get(source.name)! > 1
      ? { ...source, label: `${source.file}#${source.name}` }
      : source,
  );
}

/** Reads each file in its dialect. One that another file leads to is read as a part of that. */
export function readSources(
  files: TokenFile[],
  reader: TreeReader,
  { modes: flags, hasInnerModes = false }: Flags,
): Source[] {
  for (const { document } of files) reader.willMerge(document);
  const inDialect = (wanted: Dialect): Document[] =>
    files.flatMap(({ dialect, document }) => (dialect === wanted ? document : []));
  const isMode = ({ location }: Document): boolean =>
    flags.some(({ target }) => resolve(target) === location);
  const together = new Map([
    ...readStylesheets(inDialect("css"), reader, hasInnerModes),
    ...readFigmaDumps(inDialect("figma"), reader, isMode),
  ]);
  const trees = files.map((file) => together.get(file.document) ?? treeOf(file, reader));
  const sources = files.flatMap((file, index) => {
    if (file.isInFolder && reader.documents.referenced.has(file.document)) return [];
    if (mayHoldTokens(trees[index]!)) return sourcesIn(file, trees[index]!, flags);
    reader.report.notes.add("it holds no tokens, and is skipped", { file: file.document.file });
    return [];
  });
  return withParts(withDistinctLabels(sources), flags, reader.report);
}
