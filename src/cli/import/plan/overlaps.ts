import { quote } from "../../../messages/quote";
import type { Source } from "./plan";

/** Sources that define some of the same tokens, directly or through each other. */
export function overlappingGroups(sources: Source[], linked: Source[][] = []): Source[][] {
  const groupOf = new Map(sources.map((source) => [source, new Set([source])]));
  function join(a: Source, b: Source): void {
    const [kept, dropped] = [groupOf.get(a)!, groupOf.get(b)!];
    if (kept !== dropped) dropped.forEach((source) => groupOf.set(source, kept.add(source)));
  }
  const owners = new Map<string, Source>();
  for (const source of sources.length > 1 ? sources : []) {
    for (const path of source.tokens().keys()) {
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
    for (const [path, { value }] of tokens()) {
      if (value === undefined) continue;
      const text = JSON.stringify(value);
      if ((values.get(path) ?? text) !== text) return path;
      values.set(path, text);
    }
  }
  return undefined;
}

/** Some sources that disagree, with one path that shows it. */
export interface Clash {
  group: Source[];
  path: string;
}

export function describeClash({ group, path }: Clash): string {
  const holders = group.filter(({ tokens }) => tokens().has(path));
  return `${holders.map(({ label }) => label).join(" and ")} give ${quote(path)} different values`;
}

export function findClashes(sources: Source[]): Clash[] {
  return overlappingGroups(sources).flatMap((group) => {
    const path = findClash(group);
    return path === undefined ? [] : [{ group, path }];
  });
}
