import { neighboursOf } from "../../analyse/neighbours";
import { sitesOf, tagOf, type Site } from "../../analyse/sites";
import { chainBelow } from "../../analyse/wrapped";
import { targetOf } from "../../modules/origins";
import type { Project } from "../../modules/Project";
import { aimsOf, aimsTie, shareClass, type Aim } from "../../sheet/write/aims";
import { rulesOf } from "../definition/extractSite";
import type { Planner } from "../definition/planner";
import { orNone } from "./orNone";

// A nested rule, such as `> *` or `.icon`, reaches elements that other components style too. With no plugin, the later
// component wins a tie there. Any two might meet on a page, so this looks only where the source suggests that they do.

const aimsAt = (planner: Planner, site: Site): Aim[] =>
  planner.project.memo(site, "aims", () => orNone(() => aimsOf(rulesOf(planner, site), tagOf(site))));

/** Whether a component is known to be made after another, or is that one. */
function isLater(project: Project, later: Site, site: Site): boolean {
  if (later.script === site.script) return later.node.start! >= site.node.start!;
  const importsIt = (specifier: string): boolean => {
    const target = targetOf(project, later.script.file, specifier);
    return target.kind === "script" && target.file === site.script.file;
  };
  return later.script.specifiers.some(importsIt) || chainBelow(project, later).sites.includes(site);
}

/** The components of its own module, and of each file that may select one of the classes that a site does. */
function namesakesOf(planner: Planner, site: Site): Site[] {
  const { project } = planner;
  const classes = aimsAt(planner, site).flatMap((aim) => aim.classes);
  const files = classes.flatMap((name) => [site.script.file, ...project.scope.filesWithClass(name)]);
  return [...new Set(files)].flatMap((file) => orNone(() => sitesOf(project, project.script(file)).sites));
}

const namesSameElement = (first: Aim, second: Aim): boolean =>
  shareClass(first, second) && !(first.isOwn && second.isOwn);

const isForAnyInside = ({ isOwn, classes }: Aim): boolean => !isOwn && !classes.length;

/** The components that may be made before a site, and that may tie with it through a nested rule of either. */
export function nestedRivals(planner: Planner, site: Site): Site[] {
  const { project } = planner;
  const aims = project.scope.strict ? [] : aimsAt(planner, site);
  if (!aims.length) return [];
  const tying = (others: Site[], mayMeet: (own: Aim, other: Aim) => boolean): Site[] =>
    others.filter((each) =>
      aimsAt(planner, each).some((other) => aims.some((own) => mayMeet(own, other) && aimsTie(own, other))),
    );
  const beside = (side: "outer" | "inner"): Site[] =>
    orNone(() =>
      neighboursOf(project, site, side).flatMap((each) => [each, ...chainBelow(project, each).sites]),
    );
  const rivals = [
    ...tying(namesakesOf(planner, site), namesSameElement),
    ...tying(beside("outer"), (_, other) => isForAnyInside(other)),
    ...(aims.some(isForAnyInside) ? tying(beside("inner"), isForAnyInside) : []),
  ];
  return [...new Set(rivals)].flatMap((each) => orNone(() => (isLater(project, each, site) ? [] : [each])));
}
