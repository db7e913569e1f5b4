import type { Function as FunctionNode, ObjectPattern, Statement, SwitchStatement } from "@babel/types";
import { isLiteral, keyOf, namesIn, type Node } from "../../syntax/nodes";
import { Thrown } from "../values/Answers";
import { binary } from "../values/operators";
import { causeIn, holding, isPrimitive, Open, PropsObject, TokenText } from "../values/unknowns";
import type { Locals } from "./Locals";
import type { Way } from "./Way";

/** What statements need of expressions. */
export interface Evaluator {
  way: Way;
  evaluate: (node: Node, locals: Locals) => unknown;
}

/** How some statements were left, unless they ran to their end. */
type Exit = { result: unknown } | "break" | undefined;

type Declare = (name: string, value: unknown) => void;

/** A value that is open anyway may take a literal in its stead with no question asked. */
export function withFallback(
  value: unknown,
  node: Node,
  fallback: () => unknown,
  codeOf: (value: string, fallback: string) => string,
  way: Way,
): Open | undefined {
  if (!(value instanceof Open) || value.isFalsy || !isLiteral(node)) return undefined;
  return new Open(`(${codeOf(value.code, way.codeOf(fallback()))})`, { cause: causeIn([value]) });
}

function restOf(way: Way, object: unknown, taken: string[], node: Node, locals: Locals): unknown {
  if (object instanceof PropsObject) return object.without(taken);
  if (object instanceof Open || object instanceof TokenText) locals.refuse(node);
  const keys = Object.keys(object as object).filter((key) => !taken.includes(key));
  return holding(Object.fromEntries(keys.map((key) => [key, way.member(object, key)])));
}

function bindMembers(
  evaluator: Evaluator,
  { properties }: ObjectPattern,
  object: unknown,
  locals: Locals,
  declare: Declare,
): void {
  const taken: string[] = [];
  for (const property of properties) {
    if (property.type === "RestElement") {
      bind(
        evaluator,
        property.argument,
        restOf(evaluator.way, object, taken, property, locals),
        locals,
        declare,
      );
      continue;
    }
    const key = keyOf(property) ?? evaluator.evaluate(property.key, locals);
    if (!isPrimitive(key) && properties.at(-1)!.type === "RestElement") locals.refuse(property);
    if (isPrimitive(key)) taken.push(String(key));
    bind(evaluator, property.value, evaluator.way.member(object, key), locals, declare);
  }
}

function bind(evaluator: Evaluator, pattern: Node, value: unknown, locals: Locals, declare: Declare): void {
  const { way } = evaluator;
  if (pattern.type === "Identifier") return declare(pattern.name, value);
  if (pattern.type === "ObjectPattern") return bindMembers(evaluator, pattern, value, locals, declare);
  if (pattern.type === "AssignmentPattern") {
    const fallback = (): unknown => evaluator.evaluate(pattern.right, locals);
    const open = withFallback(
      value,
      pattern.right,
      fallback,
      (a, b) => `${a} === undefined ? ${b} : ${a}`,
      way,
    );
    const isMissing = !open && way.isTrue(binary("===", value, undefined, way.survey.spellings));
    return bind(evaluator, pattern.left, isMissing ? fallback() : (open ?? value), locals, declare);
  }
  if (pattern.type !== "ArrayPattern" || !Array.isArray(value)) return locals.refuse(pattern);
  bindList(evaluator, pattern.elements, value, locals, declare);
}

function bindList(
  evaluator: Evaluator,
  patterns: (Node | null)[],
  values: unknown[],
  locals: Locals,
  declare: Declare,
): void {
  patterns.forEach((pattern, index) => {
    if (pattern?.type === "RestElement")
      bind(evaluator, pattern.argument, holding(values.slice(index)), locals, declare);
    else if (pattern) bind(evaluator, pattern, values[index], locals, declare);
  });
}

