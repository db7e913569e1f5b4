import { planContexts } from "../flags/planContexts";
import { overlappingGroups } from "../plan/overlaps";
import type { FilePlan, Flags, Source } from "../plan/plan";
import { at, textAt } from "../../../files/json";
import { unnamedAxis } from "../source/axes";
import { modeSlug } from "../source/modeNames";
import type { GroupNode, TokenNode } from "../source/tokenTree";
import { isUsualDefault, schemeIn } from "../source/words";

/** Figma exports an alias into another collection as a value, with the target's name beside it. This links them again. */
export function restoreFigmaAliases(sources: Source[]): void {
  const valuesByPath = new Map<string, string[]>();
  for (const { tokens, modeName } of sources) {
    if (modeName)
      tokens().forEach(({ value }, path) =>
        valuesByPath.set(path, [...(valuesByPath.get(path) ?? []), JSON.stringify(value)]),
      );
  }

  function restore(token: TokenNode, path: string): void {
    const target = textAt(token.extensions, "com.figma.aliasData", "targetVariableName")?.replaceAll(
      "/",
      ".",
    );
    // Another collection may have a variable of the same name, so the value must agree too.
    if (target && target !== path && valuesByPath.get(target)?.includes(JSON.stringify(token.value)))
      token.value = `{${target}}`;
  }

  function visit(group: GroupNode, prefix: string): void {
    group.children.forEach((node, key) =>
      "children" in node ? visit(node, `${prefix}${key}.`) : restore(node, prefix + key),
    );
  }
  if (valuesByPath.size) sources.forEach(({ tree }) => visit(tree, ""));
}

export function figmaModeName(json: unknown): string | undefined {
  return textAt(at(json, "$extensions"), "com.figma.modeName");
}

/** Whether some files are the modes of one Figma collection, and not collections that happen to share a name. */
export function isCollection(group: Source[]): boolean {
  if (group.length < 2) return false;
  const shared = [...group[0]!.tokens().keys()].filter((path) =>
    group.every(({ tokens }) => tokens().has(path)),
  );
  const names = new Set(group.flatMap(({ modeName }) => (modeName ? modeSlug(modeName) : [])));
  return names.size === group.length && group.every(({ tokens }) => shared.length > tokens().size / 2);
}

/** An export doesn't say which mode is the default, and its files come in the order of their names. */
function likeliestDefault(names: string[]): string | undefined {
  return (
    names.find((name) => name === "light") ??
    names.find(isUsualDefault) ??
    names.find((name) => schemeIn(name) === "light")
  );
}

/** With no `--mode`, only Figma's names can make modes of files that overlap. */
export function planByNames(format: string, sources: Source[], given: Flags): FilePlan {
  const nameOf = ({ modeName }: Source): string => modeSlug(modeName!);
  // Collections that have a mode in common switch together.
  let families: Source[][][] = [];
  for (const collection of overlappingGroups(sources).filter(isCollection)) {
    const kin = families.filter((family) =>
      family.flat().some((each) => collection.map(nameOf).includes(nameOf(each))),
    );
    families = [...families.filter((family) => !kin.includes(family)), [...kin.flat(), collection]];
  }

  const axes = families.map((family, index) => {
    const names = [...new Set(family.flat().map(nameOf))];
    return unnamedAxis(index, names, likeliestDefault(names));
  });
  const groups = axes.map(({ contexts, defaultContext }, index) => {
    const fileFor = (collection: Source[], name: string): Source =>
      [name, defaultContext].flatMap((wanted) => collection.filter((each) => nameOf(each) === wanted))[0] ??
      collection[0]!;
    return new Map(
      contexts.map((name) => [name, families[index]!.map((collection) => fileFor(collection, name))]),
    );
  });
  return planContexts(format, sources, groups, axes, given);
}
