import type { ObjectExpression } from "@babel/types";
import { exportsOf, originOf, targetOf, type Origin } from "../modules/origins";
import type { Project } from "../modules/Project";
import { calleeName, contains, isCall, uncast, valueAt, type Node } from "../syntax/nodes";
import type { Script, Unit } from "../syntax/outline";
import { within, type Reference } from "../syntax/readNames";
import { changesOf, isStatic, memberAssignedBy } from "./changes";
import { sitesIn, type Site } from "./sites";

/** All that some code may use, going by its names alone. Each list has what is used before what uses it. */
export interface Reach {
  units: Map<Unit, Script>;
  sites: Site[];
  /** Where the names end that aren't the user's own, each with the script that uses it. */
  ends: { origin: Origin; script: Script }[];
}

export interface ReachRules {
  /** The parts of a site that count. */
  inSite: (site: Site) => Node[];
  follows?: (reference: Reference, script: Script) => boolean;
  /** Whether `import()` counts. */
  followsLazy?: boolean;
  /** Whether `a.b` uses only that member of the object `a`. To run `a`, all of it is needed. */
  narrows?: boolean;
}

/** The object literal that gives a value its members: the value itself, or the last argument of `Object.assign`. */
function membersOf(node: Node): ObjectExpression | undefined {
  const bare = uncast(node);
  const last = isCall(bare) && calleeName(bare) === "assign" ? bare.arguments.at(-1) : bare;
  return last?.type === "ObjectExpression" ? last : undefined;
}

/** The member that a path leads to, as far as the source tells. */
function narrowed(node: Node, [key, ...rest]: string[]): Node {
  const members = membersOf(node);
  const value = key !== undefined && members && valueAt(members, key);
  return value ? narrowed(value, rest) : node;
}

export function reachOf(project: Project, start: Script, nodes: Node[], rules: ReachRules): Reach {
  const reach: Reach = { units: new Map(), sites: [], ends: [] };
  const seen = new Set<unknown>();
  const isNew = (item: unknown): boolean => !seen.has(item) && !!seen.add(item);

  function visitBinding(script: Script, name: string, path: string[]): void {
    const writers = changesOf(project, script).writers.get(name) ?? [];
    const [own] = script.declarations.get(name)!;
    const isObject = !!own!.value && uncast(own!.value).type === "ObjectExpression";
    // What a component renders doesn't depend on the parts that are assigned to it.
    const matters = (unit: Unit): boolean => {
      if (!rules.narrows) return true;
      if (isStatic(unit, name)) return path.length ? memberAssignedBy(unit, name)!.key === path[0] : isObject;
      return isObject || path.length > 0 || !isCall(unit.value) || calleeName(unit.value) !== "assign";
    };
    const isNarrow = rules.narrows && !!own!.value && own!.names.length === 1;
    for (const unit of [own!, ...writers.filter(matters)]) {
      const assigned =
        rules.narrows && unit !== own && isStatic(unit, name) && memberAssignedBy(unit, name)!.value;
      visitNode(
        script,
        assigned ||
          (isNarrow && unit === own && membersOf(unit.value!) ? narrowed(unit.value!, path) : unit.node),
      );
      reach.units.set(unit, script);
    }
  }

  function visitOrigin(origin: Origin, script: Script): void {
    if (origin.kind === "binding") return visitBinding(origin.script, origin.name, origin.path);
    if (origin.kind !== "script") return void reach.ends.push({ origin, script });
    if (!isNew(origin.file)) return;
    const whole = project.script(origin.file);
    for (const [, exported] of exportsOf(project, whole)) visitOrigin(exported, whole);
  }

  function visitNode(script: Script, node: Node): void {
    if (!isNew(node)) return;
    const sites = sitesIn(project, script, node);
    const isOutsideSites = (item: { node: Node }): boolean =>
      !sites.some((site) => contains(site.node, item.node));
    for (const reference of within(script.references, node).filter(isOutsideSites))
      if (rules.follows?.(reference, script) ?? true)
        visitOrigin(originOf(project, script, reference), script);
    for (const { specifier, isLazy } of within(script.loads, node).filter(isOutsideSites))
      if (!isLazy || rules.followsLazy)
        visitOrigin({ ...targetOf(project, script.file, specifier), path: [] }, script);
    for (const site of sites.filter(isNew)) {
      for (const part of rules.inSite(site)) visitNode(script, part);
      reach.sites.push(site);
    }
  }

  for (const node of nodes) visitNode(start, node);
  return reach;
}

/** What has to run for some code to run. A component stands for its class, so its target and its template don't run. */
export function needsOf(project: Project, script: Script, nodes: Node[]): Reach {
  const inSite = ({ maker, styles, options }: Site): Node[] =>
    maker === "styled" ? [] : [...styles, ...(options ? [options] : [])];
  return reachOf(project, script, nodes, { inSite });
}
