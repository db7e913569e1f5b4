import type { Axis } from "../source/axes";
import { refuseClashes } from "./guessModes";
import type { FilePlan, ModeFlag, Source } from "./plan";

/** A plan in which the sources outside the groups are shared by every mode, and so must not clash. */
export function planContexts(
  format: string,
  sources: Source[],
  groups: Map<string, Source[]>[],
  axes: Axis[],
  flags: ModeFlag[] = [],
): FilePlan {
  const inModes = new Set(groups.flatMap((contexts) => [...contexts.values()].flat()));
  const shared = sources.filter((source) => !inModes.has(source));
  refuseClashes(shared, flags);
  return {
    format,
    axes,
    treesFor: (selection) =>
      [...shared, ...groups.flatMap((contexts, index) => contexts.get(selection[index]!)!)].map(
        ({ tree }) => tree,
      ),
  };
}
