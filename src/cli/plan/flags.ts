import { quote } from "../../messages/quote";
import { unnamedAxis } from "../source/axes";
import type { Report } from "../source/problems";
import { findClash, overlappingGroups } from "./overlaps";
import type { FilePlan, Flags, ModeFlag, Source } from "./plan";
import { planContexts } from "./planContexts";
import { sourcesByMode } from "./sourcesNamed";

/** The sources of each mode, in one group per axis. Modes that set the same tokens are alternatives, and others combine. */
export function groupModes(flags: ModeFlag[], sources: Source[]): Map<string, Source[]>[] {
  const modes = sourcesByMode(flags, sources);
  const inModes = [...new Set([...modes.values()].flat())];
  return overlappingGroups(inModes, [...modes.values()]).map(
    (group) => new Map([...modes].filter(([, own]) => group.includes(own[0]!))),
  );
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
