import { dirname, relative, sep } from "node:path";
import { quote } from "../../../messages/quote";
import { nameOfPlace } from "../flags/guessModes";
import { asCommand } from "../plan/asCommand";
import { isWithin } from "../plan/paths";
import type { FilePlan, Source, StudioExport } from "../plan/plan";
import { displayName, withoutExtension } from "../read/files";
import { at, isObject, stringsIn, textAt } from "../../../files/json";
import { createAxis } from "../source/axes";
import { refuse, type Report } from "../../../files/problems";
import { flatten } from "../source/tokenSet";
import { someToken, type GroupNode, type TreeNode } from "../source/tokenTree";
import { aliasPathsIn } from "../source/aliases";
import { describesSets, isStudioFile, type TokenFile } from "./chooseFiles";

function leadsToToken(tree: GroupNode, path: string): boolean {
  const step = (node: TreeNode | undefined, key: string): TreeNode | undefined =>
    node && "children" in node ? node.children.get(key) : undefined;
  const node = path.split(".").reduce(step, tree);
  return !!node && !("children" in node);
}

/**
 * Whether a file's top-level keys are sets. Older exports don't say so, but their aliases leave
 * the set's name out.
 */
export function looksLikeSets(tree: GroupNode): boolean {
  const pathsIn = (value: unknown): string[] => stringsIn(value).flatMap(aliasPathsIn);
  // Most files can be told at once: every alias leads to a token.
  if (!someToken(tree, ({ value }) => pathsIn(value).some((path) => !leadsToToken(tree, path)))) return false;
  const { tokens } = flatten(tree);
  const aliases = [...tokens.values()].flatMap(({ value }) => pathsIn(value));
  const dangling = aliases.filter((path) => !tokens.has(path));
  const insideSets = new Set([...tokens.values()].map(({ keys }) => keys.slice(1).join(".")));
  return dangling.filter((path) => insideSets.has(path)).length > aliases.length - dangling.length;
}

function toExport(location: string, themes: unknown, metadata: unknown): StudioExport {
  return { location, themes: Array.isArray(themes) ? themes : [], metadata };
}

/** The exports among some files: each file that has `$themes` or `$metadata`, and each folder with a file of such a name. */
export function findExports(files: TokenFile[]): StudioExport[] {
  const folders = new Set(files.filter(describesSets).map(({ location }) => dirname(location)));
  const partIn = (folder: string, name: string): unknown =>
    files.find((file) => dirname(file.location) === folder && isStudioFile(file, name))?.document.json;
  return [
    ...[...folders].map((folder) => toExport(folder, partIn(folder, "$themes"), partIn(folder, "$metadata"))),
    ...files.flatMap(({ location, document: { json } }) => {
      const [themes, metadata] = [at(json, "$themes"), at(json, "$metadata")];
      return (themes ?? metadata) ? toExport(location, themes, metadata) : [];
    }),
  ];
}

/** Gives each source its nearest export. In a folder of sets, a file is named by its path from there. */
export function withExports(sources: Source[], exports: StudioExport[]): Source[] {
  const nearestFirst = exports.toSorted((a, b) => b.location.length - a.location.length);
  return sources.map((source) => {
    const studio = nearestFirst.find(({ location }) => isWithin(location, source.location));
    if (!studio) return source;
    const path = relative(studio.location, source.location).split(sep).join("/");
    return { ...source, studio, setName: source.isSet ? source.name : withoutExtension(path).normalize() };
  });
}

/** The themes of the first export that some sources belong to. Any other export is named in a warning. */
export function themesFor(sources: Source[], exports: StudioExport[], report: Report): unknown[] | undefined {
  const [first, ...others] = exports.filter(
    (each) => each.themes.length && sources.some(({ studio }) => studio === each),
  );
  if (first && others.length) {
    const modes = [first, ...others].map(({ location }) => ({
      name: nameOfPlace(location),
      target: displayName(location),
    }));
    report.warnings.add(
      `only the themes of ${displayName(first.location)} are read. If each export is a brand, add ${asCommand({ modes, axes: [] })}`,
    );
  }
  return first?.themes;
}

/** A set's place in some names, or -1. Its path from the imported folder serves where its export's name isn't there. */
function placeIn(names: unknown[], { setName, name }: Source): number {
  return names.indexOf(setName && names.includes(setName) ? setName : name);
}

/** Sets in the order that `$metadata` gives. Those that it lacks come last. */
export function inSetOrder(sources: Source[], metadata: unknown): Source[] {
  const order = at(metadata, "tokenSetOrder");
  if (!Array.isArray(order)) return sources;
  const placeOf = (source: Source): number => {
    const place = placeIn(order, source);
    return place < 0 ? order.length : place;
  };
  return sources.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** The plan that Tokens Studio's `$themes` state. Each group of themes is an axis. */
export function planThemes(themes: unknown[], sources: Source[], report: Report): FilePlan {
  const groups = new Map<string, Map<string, Map<Source, unknown>>>();
  for (const theme of themes) {
    const name = textAt(theme, "name");
    const selected = at(theme, "selectedTokenSets");
    if (!name || !isObject(selected))
      refuse(`${sources[0]!.file}: each of $themes needs a name and selectedTokenSets.`);
    const sets = new Map<Source, unknown>();
    for (const [set, status] of Object.entries(selected).filter(([, each]) => each !== "disabled")) {
      const source =
        sources.find(({ setName }) => setName === set.normalize()) ??
        sources.find((each) => each.name === set.normalize());
      if (source) sets.set(source, status);
      else report.warnings.add(`the theme ${quote(name)} selects a set that isn't there`, { path: set });
    }
    const group = textAt(theme, "group") ?? "theme";
    groups.set(group, (groups.get(group) ?? new Map<string, Map<Source, unknown>>()).set(name, sets));
  }

  const choices = [...groups.values()];
  const used = new Set(choices.flatMap((group) => [...group.values()].flatMap((sets) => [...sets.keys()])));
  for (const { name } of sources.filter((source) => !used.has(source)))
    report.warnings.add("a set that no theme selects is left out", { path: name });

  return {
    format: "Tokens Studio themes",
    axes: [...groups].map(([name, group]) => createAxis(name, [...group.keys()])),
    treesFor(selection) {
      const chosen = choices.map((group, index) => group.get(selection[index]!)!);
      const isEnabled = (source: Source): boolean => chosen.some((sets) => sets.get(source) === "enabled");
      const selected = sources.filter((source) => chosen.some((sets) => sets.has(source)));
      // A set that is only a source for aliases never overrides an enabled one.
      return [...selected.filter((source) => !isEnabled(source)), ...selected.filter(isEnabled)].map(
        ({ tree }) => tree,
      );
    },
  };
}