function runSwitch(evaluator: Evaluator, { discriminant, cases }: SwitchStatement, locals: Locals): Exit {
  const { way } = evaluator;
  const value = evaluator.evaluate(discriminant, locals);
  const matches = (test: Node): boolean =>
    way.isTrue(binary("===", value, evaluator.evaluate(test, locals), way.survey.spellings));
  const first = cases.find(({ test }) => test && matches(test)) ?? cases.find(({ test }) => !test);
  const statements = first ? cases.slice(cases.indexOf(first)).flatMap((each) => each.consequent) : [];
  const exit = runBlock(evaluator, statements, locals);
  return exit === "break" ? undefined : exit;
}

function runStatement(evaluator: Evaluator, node: Statement, locals: Locals): Exit {
  const evaluate = (inner: Node | null | undefined): unknown =>
    inner ? evaluator.evaluate(inner, locals) : undefined;
  switch (node.type) {
    case "ReturnStatement":
      return { result: evaluate(node.argument) };
    case "IfStatement": {
      const taken = evaluator.way.isTrue(evaluate(node.test)) ? node.consequent : node.alternate;
      return taken ? runStatement(evaluator, taken, locals) : undefined;
    }
    case "SwitchStatement":
      return runSwitch(evaluator, node, locals);
    case "BlockStatement":
      return runBlock(evaluator, node.body, locals);
    case "BreakStatement":
      return node.label ? locals.refuse(node) : "break";
    case "ThrowStatement":
      throw new Thrown(evaluator.way.codeOf(evaluate(node.argument)));
    case "VariableDeclaration":
      for (const { id, init } of node.declarations.filter((each) => each.init || node.kind !== "var"))
        bind(evaluator, id, evaluate(init), locals, (name, value) =>
          locals.declare(name, value, node.kind === "var"),
        );
      return undefined;
    case "ExpressionStatement":
      if (node.expression.type !== "AssignmentExpression") locals.refuse(node);
      return void evaluate(node.expression);
    default:
      return /^(Empty|Function|TS(TypeAlias|Interface))/.test(node.type) ? undefined : locals.refuse(node);
  }
}

function runBlock(evaluator: Evaluator, statements: Statement[], outer: Locals): Exit {
  const locals = outer.block();
  for (const node of statements)
    if (node.type === "FunctionDeclaration") locals.declare(node.id!.name, evaluator.evaluate(node, locals));
  for (const node of statements) {
    const exit = runStatement(evaluator, node, locals);
    if (exit) return exit;
  }
  return undefined;
}

/** The names that a function's own statements declare with `var`. They exist before their lines are reached. */
function hoistedNames(node: Node | null | undefined): string[] {
  if (node?.type === "VariableDeclaration")
    return node.kind === "var" ? node.declarations.flatMap(({ id }) => namesIn(id)) : [];
  if (node?.type === "IfStatement") return [node.consequent, node.alternate].flatMap(hoistedNames);
  if (node?.type === "SwitchStatement")
    return node.cases.flatMap((each) => each.consequent.flatMap(hoistedNames));
  return node?.type === "BlockStatement" ? node.body.flatMap(hoistedNames) : [];
}

/** What a function returns for some arguments. `locals` are those of this call. */
export function runFunction(
  evaluator: Evaluator,
  { type, params, body }: FunctionNode,
  given: unknown[],
  locals: Locals,
): unknown {
  for (const name of hoistedNames(body)) locals.declare(name, undefined);
  if (type !== "ArrowFunctionExpression") locals.declare("arguments", holding([...given]));
  // TypeScript spells the type of `this` as a parameter.
  const parameters = params.filter((each) => each.type !== "Identifier" || each.name !== "this");
  bindList(evaluator, parameters, given, locals, (name, value) => locals.declare(name, value));
  if (body.type !== "BlockStatement") return evaluator.evaluate(body, locals);
  return (runBlock(evaluator, body.body, locals) as { result: unknown } | undefined)?.result;
}
