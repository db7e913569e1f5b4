import type { ImportDeclaration } from "@babel/types";
import { changesOf } from "../analyse/changes";
import { needsPureMark, PLAIN_GLOBALS } from "../analyse/purity";
import { sitesIn } from "../analyse/sites";
import { calleesIn } from "../analyse/toolkitUses";
import { importGraph, targetOf, type Target } from "../modules/origins";
import { packageOf } from "../modules/packages";
import type { Project } from "../modules/Project";
import { STYLESHEET } from "../plan/definition/extractHolder";
import { contains, parentOf, type Node } from "../syntax/nodes";
import { isDeferredUnit, type Script, type Unit } from "../syntax/outline";
import { within, type Reference } from "../syntax/readNames";

// Turbopack keeps whatever a module's top level names, even in a call that is marked pure. So what only styles needed is cut here.

/** Whether a unit does nothing but give its names their values. A component's rules count as something. */
function isInert(project: Project, script: Script, unit: Unit): boolean {
  const { writers, setters } = changesOf(project, script);
  if (!unit.names.length || sitesIn(project, script, unit.node).length) return false;
  if (unit.names.some((name) => writers.has(name) || setters.has(name))) return false;
  if (isDeferredUnit(unit)) return !unit.value!.type.startsWith("Class");
  const isOfPage = ({ name, isDeferred }: Reference): boolean =>
    !isDeferred &&
    !script.imports.has(name) &&
    !script.declarations.has(name) &&
    !PLAIN_GLOBALS.has(name) &&
    !/^(process|import\.meta)$/.test(name);
  if (within(script.references, unit.node).some(isOfPage)) return false;
  const isWriter = [...writers.values()].some((units) => units.includes(unit));
  const runsNothing =
    !calleesIn(project, script, unit.node).length &&
    ![...script.awaits, ...script.loads].some(({ node }) => contains(unit.node, node));
  return !isWriter && (runsNothing || needsPureMark(project, script, unit));
}

/** Whether loading a module, and all that it imports, does nothing that a page could tell. */
function loadsQuietly(project: Project, target: Target): boolean {
  const all =
    target.kind === "script" ? [target, ...importGraph(project, project.script(target.file))] : [target];
  return all.every((each) => {
    if (each.kind === "package") return packageOf(each.file).declaresEffects || each.specifier === "react";
    if (each.kind === "asset") return !STYLESHEET.test(each.file.replace(".module.", "."));
    if (each.kind !== "script") return each.kind === "toolkit";
    const script = project.script(each.file);
    const isQuiet = (): boolean =>
      !script.effectImports.length && script.units.every((unit) => isInert(project, script, unit));
    return each.file.endsWith(".json") || project.memo(script, "isQuiet", isQuiet);
  });
}

/** The statement that declares a unit and nothing else, unless that is exported. */
function ownStatementOf({ node }: Unit): Node | undefined {
  const parent = parentOf(node)!;
  const statement = parent.type === "VariableDeclaration" && parent.declarations.length === 1 ? parent : node;
  return parentOf(statement)!.type === "Program" ? statement : undefined;
}

/** The statements and the imports that only some code which is gone has used. `kept` are names that new code uses. */
export function deadStatements(project: Project, script: Script, gone: Node[], kept: Set<string>): Node[] {
  const uses = new Map<string, number>();
  const count = (name: string, change: number): unknown => uses.set(name, (uses.get(name) ?? 0) + change);
  for (const name of [...kept, ...script.exports.values(), ...script.references.map((each) => each.name)])
    if (typeof name === "string") count(name, 1);
  const dropped = new Set<Node>();
  function drop(node: Node): void {
    for (const reference of within(script.references, node)) {
      if (!dropped.has(reference.node)) count(reference.name, -1);
      dropped.add(reference.node);
    }
  }
  const areDead = (names: string[]): boolean =>
    names.some((name) => uses.has(name)) && names.every((name) => !uses.get(name));

  gone.forEach(drop);
  const dead = new Set<Node>();
  for (let before = -1; before < dead.size;) {
    before = dead.size;
    for (const unit of script.units) {
      const statement = ownStatementOf(unit);
      if (!statement || dead.has(statement) || !areDead(unit.names) || !isInert(project, script, unit))
        continue;
      dead.add(statement);
      drop(statement);
    }
  }
  const isDeadImport = (node: Node): node is ImportDeclaration =>
    node.type === "ImportDeclaration" &&
    areDead(node.specifiers.map(({ local }) => local.name)) &&
    loadsQuietly(project, targetOf(project, script.file, node.source.value));
  return [...dead, ...script.program.body.filter(isDeadImport)];
}
