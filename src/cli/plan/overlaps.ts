import { quote } from "../../messages/quote";
import { modeSlug } from "./modeNames";
import { refuse } from "../source/problems";
import type { Axis, Plan, Source } from "./plan";

/** Sources that define some of the same tokens, directly or through each other. */
export function overlappingGroups(sources: Source[], linked: Source[][] = []): Source[][] {
  const groupOf = new Map(sources.map((source) => [source, new Set([source])]));
  function join(a: Source, b: Source): void {
    const [kept, dropped] = [groupOf.get(a)!, groupOf.get(b)!];
    if (kept !== dropped) dropped.forEach((source) => groupOf.set(source, kept.add(source)));
  }
  const owners = new Map<string, Source>();
  for (const source of sources) {
    for (const path of source.tokens.keys()) {
      if (owners.has(path)) join(owners.get(path)!, source);
      else owners.set(path, source);
    }
  }
  for (const group of linked) group.forEach((source) => join(group[0]!, source));
  return [...new Set(groupOf.values())].map((group) => sources.filter((source) => group.has(source)));
}

/** A path to which two of some sources give different values. */
export function findClash(sources: Source[]): string | undefined {
  const values = new Map<string, string>();
  for (const { tokens } of sources.length > 1 ? sources : []) {
    for (const [path, { value }] of tokens) {
      const text = JSON.stringify(value);
      if ((values.get(path) ?? text) !== text) return path;
      values.set(path, text);
    }
  }
  return undefined;
}

function refuseClashes(sources: Source[]): void {
  const clashes = overlappingGroups(sources).flatMap((group) => {
    const path = findClash(group);
    return path === undefined ? [] : [{ group, path }];
  });
  if (!clashes.length) return;
  const label = (source: Source): string => (source.isSet ? source.name : source.file);
  const guess = ({ name }: Source): string => modeSlug(name.split(/[./]/).at(-1)!).toLowerCase();
  const isLight = (source: Source): number => Number(guess(source) === "light");
  const flags = clashes
    .flatMap(({ group }) => group)
    .toSorted((a, b) => isLight(b) - isLight(a))
    .map((source) => `${guess(source)}=${label(source)}`)
    .map((flag) => `--mode ${/^[\w=./-]+$/.test(flag) ? flag : quote(flag)}`);
  const lines = clashes.map(
    ({ group, path }) => `${group.map(label).join(" and ")} give ${quote(path)} different values.`,
  );
  refuse(`${lines.join("\n")}\nSay which mode each one is. The first is the default:\n  ${flags.join(" ")}`);
}

/** A plan in which the sources outside the groups are shared by every mode, and so must not clash. */
export function planContexts(
  format: string,
  sources: Source[],
  groups: Map<string, Source[]>[],
  axes: Axis[],
): Plan {
  const inModes = new Set(groups.flatMap((contexts) => [...contexts.values()].flat()));
  const shared = sources.filter((source) => !inModes.has(source));
  refuseClashes(shared);
  return {
    format,
    axes,
    treesFor: (selection) =>
      [...shared, ...groups.flatMap((contexts, index) => contexts.get(selection[index]!)!)].map(
        ({ tree }) => tree,
      ),
  };
}
