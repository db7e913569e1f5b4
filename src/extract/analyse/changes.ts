import { addTo } from "../../data/listMaps";
import { originOf } from "../modules/origins";
import type { Project } from "../modules/Project";
import {
  calleeName,
  callOf,
  isCall,
  keyOf,
  outerOf,
  parentOf,
  withCasts,
  withMembers,
  type Node,
} from "../syntax/nodes";
import { isDeferredUnit, type Script, type Unit } from "../syntax/outline";
import { within, type Reference } from "../syntax/readNames";
import { aliasOf, isCalled, runsAtOnce } from "./toolkitUses";

/** Which code of a module changes each of its top-level names, imports among them. */
export interface Changes {
  /** The units that change it as the module runs, in their order. */
  writers: Map<string, Unit[]>;
  /** The units that give it, or a part of it, another name through which it is changed. */
  aliases: Map<string, Unit[]>;
  /** The units with a function that changes it whenever someone calls that. */
  setters: Map<string, { unit: Unit; isCounter: boolean }[]>;
}

const CHANGES_ITSELF = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;
const CHANGES_ITS_ARGUMENT = /^(assign(In)?|definePropert(y|ies)|merge(With)?|defaults(Deep)?|set)$/;

/** The expression that changes what a reference names, or something inside that. */
export function changeOf({ node }: Reference): Node | undefined {
  const top = withCasts(withMembers(node));
  const outer = outerOf(top);
  if (!outer) return undefined;
  if (outer.type === "UpdateExpression" || (outer.type === "UnaryExpression" && outer.operator === "delete"))
    return outer;
  if (/^(AssignmentExpression|AssignmentPattern|For(In|Of)Statement)$/.test(outer.type))
    return (outer as { left: Node }).left === top ? outer : undefined;
  const isInPattern =
    outer.type === "ObjectProperty"
      ? outer.value === top && parentOf(outer)!.type === "ObjectPattern"
      : /^(ArrayPattern|RestElement)$/.test(outer.type);
  if (isInPattern) return outer;
  if (!isCall(outer)) return undefined;
  if (callOf(top)) return top !== node && CHANGES_ITSELF.test(keyOf(top) ?? "") ? outer : undefined;
  // A plain function of one of these names more often returns a new object, unless its result is unused.
  const { callee } = outer;
  const isKnown =
    callee.type === "MemberExpression"
      ? callee.object.type === "Identifier" && /^(Object|Reflect|_|lodash)$/.test(callee.object.name)
      : parentOf(outer)!.type === "ExpressionStatement";
  return outer.arguments[0] === top && isKnown && CHANGES_ITS_ARGUMENT.test(calleeName(outer))
    ? outer
    : undefined;
}

const isCounting = (change: Node): boolean =>
  change.type === "UpdateExpression" || ("operator" in change && /^[+*-]=/.test(change.operator));

function changesParameter(script: Script, node: Node): boolean {
  return within(script.parameters, node).some(
    (each) => changeOf(each) && (withMembers(each.node) !== each.node || isCall(changeOf(each))),
  );
}

/** The functions that a statement calls, and those that they call in their own modules. */
function functionsCalledBy(project: Project, script: Script, statement: Unit): Map<Unit, Script> {
  const called = new Map([[statement, script]]);
  for (const [unit, home] of called) {
    for (const reference of within(home.references, unit.node).filter(isCalled)) {
      const isImport = home.imports.has(reference.name);
      // Only a function that is handed one of this module's values can change it from another module.
      const isHandedValue = within(home.references, callOf(withMembers(reference.node))!).length > 1;
      if (isImport && (unit !== statement || !isHandedValue || reference.isDeferred)) continue;
      const origin = originOf(project, home, reference);
      if (origin.kind !== "binding") continue;
      for (const each of origin.script.declarations.get(origin.name)!.filter(isDeferredUnit))
        called.set(each, origin.script);
    }
  }
  return called;
}

