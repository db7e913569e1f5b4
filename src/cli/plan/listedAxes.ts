import { oneOf, quote } from "../../messages/quote";
import { createAxis, type Axis } from "../source/axes";
import { modeSlug } from "../source/modeNames";
import { refuse } from "../source/problems";
import { isScheme } from "../source/words";
import { listsModes, type FilePlan, type Flags, type ModeFlag, type Source } from "./plan";
import { sourcesByMode } from "./sourcesNamed";

// A listed axis is one whose modes an `--axis` spells out. Its files lie over all the others, which keep their own modes.

const modesOf = ({ contexts }: Axis): string[] => contexts.filter(Boolean).map(modeSlug);

const axisWith = (mode: string, axes: Axis[]): Axis | undefined =>
  axes.find((axis) => modesOf(axis).includes(mode));

function checkNamesAreFree(listed: Axis[], others: Axis[]): void {
  const taken = new Set(others.flatMap(modesOf));
  for (const { name, contexts } of listed) {
    for (const mode of contexts) {
      if (taken.has(mode))
        refuse(`--axis ${name}: there is a mode ${quote(mode)} already. Give this one another name.`);
      taken.add(mode);
    }
  }
}

/** The axes that combinations need beside those of the files: one that tokens bring themselves, or the colour scheme. */
function missingAxes(combinations: string[][], fileAxes: Axis[], tokenAxes: Axis[]): Axis[] {
  const missing: Axis[] = [];
  for (const modes of combinations) {
    const flag = `--mode ${quote(modes.join(" "))}`;
    for (const mode of modes.filter((each) => !axisWith(each, [...fileAxes, ...missing]))) {
      const axis = axisWith(mode, tokenAxes) ?? (isScheme(mode) && createAxis("scheme", ["light", "dark"]));
      const known = [...fileAxes, ...tokenAxes].flatMap(modesOf);
      if (!axis) refuse(`${flag}: there is no mode ${quote(mode)}. ${oneOf([...new Set(known)])}`);
      if (!missing.some((other) => modesOf(other).includes(mode))) missing.push(axis);
    }
    if (new Set(modes.map((mode) => axisWith(mode, [...fileAxes, ...missing]))).size < modes.length)
      refuse(`${flag}: two of its modes are on one axis, so they are never in force together.`);
  }
  return missing;
}

/** Lays the listed axes and their combinations over the plan that `planRest` makes of all else. */
export function planListedAxes(
  sources: Source[],
  flags: Flags,
  tokenAxes: Axis[],
  planRest: (sources: Source[], flags: ModeFlag[]) => FilePlan,
): FilePlan {
  const listed = flags.axes
    .filter(listsModes)
    .map(({ name, modes }): Axis => ({ ...createAxis(name, modes, modes[0]), isListed: true }));
  if (!listed.length) return planRest(sources, flags.modes);

  const isListed = ({ name }: ModeFlag): boolean => name.split(" ").some((mode) => axisWith(mode, listed));
  const otherFlags = flags.modes.filter((flag) => !isListed(flag));
  const own = sourcesByMode(flags.modes.filter(isListed), sources);
  const others = sourcesByMode(otherFlags, sources);
  if (others.size === 1) {
    const { name } = otherFlags[0]!;
    refuse(`the mode ${quote(name)} is on no axis. Give it one, as in --axis ${name}=not-${name},${name}.`);
  }

  const [inListed, inOthers] = [own, others].map((byMode) => new Set([...byMode.values()].flat()));
  const rest = planRest(
    sources.filter((source) => inOthers!.has(source) || !inListed!.has(source)),
    otherFlags,
  );
  checkNamesAreFree(listed, rest.axes);

  const combinations = [...own.keys()]
    .map((name) => name.split(" "))
    .filter((modes) => modes.length > 1)
    .sort((a, b) => a.length - b.length);
  const axes = [...rest.axes, ...missingAxes(combinations, [...rest.axes, ...listed], tokenAxes), ...listed];
  return { ...rest, axes, treesFor: chooser(rest, listed, combinations, own) };
}

/** The result lives to the end of the run, so it holds the trees alone. */
function chooser(
  rest: FilePlan,
  listed: Axis[],
  combinations: string[][],
  sources: Map<string, Source[]>,
): FilePlan["treesFor"] {
  const trees = new Map([...sources].map(([name, own]) => [name, own.map(({ tree }) => tree)]));
  return (selection) => {
    const inForce = new Set(selection.filter(Boolean).map(modeSlug));
    const chosen = selection.slice(-listed.length);
    const names = new Set([
      // As on any axis, a mode's files may hold only what differs from the default's.
      ...listed.flatMap(({ defaultContext }, place) => [defaultContext, chosen[place]!]),
      ...combinations
        .filter((modes) => modes.every((mode) => inForce.has(mode)))
        .map((modes) => modes.join(" ")),
    ]);
    return [
      ...rest.treesFor(selection.slice(0, rest.axes.length)),
      ...[...names].flatMap((name) => trees.get(name) ?? []),
    ];
  };
}
