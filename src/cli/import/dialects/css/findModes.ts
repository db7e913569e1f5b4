import { createAxis, type Axis } from "../../source/axes";
import { modeSlug, ownContext } from "../../source/modeNames";
import { checkModeCount } from "../../source/TokenModes";
import { isUsualDefault } from "../../source/words";
import type { Block } from "./blocks";
import { bareName, isSchemeName, nameOf, sharedPrefix, soundsLikeMode } from "./markNames";
import { isChoice, type Mark } from "./selectorMarks";

// A stylesheet doesn't say which selectors are modes, nor which modes are alternatives. This file tells from how they are used.

/** All that is known of one class, or of one attribute's value. */
interface Candidate {
  mark: Mark;
  name: string;
  /** The properties that it sets by itself, or with other marks. */
  properties: Set<string>;
  /** Those that it sets with no other mark. */
  ownProperties: Set<string>;
  /** The marks that some selector asks for together with it. */
  partners: Set<Candidate>;
  /** The properties that it gets in rules that are also for the root, and name no other mode. */
  besideRoot: Set<string>;
  /** The place of the last such rule. */
  lastBesideRoot?: number;
}

export interface StylesheetModes {
  axes: Axis[];
  /** A mark's context. It is `null` for a mark that stands for the root, and `undefined` for one that is no mode. */
  contextOf: (mark: Mark) => string | null | undefined;
  /** The contexts that the values of a mark's attribute name. For a class, they are the colour schemes that classes name. */
  namedBy: (mark: Mark) => string[];
}

const SCHEME = "scheme";

const keyOf = ({ attribute, value }: Mark): string =>
  `${attribute === "class" ? "" : (attribute ?? "")}=${value}`;

const isClass = ({ mark }: Candidate): boolean => keyOf(mark)[0] === "=" || mark.value === "true";

function shareIn(properties: Set<string>, others: Set<string>): number {
  let shared = 0;
  for (const name of properties) if (others.has(name)) shared++;
  return shared / properties.size;
}

function survey(
  blocks: Block[],
  prefix: string | undefined,
): { inRoot: Set<string>; candidates: Map<string, Candidate> } {
  const inRoot = new Set<string>();
  const candidates = new Map<string, Candidate>();
  function candidateFor(mark: Mark): Candidate {
    if (!candidates.has(keyOf(mark)))
      candidates.set(keyOf(mark), {
        mark,
        name: nameOf(mark, prefix),
        properties: new Set(),
        ownProperties: new Set(),
        partners: new Set(),
        besideRoot: new Set(),
      });
    return candidates.get(keyOf(mark))!;
  }
  for (const [place, { alternatives, declarations, queries }] of blocks.entries()) {
    const groups = alternatives.map(({ marks }) =>
      marks.filter((mark) => isChoice(mark) && !mark.isNegated).map(candidateFor),
    );
    const isRoot = groups.some((group) => !group.length);
    if (isRoot && !queries.length) for (const { name } of declarations) inRoot.add(name);
    for (const group of groups) for (const each of group) group.forEach((other) => each.partners.add(other));
    for (const [only] of groups.filter((group) => group.length === 1))
      for (const { name } of declarations) only!.ownProperties.add(name);
    const named = [...new Set(groups.flat())];
    const isDefault = isRoot && !queries.length && new Set(named.map(({ name }) => name)).size === 1;
    for (const each of named) {
      for (const { name } of declarations) each.properties.add(name);
      if (!isDefault) continue;
      for (const { name } of declarations) each.besideRoot.add(name);
      each.lastBesideRoot = place;
    }
  }
  return { inRoot, candidates };
}

/** The classes that stand in for `:root`, as `.acme-theme` does where it has no rival. */
function findContainers(all: Candidate[], inRoot: Set<string>): Candidate[] {
  const classes = all.filter(
    (each) => isClass(each) && !isSchemeName(each.name) && shareIn(each.properties, inRoot) < 0.5,
  );
  const themes = classes.filter(({ mark }) =>
    /(themes?|root|tokens)$/i.test(mark.value === "true" ? (mark.attribute ?? "") : mark.value),
  );
  const largest = classes.toSorted((a, b) => b.properties.size - a.properties.size).slice(0, 1);
  const isOnlyPlace =
    !inRoot.size && all.every(({ properties }) => properties.size <= (largest[0]?.properties.size ?? 0));
  return (themes.length || !isOnlyPlace ? themes : largest).filter(
    (each) => !themes.some((other) => other !== each && shareIn(each.properties, other.properties) >= 0.5),
  );
}

