import { originOf } from "../modules/origins";
import type { Project } from "../modules/Project";
import { ancestorsOf, contains, uncast } from "../syntax/nodes";
import { isDeferredUnit, type Script, type Unit } from "../syntax/outline";
import { within, type Reference } from "../syntax/readNames";
import { changesOf } from "./changes";
import { reachOf } from "./reach";
import { sitesIn } from "./sites";
import { calleesIn, outermostCall, toolkitPathOf } from "./toolkitUses";

/** The globals that give the same results everywhere, and change nothing. */
export const PLAIN_GLOBALS = new Set(
  (
    "undefined NaN Infinity Object Array String Number Boolean BigInt Symbol Math JSON RegExp Map Set WeakMap WeakSet Reflect Proxy " +
    "Error TypeError RangeError SyntaxError parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent decodeURI " +
    "decodeURIComponent escape unescape atob btoa structuredClone"
  ).split(" "),
);

function changesAnything(project: Project, script: Script, unit: Unit): boolean {
  const { writers, setters } = changesOf(project, script);
  return (
    [...writers.values()].flat().includes(unit) ||
    [...setters.values()].flat().some((each) => each.unit === unit)
  );
}

/** Whether a reference is in what a top-level call gives the toolkit. Whatever that uses, the toolkit's result changes nothing. */
function isGivenToToolkit(project: Project, reference: Reference, script: Script): boolean {
  const statement = [...ancestorsOf(reference.node)].at(-2)!;
  const callees = calleesIn(project, script, statement).filter(
    (callee) => callee !== reference && toolkitPathOf(project, script, callee),
  );
  return callees.some(({ node }) => contains(outermostCall(node), reference.node));
}

function isHarmlessCall(project: Project, script: Script, callee: Reference): boolean {
  const { kind } = originOf(project, script, callee);
  if (kind !== "binding") return kind === "toolkit" || (kind === "global" && PLAIN_GLOBALS.has(callee.name));
  const follows = (reference: Reference, home: Script): boolean =>
    reference === callee || !isGivenToToolkit(project, reference, home);
  const { units, ends } = reachOf(project, script, [callee.chain.at(-1)!], { inSite: () => [], follows });
  return (
    ends.every(
      ({ origin }) =>
        origin.kind === "toolkit" || (origin.kind === "global" && PLAIN_GLOBALS.has(origin.name)),
    ) && [...units].every(([unit, home]) => !changesAnything(project, home, unit))
  );
}

/** Whether a unit's value comes of the toolkit. */
function usesToolkit(project: Project, script: Script, unit: Unit, callees: Reference[]): boolean {
  const reachesToolkit = (
    nodes: Parameters<typeof reachOf>[2],
    follows?: (reference: Reference) => boolean,
  ): boolean => {
    const { ends, sites } = reachOf(project, script, nodes, {
      inSite: () => [],
      ...(follows && { follows }),
    });
    return sites.length > 0 || ends.some(({ origin }) => origin.kind === "toolkit");
  };
  const isRead = ({ isDeferred, node }: Reference): boolean => !isDeferred && node.type === "Identifier";
  return (
    sitesIn(project, script, unit.node).length > 0 ||
    reachesToolkit(callees.map(({ chain }) => chain.at(-1)!)) ||
    reachesToolkit([unit.node], isRead)
  );
}

/** Whether a bundler should be told that it may drop a unit whose names are unused. It can't tell that of a call by itself. */
export function needsPureMark(project: Project, script: Script, unit: Unit): boolean {
  const { value, node } = unit;
  if (
    !value ||
    isDeferredUnit(unit) ||
    /^(Identifier|\w+Literal|TS\w+Declaration)$/.test(uncast(value).type.replace("Template", "Text "))
  )
    return false;
  if (
    within(script.awaits, node).length ||
    within(script.loads, node).length ||
    changesAnything(project, script, unit)
  )
    return false;
  const callees = calleesIn(project, script, node);
  return (
    callees.every((callee) => isHarmlessCall(project, script, callee)) &&
    usesToolkit(project, script, unit, callees)
  );
}
