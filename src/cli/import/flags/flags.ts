import { quote } from "../../../messages/quote";
import { findClash, overlappingGroups } from "../plan/overlaps";
import type { FilePlan, Flags, ModeFlag, Source } from "../plan/plan";
import { sourcesByMode } from "../plan/sourcesNamed";
import { unnamedAxis } from "../source/axes";
import type { Report } from "../../../files/problems";
import { schemeIn } from "../source/words";
import { planContexts } from "./planContexts";

/** The sources of each mode, in one group per axis. Modes that set the same tokens are alternatives, and others combine. */
export function groupModes(flags: ModeFlag[], sources: Source[]): Map<string, Source[]>[] {
  const modes = sourcesByMode(flags, sources);
  const inModes = [...new Set([...modes.values()].flat())];
  return overlappingGroups(inModes, [...modes.values()]).map(
    (group) => new Map([...modes].filter(([, own]) => group.includes(own[0]!))),
  );
}

/** A mode builds on its default's files. Where those override a shared file, that is right for a scheme, and seldom for a brand. */
function noteInherited(group: Map<string, Source[]>, shared: Source[], report: Report): void {
  const [[first, inFirst], ...others] = [...group] as [[string, Source[]], ...[string, Source[]][]];
  const has = (some: Source[], path: string): boolean => some.some(({ tokens }) => tokens().has(path));
  for (const [name, own] of shared.length ? others.filter(([each]) => !schemeIn(each)) : []) {
    const message = `${quote(name)} takes tokens from the default, ${quote(first)}, and not from the shared files. To keep the two apart, add --axis brand=${[...group.keys()].join()}`;
    for (const path of inFirst.flatMap(({ tokens }) => [...tokens().keys()]))
      if (has(shared, path) && !has(own, path)) report.notes.add(message, { path });
  }
}

/** The plan that some `--mode` flags state. `given` is all that the user wrote, for a hint to repeat. */
export function planByFlags(
  format: string,
  sources: Source[],
  flags: ModeFlag[],
  given: Flags,
  report: Report,
): FilePlan {
  const groups = groupModes(flags, sources);
  const inModes = new Set(groups.flatMap((group) => [...group.values()].flat()));
  const shared = sources.filter((source) => !inModes.has(source));
  // Modes that overlap no other build on the first of them too.
  const lone =
    groups[0]!.size === 1 ? [new Map(groups.flatMap((group) => (group.size === 1 ? [...group] : [])))] : [];
  for (const group of [...groups, ...lone]) noteInherited(group, shared, report);
  if (flags.every(({ name }) => name === flags[0]!.name) && findClash(sources)) {
    report.warnings.add(
      `${quote(flags[0]!.name)} is the only mode, so it is the default and overrides the other files. Name the default first`,
    );
  }

  // A later mode that overlaps no other changes the shared tokens, and is off by default.
  const OFF = "";
  const contexts = groups
    .map((group, index) => (index && group.size === 1 ? new Map([[OFF, []], ...group]) : group))
    .map((group) => {
      // A mode's file often holds only what differs, and aliases the rest of the default's.
      const [first = []] = group.values();
      return new Map([...group].map(([name, own]) => [name, [...new Set([...first, ...own])]]));
    });
  const axes = contexts.map((group, index) => unnamedAxis(index, [...group.keys()], [...group.keys()][0]));
  return { ...planContexts(format, sources, contexts, axes, given), isNamedByUser: true };
}
