import { existsSync } from "node:fs";
import { basename } from "node:path";
import { listSome, refuse, type Report } from "../source/problems";
import { Documents, listInputs, withoutExtension, type Document, type Input } from "../read/files";
import { at, isObject, type JsonObject } from "../read/json";
import { holdsTokens, TreeReader } from "../read/TreeReader";
import { flatten, type GroupNode } from "../source/tokenTree";
import { isStudioType } from "../values/types";
import { figmaModeName, planByNames, restoreFigmaAliases } from "./figma";
import { planByFlags, type ModeFlag } from "./flags";
import type { Plan, Source } from "./plan";
import { isResolver, planResolver } from "./resolver";
import { inSetOrder, looksLikeSets, planThemes } from "./studio";

type File = Input & { document: Document };

const isStudioFile = ({ location }: Input, name: string): boolean =>
  withoutExtension(basename(location)) === name;

function formatOf(sources: Source[], hasStudioFiles: boolean): string {
  if (sources.some(({ modeName }) => modeName)) return "a Figma export";
  const tokens = sources.flatMap((source) => [...source.tokens.values()]);
  if (
    hasStudioFiles ||
    sources.some(({ isSet }) => isSet) ||
    tokens.some((token) => isStudioType(token.type))
  )
    return "Tokens Studio";
  return tokens.some(({ isLegacy }) => isLegacy) ? "Style Dictionary 3" : "DTCG";
}

function readSources({ name, location, document }: File, reader: TreeReader, flags: ModeFlag[]): Source[] {
  const json = document.json as JsonObject;
  const tree = reader.read(json, document);
  const whole: Source = {
    name,
    location,
    file: document.file,
    isSet: false,
    tree,
    tokens: flatten(tree).tokens,
    modeName: figmaModeName(json),
  };
  const isNamedByFlag = flags.some(
    ({ target }) => target !== name && tree.children.has(target) && !existsSync(target),
  );
  const sets = [...tree.children].filter((entry): entry is [string, GroupNode] => "children" in entry[1]);
  const hasSets = "$themes" in json || "$metadata" in json || isNamedByFlag || looksLikeSets(whole.tokens);
  if (!hasSets || sets.length < tree.children.size) return [whole];
  return sets.map(([set, own]) => ({
    ...whole,
    name: set.normalize(),
    isSet: true,
    tree: own,
    tokens: flatten(own).tokens,
  }));
}

function planFromResolver(resolvers: File[], others: File[], reader: TreeReader, flags: ModeFlag[]): Plan {
  if (resolvers.length > 1)
    refuse(
      `there are several resolvers. Import one of them: ${listSome(resolvers.map(({ document }) => document.file))}.`,
    );
  const { document } = resolvers[0]!;
  if (flags.length) refuse(`${document.file} states the modes itself. Leave --mode out.`);
  const plan = planResolver(document, reader);
  for (const other of others.filter((file) => !reader.referenced.has(file.document))) {
    reader.documents.report.warnings.add("a file that the resolver doesn't refer to is left out", {
      path: other.document.file,
    });
  }
  return plan;
}

/** Reads the inputs, and works out their format and their modes. */
export function detectPlan(paths: string[], flags: ModeFlag[], report: Report, outLocation?: string): Plan {
  const documents = new Documents(report);
  const reader = new TreeReader(documents);
  const files = listInputs([
    ...paths,
    ...flags.map(({ target }) => target).filter((target) => existsSync(target)),
  ])
    .filter(({ location, isInFolder }) => !(isInFolder && location === outLocation))
    .map((input) => ({ ...input, document: documents.get(input.location) }));

  const studioPart = (name: string): unknown =>
    files.find((file) => isStudioFile(file, name))?.document.json ??
    files.map(({ document }) => at(document.json, name)).find(Boolean);
  const resolvers = files.filter(({ document }) => isResolver(document));
  const tokenFiles = files.filter((file) => {
    if (resolvers.includes(file) || isStudioFile(file, "$themes") || isStudioFile(file, "$metadata"))
      return false;
    const { json, file: name } = file.document;
    const hasTokens = isObject(json) && holdsTokens(json);
    if (!hasTokens)
      (file.isInFolder ? report.notes : report.warnings).add("it holds no tokens, and is skipped", {
        file: name,
      });
    return hasTokens;
  });
  if (resolvers.length) return planFromResolver(resolvers, tokenFiles, reader, flags);

  const read = tokenFiles.map((file) => ({ file, sources: readSources(file, reader, flags) }));
  const own = read.filter(({ file }) => !file.isInFolder || !reader.referenced.has(file.document));
  const metadata = studioPart("$metadata");
  const sources = inSetOrder(
    own.flatMap((each) => each.sources),
    metadata,
  );
  if (!sources.length)
    refuse(`no tokens were found in ${listSome(paths)}. A token is an object with a $value, or a value.`);
  restoreFigmaAliases(sources);

  const themes = studioPart("$themes");
  const format = formatOf(sources, !!(themes ?? metadata));
  if (flags.length) return planByFlags(format, sources, flags, report);
  return Array.isArray(themes) && themes.length
    ? planThemes(themes, sources, report)
    : planByNames(format, sources);
}