/** The modes by the name of their axis. An attribute is an axis. So are classes that set the same properties and never meet. */
function groupByAxis(modes: Candidate[], prefix: string | undefined): Map<string, Candidate[]> {
  const schemeAttributes = new Set(
    modes.filter((each) => !isClass(each) && isSchemeName(each.name)).map(({ mark }) => mark.attribute),
  );
  const schemes = modes.filter(
    (each) => isSchemeName(each.name) || (!isClass(each) && schemeAttributes.has(each.mark.attribute)),
  );
  const groups = new Map([[SCHEME, schemes]]);
  const others = modes.filter((each) => !schemes.includes(each));
  for (const mode of [...others.filter((each) => !isClass(each)), ...others.filter(isClass)]) {
    const isTwin = (other: Candidate): boolean => other.name === mode.name;
    const isRival = (other: Candidate): boolean =>
      isClass(other) && !mode.partners.has(other) && shareIn(mode.properties, other.properties) >= 0.5;
    const home = isClass(mode)
      ? [...groups].find(
          ([name, members]) => members.some(isTwin) || (name !== SCHEME && members.every(isRival)),
        )?.[0]
      : bareName(mode.mark.attribute!, prefix);
    groups.set(home ?? mode.name, [...(groups.get(home ?? mode.name) ?? []), mode]);
  }
  return groups;
}

/** The mode that is listed beside the root. Of two, the later one is, if it sets the same properties again. */
function statedDefault(members: Candidate[]): Candidate | undefined {
  const listed = members.filter(({ besideRoot }) => besideRoot.size);
  const replaces = (later: Candidate, earlier: Candidate): boolean =>
    later.lastBesideRoot! > earlier.lastBesideRoot! && shareIn(later.besideRoot, earlier.besideRoot) >= 0.5;
  return listed.reduce<Candidate | undefined>(
    (best, each) => (!best || replaces(each, best) ? each : best),
    undefined,
  );
}

function toAxis(name: string, members: Candidate[], schemes: string[], inRoot: Set<string>): Axis {
  const contextOf = (mode: Candidate): string => (name === SCHEME ? mode.name : ownContext(name, mode.name));
  const contexts = [...new Set([...members.map(contextOf), ...schemes])];
  const stated = statedDefault(members);
  if (stated) return createAxis(name, contexts, contextOf(stated));
  const overridesRoot = members.length
    ? members.some(({ properties }) => shareIn(properties, inRoot) >= 0.5)
    : inRoot.size > 0;
  const missing = ["light", "dark"].filter((scheme) => !contexts.includes(scheme));
  if (name === SCHEME && (!overridesRoot || !missing.length)) return createAxis(name, contexts);
  if (!overridesRoot) {
    const usual = contexts.find((context) => isUsualDefault(modeSlug(context)));
    return { ...createAxis(name, contexts, usual), isDefaultGuessed: contexts.length > 1 };
  }
  // The root's own values are one more mode, which the stylesheet gives no name.
  const unnamed = name === SCHEME ? missing[0]! : ownContext(name, "default");
  return createAxis(name, [...new Set([unnamed, ...contexts])], unnamed);
}

/** Works out which marks are modes, and their axes. `schemes` are those that media queries name. */
export function findModes(blocks: Block[], schemes: string[], hasComponents: boolean): StylesheetModes {
  const prefix = sharedPrefix(blocks);
  const { inRoot, candidates } = survey(blocks, prefix);
  const all = [...candidates.values()];
  const containers = findContainers(all, inRoot);
  for (const { ownProperties } of containers) ownProperties.forEach((name) => inRoot.add(name));

  const valueCounts = new Map<string | undefined, number>();
  for (const { mark } of all) valueCounts.set(mark.attribute, (valueCounts.get(mark.attribute) ?? 0) + 1);
  const isAlone = ({ partners }: Candidate): boolean =>
    [...partners].every((other) => !isClass(other) || containers.includes(other));
  const actsLikeMode = (each: Candidate): boolean =>
    shareIn(each.properties, inRoot) >= 0.5 ||
    (!!each.mark.attribute?.startsWith("data-") &&
      valueCounts.get(each.mark.attribute)! > 1 &&
      isAlone(each));
  // A component's class often sets a few of the root's properties too. Beside such classes, a mode must set many.
  const isMode = (each: Candidate): boolean =>
    isSchemeName(each.name) ||
    soundsLikeMode(each.mark) ||
    (actsLikeMode(each) && (!hasComponents || shareIn(inRoot, each.ownProperties) >= 0.25));
  const modes = all.filter((each) => !containers.includes(each) && isMode(each));
  checkModeCount(modes.length, blocks[0]?.file);

  const contexts = new Map<Candidate | undefined, string | null>(containers.map((each) => [each, null]));
  const axes = [...groupByAxis(modes, prefix)].flatMap(([name, members]) => {
    for (const each of members) contexts.set(each, name === SCHEME ? each.name : ownContext(name, each.name));
    const fromQueries = name === SCHEME ? schemes : [];
    return members.length || fromQueries.length ? toAxis(name, members, fromQueries, inRoot) : [];
  });
  const namedBy = ({ attribute }: Mark): string[] =>
    modes.flatMap((each) =>
      each.mark.attribute === attribute && (attribute ?? isSchemeName(each.name)) ? contexts.get(each)! : [],
    );
  return { axes, contextOf: (mark) => contexts.get(candidates.get(keyOf(mark))), namedBy };
}

/** The axis of a media query, whose one mode is in force while the query matches. */
export function queryAxis(query: string): Axis {
  const name = modeSlug(query.replaceAll(">", "over").replaceAll("<", "under"));
  const [off, on] = [ownContext(query, `not-${name}`), ownContext(query, name)];
  return { ...createAxis(name, [off, on], off), query };
}
