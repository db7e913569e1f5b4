import { neighboursOf } from "../../analyse/neighbours";
import { sitesOf, tagOf, type Site } from "../../analyse/sites";
import { chainBelow } from "../../analyse/wrapped";
import { targetOf } from "../../modules/origins";
import type { Project } from "../../modules/Project";
import { aimsOf, aimsTie, type Aim } from "../../sheet/write/aims";
import { extractSite, rulesOf } from "../definition/extractSite";
import type { Planner } from "../definition/planner";
import { orNone } from "./orNone";

// A nested rule, such as `> *` or `.icon`, reaches elements that other components style too. With no plugin, the later
// component wins a tie there. Any two might meet on a page, so this looks only where the source suggests that they do.

const aimsAt = (planner: Planner, site: Site): Aim[] =>
  planner.project.memo(site, "aims", () => orNone(() => aimsOf(rulesOf(planner, site), tagOf(site))));

/** Nothing can hold back what stays anyway. Under `strict`, nothing that the app loads stays. */
const aimsAtStake = (planner: Planner, site: Site): Aim[] =>
  planner.project.scope.strict || extractSite(planner, site).reason ? [] : aimsAt(planner, site);

/** Whether a component is known to be made after another, or is that one. */
function isLater(project: Project, later: Site, site: Site): boolean {
  if (later.script === site.script) return later.node.start! >= site.node.start!;
  const importsIt = (specifier: string): boolean => {
    const target = targetOf(project, later.script.file, specifier);
    return target.kind === "script" && target.file === site.script.file;
  };
  return later.script.specifiers.some(importsIt) || chainBelow(project, later).sites.includes(site);
}

/** Those of some components that may be made before a site, and tie with it where two of their rules meet. */
function rivalsAmong(
  planner: Planner,
  site: Site,
  others: Site[],
  mayMeet: (own: Aim, other: Aim) => boolean,
): Site[] {
  const aims = aimsAt(planner, site);
  return others
    .filter((each) =>
      aimsAt(planner, each).some((other) => aims.some((own) => mayMeet(own, other) && aimsTie(own, other))),
    )
    .flatMap((each) => orNone(() => (isLater(planner.project, each, site) ? [] : [each])));
}

const isForAnyInside = ({ isOwn, classes }: Aim): boolean => !isOwn && !classes.length;

/** The rivals that a site's module renders just around it or just inside it. */
export function neighbourRivals(planner: Planner, site: Site): Site[] {
  const { project } = planner;
  const aims = aimsAtStake(planner, site);
  const beside = (side: "outer" | "inner"): Site[] =>
    orNone(() =>
      neighboursOf(project, site, side).flatMap((each) => [each, ...chainBelow(project, each).sites]),
    );
  return [
    ...(aims.length ? rivalsAmong(planner, site, beside("outer"), (_, other) => isForAnyInside(other)) : []),
    ...(aims.some(isForAnyInside) ? rivalsAmong(planner, site, beside("inner"), isForAnyInside) : []),
  ];
}

/** The components of the project that select a class. */
function sitesSelecting(planner: Planner, name: string): Site[] {
  const { project } = planner;
  return project.memo(project, `selecting ${name}`, () =>
    project.scope
      .filesWithClass(name)
      .flatMap((file) => orNone(() => sitesOf(project, project.script(file)).sites))
      .filter((site) => aimsAt(planner, site).some(({ classes }) => classes.includes(name))),
  );
}

/**
 * Makes a function that gives the rivals which select the same class as a site. Hundreds may share one class, so it searches
 * the project's for each only until it has given it.
 */
export function classRivalFinder(planner: Planner): (site: Site) => Site[] {
  const unfound = new Map<string, Set<Site>>();
  function rivalsBy(name: string, site: Site): Site[] {
    if (!unfound.has(name)) unfound.set(name, new Set(sitesSelecting(planner, name)));
    const pool = unfound.get(name)!;
    // The class may come from a mixin or an interpolation, and so not be in the text of its module.
    const others = [...pool, ...sitesOf(planner.project, site.script).sites];
    const namesOneElement = (own: Aim, other: Aim): boolean =>
      own.classes.includes(name) && other.classes.includes(name) && !(own.isOwn && other.isOwn);
    const rivals = rivalsAmong(planner, site, others, namesOneElement);
    for (const rival of rivals) pool.delete(rival);
    return rivals;
  }
  return (site) =>
    [...new Set(aimsAtStake(planner, site).flatMap(({ classes }) => classes))].flatMap((name) =>
      rivalsBy(name, site),
    );
}
