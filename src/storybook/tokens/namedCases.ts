/** Something that a theme has in one combination of modes. */
export interface Placed<Item> {
  /** The mode in force on each axis. */
  modes: string[];
  /** Two items with the same look are one case. */
  look: string;
  item: Item;
}

export interface NamedCase<Item> {
  /** The modes that it holds for, the defaults among them. With none, it holds for all. */
  modes: string[];
  item: Item;
}

/** The cases to show where a reader has chosen some modes, or none. */
export type CasesIn<Item> = (chosen: readonly string[]) => NamedCase<Item>[];

function product(options: string[][]): string[][] {
  return options.reduce<string[][]>(
    (combinations, modes) => modes.flatMap((mode) => combinations.map((names) => [...names, mode])),
    [[]],
  );
}

/**
 * Folds every combination that could change something into the few that do. A case is named by the chosen modes,
 * and by each axis on which another mode would change it. The first of `all` has every default.
 */
export function namedCases<Item>(axes: string[][], all: Placed<Item>[]): CasesIn<Item> {
  const byModes = new Map(all.map((placed) => [placed.modes.join(), placed]));
  const telling = axes.map((modes, axis) =>
    modes.filter((mode) => all.some((each) => each.modes[axis] === mode)),
  );
  // A mode that is in no combination changes nothing, so it has what the default has.
  const at = (modes: string[]): Placed<Item> =>
    byModes.get(modes.map((mode, axis) => (telling[axis]!.includes(mode) ? mode : axes[axis]![0])).join())!;

  return (chosen) => {
    const pinned = axes.map((modes) => modes.filter((mode) => chosen.includes(mode)));
    const options = pinned.map((modes, axis) => (modes.length ? modes : telling[axis]!));
    const cases: NamedCase<Item>[] = [];
    for (const modes of product(options)) {
      if (cases.some((earlier) => earlier.modes.every((mode) => modes.includes(mode)))) continue;
      const { look, item } = at(modes);
      // The case spreads over one axis after another, wherever it keeps its look.
      const covered = modes.map((mode) => [mode]);
      for (const [axis, mode] of modes.entries()) {
        if (pinned[axis]!.length || options[axis]!.length === 1) continue;
        covered[axis] = options[axis]!;
        if (product(covered).some((each) => at(each).look !== look)) covered[axis] = [mode];
      }
      const isNamed = (axis: number): boolean =>
        pinned[axis]!.length > 0 || covered[axis]!.length < options[axis]!.length;
      cases.push({ modes: modes.filter((_, axis) => isNamed(axis)), item });
    }
    return cases;
  };
}

export function labelOf({ modes }: NamedCase<unknown>): string {
  return modes.join(" ") || "all modes";
}
