import { addTo } from "../../data/listMaps";
import { holdersIn } from "../analyse/holders";
import type { Site } from "../analyse/sites";
import { isCompiled } from "../analyse/toolkitUses";
import { chainBelow } from "../analyse/wrapped";
import type { NamedStyles } from "../sheet/nameStyles";
import { effectsOf, mayTie, type Effects } from "../sheet/write/ties";
import type { Guard, NamedRule } from "../sheet/write/writeRules";
import { extractHolder } from "./definition/extractHolder";
import { extractSite } from "./definition/extractSite";
import type { Planner } from "./definition/planner";

// webpack and Turbopack may put one module's stylesheet into several chunks, so an inner component's rules can come again after
// those of the outer one. There, an outer component takes over the inner rules that it ties with. Its own stylesheet has copies
// of them, in the right order, and its elements have a class that switches the originals off.

/** Some classes of one definition. They tie with each other, and with none of its other classes. */
interface TieGroup {
  classNames: Set<string>;
  effects: Effects;
  /** The class that switches them off. */
  off: string;
}

/** The styles of an inner component, and the file whose stylesheet has them. */
interface Layer {
  styles: NamedStyles;
  file: string;
  /** Whether it may have taken rules over itself. */
  isOuter: boolean;
}

export interface Takeover {
  /** The classes that the outer component's elements get beside its own. */
  classes: string[];
  rules: string[];
}

const groupsByStyles = new WeakMap<NamedStyles, TieGroup[]>();

function tieGroups(styles: NamedStyles): TieGroup[] {
  if (groupsByStyles.has(styles)) return groupsByStyles.get(styles)!;
  const rulesByClass = new Map<string, NamedRule[]>();
  for (const rule of styles.rules) addTo(rulesByClass, rule.className, rule);
  let groups: Omit<TieGroup, "off">[] = [];
  for (const [className, rules] of rulesByClass) {
    const effects = effectsOf(rules);
    const [first = { classNames: new Set<string>(), effects: new Set<string>() }, ...others] = groups.filter(
      (group) => mayTie(group.effects, effects),
    );
    for (const joined of [...others, { classNames: [className], effects }]) {
      for (const name of joined.classNames) first.classNames.add(name);
      for (const effect of joined.effects) first.effects.add(effect);
    }
    groups = [...new Set([...groups, first])].filter((group) => !others.includes(group));
  }
  groupsByStyles.set(
    styles,
    groups.map((group, index) => ({ ...group, off: `${styles.id}-x${index}` })),
  );
  return groupsByStyles.get(styles)!;
}

/** The guard that lets an outer component switch a definition's rules off. */
export function switchable(styles: NamedStyles): Guard {
  const offByClass = new Map(
    tieGroups(styles).flatMap(({ classNames, off }) => [...classNames].map((name) => [name, off])),
  );
  return (className) => `:where(:not(.${offByClass.get(className)}))`;
}

const copiesOn = ({ id }: NamedStyles): string => `${id}-t`;
const copiesOff = ({ id }: NamedStyles): string => `${id}-tx`;

/** A chain runs from the inside out. But within a module, the component that is made later wins, even if it is the inner one. */
function inOrderOfMaking(chain: Site[]): Site[] {
  const waiting = [...chain].sort((a, b) => a.node.end! - b.node.end!);
  return chain.map(
    ({ script }) =>
      waiting.splice(
        waiting.findIndex((each) => each.script === script),
        1,
      )[0]!,
  );
}

function layersBelow(planner: Planner, site: Site): Layer[] {
  const { project } = planner;
  const { sites, units } = chainBelow(project, site);
  const holders = [...units].flatMap(([unit, script]) =>
    isCompiled(project, script.file) ? holdersIn(project, script, [unit]) : [],
  );
  const mixins = holders.flatMap((holder) => {
    const extraction = extractHolder(planner, holder);
    return (extraction.reason === undefined ? extraction.mixins : []).flatMap((mixin) =>
      mixin.reason === undefined ? { styles: mixin.styles, file: holder.script.file, isOuter: false } : [],
    );
  });
  const earlier = sites.filter(({ script, node }) => script !== site.script || node.end! < site.node.end!);
  const components = inOrderOfMaking(earlier).flatMap((inner) => {
    const extraction = extractSite(planner, inner);
    const { sites: below, units: used } = chainBelow(project, inner);
    return (extraction.reason === undefined ? extraction.parts : []).map(({ styles, home }) => ({
      styles,
      file: (home ?? inner).script.file,
      isOuter: !home && below.length + used.size > 0,
    }));
  });
  return [...new Map([...mixins, ...components].map((layer) => [layer.styles.id, layer])).values()];
}

/** The groups that tie with some effects, or with one that does. */
function tiedGroups(groups: TieGroup[], seeds: Effects[]): Set<TieGroup> {
  const tied = new Set<TieGroup>();
  const waiting = [...seeds];
  for (const effects of waiting) {
    for (const group of groups.filter((each) => !tied.has(each) && mayTie(each.effects, effects))) {
      tied.add(group);
      waiting.push(group.effects);
    }
  }
  return tied;
}

/** What makes some styles of a site beat those that it wraps, in any order of the stylesheets. */
export function takeoverFor(planner: Planner, site: Site, own: NamedStyles): Takeover | undefined {
  const layers = planner.host.keepsOrder ? [] : layersBelow(planner, site);
  const groups = layers.flatMap(({ styles }) => tieGroups(styles));
  const disputed = layers.length ? tiedGroups(groups, [effectsOf(own.rules)]) : new Set();
  const isAtRisk = ({ styles, file }: Layer): boolean =>
    file !== site.script.file && tieGroups(styles).some((group) => disputed.has(group));
  if (!layers.some(isAtRisk)) return undefined;

  // An inner component's own copies are switched off as a whole, so these must replace them all.
  const outers = layers.filter(({ isOuter }) => isOuter);
  const taken = tiedGroups(
    groups,
    [own, ...outers.map(({ styles }) => styles)].map(({ rules }) => effectsOf(rules)),
  );
  const guard = `:where(.${copiesOn(own)}:not(.${copiesOff(own)}))`;
  const rules = layers.flatMap(({ styles }) => {
    const ownGroups = tieGroups(styles).filter((group) => taken.has(group));
    const copied = styles.rules.filter(({ className }) =>
      ownGroups.some(({ classNames }) => classNames.has(className)),
    );
    return styles.write(copied, () => guard);
  });
  return {
    rules,
    classes: [
      copiesOn(own),
      ...[...taken].map(({ off }) => off),
      ...outers.map(({ styles }) => copiesOff(styles)),
    ],
  };
}
