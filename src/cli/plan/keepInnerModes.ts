import { quote } from "../../messages/quote";
import type { Report } from "../source/problems";
import { isScheme, schemeIn } from "../source/words";
import { asCommand } from "./asCommand";
import { brandFlags, type BrandSource } from "./brandFlags";
import { groupModes } from "./flags";
import { schemeFlags } from "./guessModes";
import { findClashes } from "./overlaps";
import { listsModes, type Flags, type ModeFlag, type Source } from "./plan";
import { sourcesByMode, sourcesNamed } from "./sourcesNamed";

// One `--mode` may name a folder or a whole export, which has modes of its own. Merging it would lose them.

function withSchemes(flag: ModeFlag, sources: Source[]): BrandSource[] {
  const own = sourcesNamed(flag, sources);
  const names = new Map(schemeFlags(own).map(({ name, target }) => [target, name]));
  return own.map((source) => ({ brand: flag.name, scheme: schemeIn(names.get(source.label) ?? ""), source }));
}

/** The modes of each axis that the flags give, whether it is listed or follows from the tokens that they set. */
function axesOf({ modes, axes }: Flags, sources: Source[]): string[][] {
  const listed = axes.filter(listsModes).map((axis) => axis.modes);
  const others = modes.filter(({ name }) => !name.split(" ").some((mode) => listed.flat().includes(mode)));
  const found = groupModes(others, sources).map((group) =>
    [...group.keys()].filter((name) => !isScheme(name)),
  );
  return [...listed, ...found].filter((names) => names.length > 1);
}

/** The flags with one axis listed, and its modes' own modes apart. They are as given if there are none. */
function withAxisApart(brands: string[], flags: Flags, sources: Source[], hasThemes: boolean): Flags {
  const own = flags.modes.filter(({ name }) => brands.includes(name));
  // A default that states its modes needs no flag, as they are then found as usual.
  const statesModes = (flag: ModeFlag): boolean => {
    const named = sourcesNamed(flag, sources);
    const isStated = hasThemes
      ? named.every(({ setName }) => setName)
      : named.some(({ modeName }) => modeName);
    return flag.name === brands[0] && isStated && findClashes(named).length > 0;
  };
  const needed = own.filter((flag) => !statesModes(flag));
  const all = needed.flatMap((flag) => withSchemes(flag, sources));
  if (needed.length === own.length && !all.some(({ scheme }) => scheme)) return flags;

  const { modes, axes } = brandFlags(brands, all);
  const isListed = flags.axes.some((axis) => axis.modes === brands);
  return {
    modes: [...modes, ...flags.modes.filter((flag) => !own.includes(flag))],
    axes: isListed ? flags.axes : [...axes, ...flags.axes],
  };
}

function reportMerge(mode: string, merged: Source[], hasThemes: boolean, report: Report): void {
  for (const { group, path } of findClashes(merged)) {
    const holders = group.filter(({ tokens }) => tokens().has(path));
    // Files may be meant to override each other, unless something says that they are modes.
    const areModes = hasThemes || holders.some(({ modeName, name }) => modeName ?? schemeIn(name));
    (areModes ? report.warnings : report.notes).add(
      `in the mode ${quote(mode)}, ${holders.map(({ label }) => label).join(" and ")} give ${quote(path)} different values, and the last wins. If they are modes, give each its own --mode`,
    );
  }
}

/** The flags, changed so that the modes inside what they name stay modes. What must still be merged is reported. */
export function keepInnerModes(given: Flags, sources: Source[], hasThemes: boolean, report: Report): Flags {
  const flags = axesOf(given, sources).reduce(
    (soFar, brands) => withAxisApart(brands, soFar, sources, hasThemes),
    given,
  );
  if (flags !== given)
    report.notes.add(
      `the files of a mode have modes of their own, so it is as if you had written ${asCommand(flags)}`,
    );
  // Where a name is repeated, the user has put its files in order. So only those of one flag are compared.
  const byMode = sourcesByMode(flags.modes, sources);
  for (const named of given.modes.map((flag) => new Set(sourcesNamed(flag, sources))))
    for (const [mode, own] of byMode)
      reportMerge(
        mode,
        own.filter((source) => named.has(source)),
        hasThemes,
        report,
      );
  return flags;
}
