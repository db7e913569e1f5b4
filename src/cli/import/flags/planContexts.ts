import type { FilePlan, Flags, Source } from "../plan/plan";
import type { Axis } from "../source/axes";
import type { GroupNode } from "../source/tokenTree";
import { refuseClashes } from "./suggestFlags";

const treesOf = (sources: Source[]): GroupNode[] => sources.map(({ tree }) => tree);

/** The result lives to the end of the run. So it holds the trees alone, and not the sources with their lists of tokens. */
function chooser(shared: GroupNode[], choices: Map<string, GroupNode[]>[]): FilePlan["treesFor"] {
  return (selection) => [...shared, ...choices.flatMap((trees, index) => trees.get(selection[index]!)!)];
}

/** A plan in which the sources outside the groups are shared by every mode, and so must not clash. */
export function planContexts(
  format: string,
  sources: Source[],
  groups: Map<string, Source[]>[],
  axes: Axis[],
  given: Flags,
): FilePlan {
  const inModes = new Set(groups.flatMap((contexts) => [...contexts.values()].flat()));
  const shared = sources.filter((source) => !inModes.has(source));
  refuseClashes(shared, given);
  const choices = groups.map((contexts) => new Map([...contexts].map(([name, own]) => [name, treesOf(own)])));
  return { format, axes, treesFor: chooser(treesOf(shared), choices) };
}
