import { basename, isAbsolute } from "node:path";
import type { Site } from "../../analyse/sites";
import { chainBelow, wrappedBy } from "../../analyse/wrapped";
import { SELF, type Rule } from "../../sheet/write/compileRules";
import { effectsOf, mayTie, subjectOf } from "../../sheet/write/ties";
import { isSourceError } from "../../syntax/sourceError";
import { ALREADY_BUILT, earlierWrappers, extractSite, rulesOf } from "../definition/extractSite";
import type { Planner } from "../definition/planner";
import { globalTie } from "./globalRivals";
import { classRivalFinder, neighbourRivals } from "./nestedRivals";
import { orNone } from "./orNone";

// On a page, every rule that is written at run time comes after every extracted one. So a component that has to beat another
// stays at run time whenever that other one does.

/** A component that another must beat, and how a message puts that. */
interface Rival {
  site: Site;
  relation: string;
  /** Whether the other doesn't depend on it, so that it may be no part of the app. */
  isUnrelated?: boolean;
}

/** The rules with only those selectors that pass a test. */
function narrowed(rules: Rule[], passes: (selector: string) => boolean): Rule[] {
  return rules.map((rule) => ({ ...rule, selectors: rule.selectors.filter(passes) }));
}

/** The components whose nested rules, such as `&:hover`, may tie with a rule by which a site selects them. */
function selectedRivals(planner: Planner, site: Site, selected: Site[]): Site[] {
  const selectsClass = (selector: string): boolean =>
    !subjectOf(selector).includes(SELF) && subjectOf(selector).includes(".");
  const given = effectsOf(narrowed(rulesOf(planner, site), selectsClass), "");
  const isNested = (selector: string): boolean => selector !== SELF && subjectOf(selector).includes(SELF);
  return (given.size ? selected : [])
    .flatMap((each) => [each, ...chainBelow(planner.project, each).sites])
    .filter((each) => mayTie(given, effectsOf(narrowed(rulesOf(planner, each), isNested))));
}

const asNestedRival = (site: Site): Rival => ({
  site,
  relation: "may tie, through a nested rule, with",
  isUnrelated: true,
});

function rivalsOf(planner: Planner, site: Site): Rival[] {
  const extraction = extractSite(planner, site);
  const selected = extraction.reason === undefined ? selectedRivals(planner, site, extraction.selected) : [];
  const as =
    (relation: string) =>
    (other: Site): Rival => ({ site: other, relation });
  return [
    ...wrappedBy(planner.project, site).sites.map(as("wraps")),
    ...earlierWrappers(planner, site).map(as("is made after, and so must beat, its wrapper")),
    ...selected.map(as("sets a property that is also set by a state of")),
    ...neighbourRivals(planner, site).map(asNestedRival),
  ];
}

/** Something that keeps components at run time, and that the user can change. */
export type Obstacle = Pick<Site, "script" | "node" | "name">;

/** Why a site stays at run time. */
export interface RunTimeReason {
  reason: string;
  /** The other components, and the global style, that must change before it can be extracted. */
  waitsFor: Obstacle[];
}

/** `source` is a package's name, or a file. */
function wrapsRunTimeSource({ project }: Planner, source: string): string {
  const wraps = (name: string): string => `it wraps a component that ${name} styles at run time`;
  if (!isAbsolute(source))
    return `${wraps(source)}. Add that to include, as "node_modules/${source}/**" beside your own files`;
  return wraps(basename(source)) + (project.scope.includes(source) ? "" : ". Add that to include");
}

function ownReason(planner: Planner, site: Site): RunTimeReason | undefined {
  const { reason } = extractSite(planner, site);
  if (reason) return { reason, waitsFor: [] };
  const { runTimeSource } = wrappedBy(planner.project, site);
  if (!runTimeSource) return planner.project.memo(site, "global tie", () => globalTie(planner, site));
  return { reason: wrapsRunTimeSource(planner, runTimeSource), waitsFor: [] };
}

function knownRivals(planner: Planner, site: Site): Rival[] {
  try {
    return planner.project.memo(site, "rivals", () => rivalsOf(planner, site));
  } catch (error) {
    // Those of a site that stays anyway are only for the report, so a file that can't be read is no fault there.
    if (isSourceError(error) && ownReason(planner, site)) return [];
    throw error;
  }
}

/** Each rival of a site, with the components that stay for a reason of their own and that are reached through it. */
function causesOf(planner: Planner, start: Site): (Rival & { obstacles: Site[] })[] {
  const classRivals = classRivalFinder(planner);
  const allRivals = (site: Site): Rival[] => [
    ...knownRivals(planner, site),
    ...classRivals(site).map(asNestedRival),
  ];
  const causes = allRivals(start).map((rival) => ({ ...rival, obstacles: [] as Site[] }));
  const seen = new Set([start]);
  for (const cause of causes) {
    const queue: Rival[] = [cause];
    for (const { site, isUnrelated } of queue) {
      if (seen.has(site)) continue;
      seen.add(site);
      const visit = (): Rival[] => {
        if (ownReason(planner, site)) cause.obstacles.push(site);
        return allRivals(site);
      };
      queue.push(...(isUnrelated ? orNone(visit).map((rival) => ({ ...rival, isUnrelated })) : visit()));
    }
  }
  return causes;
}

export function runTimeReason(planner: Planner, start: Site): RunTimeReason | undefined {
  const own = ownReason(planner, start);
  const causes = own?.reason === ALREADY_BUILT ? [] : causesOf(planner, start);
  const cause = causes.find(({ obstacles }) => obstacles.length);
  if (!cause) return own;
  const where = cause.site.script !== start.script ? ` of ${basename(cause.site.script.file)}` : "";
  const waiting = `${cause.relation} ${cause.site.name}${where}, which stays at run time`;
  return {
    reason: own ? `${own.reason.replace(/[^.?]$/, "$&.")} It also ${waiting}` : `it ${waiting}`,
    waitsFor: [...(own?.waitsFor ?? []), ...causes.flatMap(({ obstacles }) => obstacles)],
  };
}
