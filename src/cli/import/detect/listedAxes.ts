import { addTo } from "../../../data/listMaps";
import { oneOf, quote } from "../../../messages/quote";
import { groupModes } from "../flags/flags";
import { listsModes, type FilePlan, type Flags, type ModeFlag, type Source } from "../plan/plan";
import { sourcesNamed } from "../plan/sourcesNamed";
import { createAxis, joinAxes, type Axis } from "../source/axes";
import { modeSlug } from "../source/modeNames";
import { refuse, type Report } from "../../../files/problems";
import { isScheme, schemeIn } from "../source/words";
import { planLayer, type Layer } from "./innerModes";
import { hasCssModes, stackLayers } from "./stackLayers";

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
      missing.push(axis);
    }
    if (new Set(modes.map((mode) => axisWith(mode, [...fileAxes, ...missing]))).size < modes.length)
      refuse(`${flag}: two of its modes are on one axis, so they are never in force together.`);
  }
  return missing;
}

function listedAxis(name: string, modes: string[]): Axis {
  return { ...createAxis(name, modes, modes[0]), isListed: true };
}

const isOn = (axes: Axis[], { name }: ModeFlag): boolean =>
  name.split(" ").some((mode) => axisWith(mode, axes));

/** The listed axes, and those that must be treated so because their modes have modes of their own. */
function findListedAxes({ modes, axes }: Flags, sources: Source[], layers: Map<string, Layer[]>): Axis[] {
  const stated = axes.filter(listsModes).map(({ name, modes: own }) => listedAxis(name, own));
  const groups = groupModes(
    modes.filter((flag) => !isOn(stated, flag)),
    sources,
  );
  const isLone = (group: Map<string, Source[]>): boolean => group.size === 1 && !group.has(modes[0]!.name);
  const hasInnerModes = ([name, own]: [string, Source[]]): boolean =>
    !schemeIn(name) &&
    (layers.get(name)!.some((layer) => layer.axes.length) || own.some(({ tree }) => hasCssModes(tree)));
  const brands = groups
    .filter((group) => !isLone(group) && [...group].some(hasInnerModes))
    .map((group) =>
      listedAxis(
        "brand",
        [...group.keys()].filter((name) => !schemeIn(name)),
      ),
    );

  // A later mode that overlaps no other is off by default. It goes on top, or the listed ones would hide it.
  const lone = groups.filter(isLone).flatMap((group) => [...group]);
  if (!stated.length && !brands.length && !lone.some(hasInnerModes)) return [];
  const switches = lone.map(([name]) =>
    isScheme(name)
      ? listedAxis("scheme", [name === "dark" ? "light" : "dark", name])
      : listedAxis("mode", [`not-${name}`, name]),
  );
  return [...brands, ...stated, ...switches];
}

/** Lays the listed axes and their combinations over the plan that `planRest` makes of all else. */
export function planListedAxes(
  sources: Source[],
  flags: Flags,
  tokenAxes: Axis[],
  report: Report,
  planRest: (sources: Source[], flags: ModeFlag[]) => FilePlan,
): FilePlan {
  const layers = new Map<string, Layer[]>();
  for (const flag of flags.modes) addTo(layers, flag.name, planLayer(flag, sources, report));
  const listed = findListedAxes(flags, sources, layers);
  if (!listed.length) return planRest(sources, flags.modes);

  const otherFlags = flags.modes.filter((flag) => !isOn(listed, flag));
  const namedBy = (some: ModeFlag[]): Set<Source> =>
    new Set(some.flatMap((flag) => sourcesNamed(flag, sources)));
  const [inAny, inOthers] = [namedBy(flags.modes), namedBy(otherFlags)];
  const rest = planRest(
    sources.filter((source) => inOthers.has(source) || !inAny.has(source)),
    otherFlags,
  );

  const found = joinAxes(
    rest.axes,
    [...layers.values()].flat().flatMap(({ axes }) => axes),
  );
  checkNamesAreFree(listed, found);
  const combinations = [...layers.keys()].map((name) => name.split(" ")).filter((modes) => modes.length > 1);
  const axes = [...found, ...missingAxes(combinations, [...found, ...listed], tokenAxes), ...listed];
  return { ...rest, axes, treesFor: stackLayers(rest, listed, layers, report) };
}
