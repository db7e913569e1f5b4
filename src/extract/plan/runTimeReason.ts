import { basename, isAbsolute } from "node:path";
import type { Site } from "../analyse/sites";
import { chainBelow, wrappedBy } from "../analyse/wrapped";
import { SELF, type Rule } from "../sheet/write/compileRules";
import { effectsOf, mayTie, subjectOf } from "../sheet/write/ties";
import { earlierWrappers, extractSite, rulesOf } from "./extractSite";
import { globalTieReason } from "./globalRivals";
import type { Planner } from "./planner";

// On a page, every rule that is written at run time comes after every extracted one. So a component that has to beat another
// stays at run time whenever that other one does.

/** A component that another must beat, and how a message puts that. */
interface Rival {
  site: Site;
  relation: string;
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
  ];
}

function ownReason(planner: Planner, site: Site): string | undefined {
  const { reason } = extractSite(planner, site);
  if (reason) return reason;
  const { runTimeSource } = wrappedBy(planner.project, site);
  if (!runTimeSource) return planner.project.memo(site, "global tie", () => globalTieReason(planner, site));
  const source = isAbsolute(runTimeSource) ? basename(runTimeSource) : runTimeSource;
  const isLeftOut = !isAbsolute(runTimeSource) || !planner.project.scope.includes(runTimeSource);
  return `it wraps a component that ${source} styles at run time${isLeftOut ? ". Add that to include" : ""}`;
}

/** Why a site stays at run time. */
export interface RunTimeReason {
  reason: string;
  /** Where it stays only for the sake of others, those of them that have a reason of their own. */
  waitsFor: Site[];
}

export function runTimeReason(planner: Planner, start: Site): RunTimeReason | undefined {
  const own = ownReason(planner, start);
  if (own) return { reason: own, waitsFor: [] };
  const rivals = (site: Site): Rival[] => planner.project.memo(site, "rivals", () => rivalsOf(planner, site));
  const seen = new Set([start]);
  function causesBelow(site: Site): Site[] {
    if (seen.has(site)) return [];
    seen.add(site);
    return ownReason(planner, site) ? [site] : rivals(site).flatMap((rival) => causesBelow(rival.site));
  }
  const causes = rivals(start).map((rival) => ({ ...rival, below: causesBelow(rival.site) }));
  const cause = causes.find(({ below }) => below.length);
  if (!cause) return undefined;
  const where = cause.site.script !== start.script ? ` of ${basename(cause.site.script.file)}` : "";
  return {
    reason: `it ${cause.relation} ${cause.site.name}${where}, which stays at run time`,
    waitsFor: causes.flatMap(({ below }) => below),
  };
}