/** The names that a statement changes, itself or through what it calls. */
function changedBy(project: Project, script: Script, statement: Unit): string[] {
  const called = [...functionsCalledBy(project, script, statement)];
  const own = called.flatMap(([{ node }, home]) =>
    home === script ? within(script.references, node).filter(changeOf) : [],
  );
  // A function that changes a parameter may change any value that the statement hands over.
  const changesGiven = called.some(([{ node }, home]) => changesParameter(home, node));
  const given = within(script.references, statement.node).filter(
    (each) => !each.isDeferred && each.node.type === "Identifier" && !(isCalled(each) && !each.path.length),
  );
  return [...own, ...(changesGiven ? given : [])].map(({ name }) => name);
}

function findChanges(project: Project, script: Script): Changes {
  const changes: Changes = { writers: new Map(), aliases: new Map(), setters: new Map() };
  const withAliased = (name: string, depth = 0): string[] => {
    const alias = depth < 10 && aliasOf(script, name);
    if (alias) addTo(changes.aliases, alias.name, script.declarations.get(name)![0]!);
    return alias ? [name, ...withAliased(alias.name, depth + 1)] : [name];
  };
  for (const unit of script.isWhole ? [] : script.units) {
    const isStatement = !unit.value && unit.node.type !== "VariableDeclarator";
    const own = isStatement ? [] : within(script.references, unit.node).filter(changeOf);
    const names = isStatement
      ? changedBy(project, script, unit)
      : own.filter(({ node }) => runsAtOnce(node)).map(({ name }) => name);
    // A `var` that is declared again is changed.
    const declaredAgain = unit.names.filter((name) => script.declarations.get(name)![0] !== unit);
    for (const name of new Set([...names.flatMap((each) => withAliased(each)), ...declaredAgain]))
      addTo(changes.writers, name, unit);
    for (const reference of own.filter(({ node }) => !runsAtOnce(node)))
      addTo(changes.setters, reference.name, { unit, isCounter: isCounting(changeOf(reference)!) });
  }
  return changes;
}

export function changesOf(project: Project, script: Script): Changes {
  return project.memo(script, "changes", () => findChanges(project, script));
}

/** Whether code may read different values of a name at different times, beyond the writers that run with its module. */
export function isState(project: Project, script: Script, name: string, reader: Unit | undefined): boolean {
  const { setters, writers } = changesOf(project, script);
  const callersOf = ({ names }: Unit): Reference[] =>
    script.references.filter((each) => names.includes(each.name));
  const isOnlyCalledByWriters = (unit: Unit): boolean =>
    ![...script.exports.values()].some((exported) => unit.names.includes(exported as string)) &&
    callersOf(unit).every((caller) => writers.get(name)?.some(({ node }) => within([caller], node).length));
  // A function that alone reads what it sets keeps a cache.
  return (setters.get(name) ?? []).some(
    ({ unit, isCounter }) => !isOnlyCalledByWriters(unit) && (isCounter || unit !== reader),
  );
}

/** The key and the value of a statement such as `Card.Title = Title`. */
export function memberAssignedBy({ node }: Unit, name: string): { key: string; value: Node } | undefined {
  const expression = node.type === "ExpressionStatement" ? node.expression : undefined;
  if (expression?.type !== "AssignmentExpression" || expression.operator !== "=") return undefined;
  const { left, right } = expression;
  const isOwn =
    left.type === "MemberExpression" && left.object.type === "Identifier" && left.object.name === name;
  const key = isOwn ? keyOf(left) : undefined;
  return key === undefined ? undefined : { key, value: right };
}

/** Whether a statement gives a component one of its statics, which say nothing of its own styles or of what it renders. */
export function isStatic(unit: Unit, name: string): boolean {
  return (
    /^([A-Z][a-z]|displayName$|propTypes$)/.test(memberAssignedBy(unit, name)?.key ?? "") &&
    /^[A-Z]/.test(name)
  );
}
