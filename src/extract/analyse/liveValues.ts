import { originOf } from "../modules/origins";
import { isStyledPackage, onlyCalculates, packageOf } from "../modules/packages";
import type { Project } from "../modules/Project";
import { callOf, contains, withMembers } from "../syntax/nodes";
import { isDeferredUnit, textOf, type Script, type Unit } from "../syntax/outline";
import { within, type Reference } from "../syntax/readNames";
import { reachOf } from "./reach";
import { behindAliases, isCalled, runsAtOnce } from "./toolkitUses";

/** Whether a reference calls something that may start a timer or a request, or may keep state. */
function callsUnknown(project: Project, script: Script, reference: Reference): boolean {
  if (!isCalled(reference)) return false;
  const origin = behindAliases(project, originOf(project, script, reference));
  if (origin.kind === "package")
    return !onlyCalculates(origin.file) && !isStyledPackage(packageOf(origin.file));
  if (origin.kind !== "binding") return false;
  return origin.script.isWhole || callOf(withMembers(reference.node))!.type === "NewExpression";
}

/** Whether a unit may go on after it has run, or has a method that changes its own object. */
function goesOn(unit: Unit, script: Script): boolean {
  const isAsync = within(script.functions, unit.node).some(({ node }) => node.async);
  return (
    isAsync ||
    (!script.isWhole && /\bthis\.[\w$]+\s*([-+|&?]*=(?!=)|\+\+|--)/.test(textOf(script, unit.node)))
  );
}

/**
 * Whether a name that a function of the props reads may be alive, as a store or a client is. The build doesn't make such a value,
 * since only a page was ever meant to. This goes by the syntax alone.
 */
export function mayBeAlive(project: Project, script: Script, start: Reference): boolean {
  const origin = originOf(project, script, start);
  const [own] = origin.kind === "binding" ? origin.script.declarations.get(origin.name)! : [];
  // A function or a package's export is there already.
  if (own ? isDeferredUnit(own) : origin.kind !== "script") return false;
  let isAlive = false;
  function follows(reference: Reference, home: Script): boolean {
    const isInFunction = home.units.some(
      (unit) => contains(unit.node, reference.node) && isDeferredUnit(unit),
    );
    const runs = reference !== start && (runsAtOnce(reference.node) || isInFunction);
    isAlive ||= runs && callsUnknown(project, home, reference);
    return runs || reference === start;
  }
  const { units } = reachOf(project, script, [start.node], { inSite: () => [], follows });
  return isAlive || [...units].some(([unit, home]) => goesOn(unit, home));
}
