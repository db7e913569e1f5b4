import { resolve } from "node:path";
import { oneOf, quote } from "../../messages/quote";
import { refuse, type Report } from "../source/problems";
import { withoutExtension } from "../read/files";
import { unnamedAxis } from "../source/axes";
import { findClash, overlappingGroups } from "./overlaps";
import type { FilePlan, ModeFlag, Source } from "./plan";
import { planContexts } from "./planContexts";

function byName(pairs: [string, Source][]): Map<string, Source[]> {
  const contexts = new Map<string, Source[]>();
  for (const [name, source] of pairs) contexts.set(name, [...(contexts.get(name) ?? []), source]);
  return contexts;
}

function sourcesNamed({ name, target }: ModeFlag, sources: Source[]): Source[] {
  const location = resolve(target).normalize();
  const found = [
    sources.filter((source) => !source.isSet && source.location.normalize() === location),
    sources.filter((source) => source.name === withoutExtension(target)),
    sources.filter(
      (source) =>
        source.location.normalize() === location || source.location.normalize().startsWith(`${location}/`),
    ),
  ].find((matches) => matches.length);
  return (
    found ??
    refuse(
      `--mode ${name}: there is no file or set ${quote(target)}. ${oneOf(sources.map((source) => source.name))}`,
    )
  );
}

/** The plan that `--mode` states. Modes that set the same tokens are alternatives, and others combine. */
export function planByFlags(format: string, sources: Source[], flags: ModeFlag[], report: Report): FilePlan {
  const modes = byName(
    flags.flatMap((flag) =>
      sourcesNamed(flag, sources).map((source): [string, Source] => [flag.name, source]),
    ),
  );
  const inModes = [...new Set([...modes.values()].flat())];
  const groups = overlappingGroups(inModes, [...modes.values()]).map(
    (group) => new Map([...modes].filter(([, own]) => group.includes(own[0]!))),
  );

  if (modes.size === 1 && findClash(sources)) {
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
  return { ...planContexts(format, sources, contexts, axes, flags), isNamedByUser: true };
}
