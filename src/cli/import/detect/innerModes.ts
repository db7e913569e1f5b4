import { quote } from "../../../messages/quote";
import { planByFlags } from "../flags/flags";
import { guessFlags, nameOfPlace, withBaseModes } from "../flags/guessModes";
import { describeClash, findClashes, type Clash } from "../plan/overlaps";
import type { FilePlan, Flags, ModeFlag, Source } from "../plan/plan";
import { sourcesNamed } from "../plan/sourcesNamed";
import type { Report } from "../../../files/problems";
import { isSharedName, schemeIn, soundsLikeModeName } from "../source/words";
import { isCollection, planByNames } from "./figma";
import { inSetOrder, planThemes } from "./studio";

/** What one `--mode` names. A folder or a whole export may have modes of its own, which are then its axes. */
export type Layer = Pick<FilePlan, "axes" | "treesFor">;

const NO_FLAGS: Flags = { modes: [], axes: [] };
const NO_MODES: Layer = { axes: [], treesFor: () => [] };

/** The themes of a Tokens Studio export, if some sources are all of it and it has several. */
function planWholeExport(own: Source[], all: Source[], report: Report): Layer | undefined {
  const studio = own.find((source) => source.studio)?.studio;
  if (!studio || studio.themes.length < 2) return undefined;
  const isWhole = all.every((source) => source.studio !== studio || own.includes(source));
  return isWhole ? planThemes(studio.themes, inSetOrder(own, studio.metadata), report) : undefined;
}

/** Beside a light and a dark file, one such as `core.json` lies under both, and is no third mode. */
function withoutShared(group: Source[]): Source[] {
  const others = group.filter(({ name }) => !isSharedName(nameOfPlace(name)));
  const schemes = others.length > 1 ? guessFlags(others).map(({ name }) => schemeIn(name)) : [];
  return schemes.includes("light") && schemes.includes("dark") ? others : group;
}

function noteMerge({ name }: ModeFlag, clash: Clash, report: Report): void {
  report.notes.add(
    `in the mode ${quote(name)}, ${describeClash(clash)}, and the last wins. If they are modes, give each its own --mode`,
  );
}

/** Plans what a flag names as if it were imported alone. Files that clash, and aren't named like modes, override each other. */
export function planLayer(flag: ModeFlag, all: Source[], report: Report): Layer {
  const own = sourcesNamed(flag, all);
  // In the files of a scheme, a name such as `dark.json` says nothing new.
  const mayHaveModes = !schemeIn(flag.name);
  const themes = mayHaveModes && planWholeExport(own, all, report);
  if (themes) return themes;

  const clashes = findClashes(own);
  const areCollections = clashes.length > 0 && clashes.every(({ group }) => isCollection(group));
  if (mayHaveModes && areCollections) return planByNames("", own, NO_FLAGS);

  const flags = clashes.flatMap((clash) => {
    const guessed = guessFlags(withoutShared(clash.group));
    if (mayHaveModes && guessed.some(({ name }) => soundsLikeModeName(name))) return withBaseModes(guessed);
    noteMerge(flag, clash, report);
    return [];
  });
  const inModes = own.filter(({ label }) => flags.some(({ target }) => target === label));
  const shared = own.filter((source) => !inModes.includes(source)).map(({ tree }) => tree);
  return layerOver(shared, flags.length ? planByFlags("", inModes, flags, NO_FLAGS, report) : NO_MODES);
}

/** The result lives to the end of the run, so it holds the trees alone. */
function layerOver(shared: Source["tree"][], { axes, treesFor }: Layer): Layer {
  return { axes, treesFor: (selection) => [...shared, ...treesFor(selection)] };
}
