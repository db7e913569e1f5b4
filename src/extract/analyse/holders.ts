import { originOf } from "../modules/origins";
import { isStyledPackage, packageOf } from "../modules/packages";
import type { Project } from "../modules/Project";
import { contains, type Node } from "../syntax/nodes";
import { isDeferredUnit, type Script, type Unit } from "../syntax/outline";
import { within, type Reference } from "../syntax/readNames";
import { changesOf } from "./changes";
import { needsOf } from "./reach";
import { sitesIn } from "./sites";
import {
  calleesIn,
  isCalled,
  MIXIN_MAKERS,
  runsAtOnce,
  toolkitPath,
  toolkitPathOf,
  VALUE_MAKERS,
} from "./toolkitUses";

/** A top-level name whose value may hold new mixins, keyframes or themes. */
export interface Holder {
  script: Script;
  name: string;
  /** The unit that declares it, and then those that fill it. */
  units: Unit[];
}

// A function that makes a mixin is seldom more calls away than this.
const MAX_FACTORY_DEPTH = 3;

/** Whether some code, or a function that it calls, calls a maker or `extend`. The second is only a guess from its name. */
function makerIn(
  project: Project,
  script: Script,
  node: Node,
  depth: number,
): "maker" | "extend" | undefined {
  const sites = sitesIn(project, script, node);
  const counts = (item: { node: Node }): boolean =>
    (depth > 0 || runsAtOnce(item.node)) && !sites.some((site) => contains(site.node, item.node));
  const references = within(script.references, node).filter(counts);
  if (references.some((each) => VALUE_MAKERS.includes(toolkitPathOf(project, script, each)?.[0] ?? "")))
    return "maker";

  function inFunction(reference: Reference): ReturnType<typeof makerIn> {
    const origin = originOf(project, script, reference);
    if (origin.kind !== "binding") return undefined;
    const [unit] = origin.script.declarations.get(origin.name)!;
    return isDeferredUnit(unit!) ? makerIn(project, origin.script, unit!.node, depth + 1) : undefined;
  }
  const callees = depth ? references.filter(isCalled) : calleesIn(project, script, node).filter(counts);
  const found = depth < MAX_FACTORY_DEPTH ? callees.map(inFunction) : [];
  if (found.includes("maker")) return "maker";
  return found.includes("extend") || within(script.extensions, node).some(counts) ? "extend" : undefined;
}

function mayUseMixin(project: Project, script: Script, node: Node): boolean {
  return needsOf(project, script, [node]).ends.some(({ origin }) =>
    origin.kind === "package"
      ? isStyledPackage(packageOf(origin.file))
      : MIXIN_MAKERS.includes(toolkitPath(origin)?.[0] ?? ""),
  );
}

function makesValues(project: Project, script: Script, unit: Unit): boolean {
  return project.memo(unit, "makesValues", () => {
    const maker = isDeferredUnit(unit) ? undefined : makerIn(project, script, unit.node, 0);
    return maker === "maker" || (maker === "extend" && mayUseMixin(project, script, unit.node));
  });
}

/** A name as a holder, if it is one. Only holders run for their own sake, so this mustn't take other code for one. */
export function holderNamed(project: Project, script: Script, name: string): Holder | undefined {
  const [own] = script.declarations.get(name)!;
  const units = [own!, ...(changesOf(project, script).writers.get(name) ?? [])];
  const isHolder =
    !script.isWhole && !isDeferredUnit(own!) && units.some((unit) => makesValues(project, script, unit));
  return isHolder ? project.memo(own!, `holder ${name}`, () => ({ script, name, units })) : undefined;
}

export function holdersIn(project: Project, script: Script, units: Unit[]): Holder[] {
  return units.flatMap(({ names }) => names).flatMap((name) => holderNamed(project, script, name) ?? []);
}
