import type { Rule, Scope } from "eslint";
import type * as ESTree from "estree";

// ESLint's own types have neither JSX nor TypeScript.
interface Placed extends ESTree.BaseNode {
  parent: Node;
}
interface JsxName extends Placed {
  type: "JSXIdentifier";
  name: string;
}
interface JsxMember extends Placed {
  type: "JSXMemberExpression";
  object: JsxName | JsxMember;
  property: JsxName;
}
export interface JsxAttribute extends Placed {
  type: "JSXAttribute";
  name: JsxName;
  value: Node | null;
}
export interface JsxOpening extends Placed {
  type: "JSXOpeningElement";
  name: JsxName | JsxMember;
  attributes: Node[];
}
interface Wrapper extends Placed {
  type:
    | "JSXExpressionContainer"
    | "TSAsExpression"
    | "TSSatisfiesExpression"
    | "TSNonNullExpression"
    | "TSInstantiationExpression";
  expression: Node;
}

export type Node = ESTree.Node | JsxName | JsxMember | JsxAttribute | JsxOpening | Wrapper;

export const parentOf = (node: Node): Node | undefined => (node as Partial<Placed>).parent;

const isWrapper = (node: Node): boolean =>
  /^(JSXExpressionContainer|ChainExpression|TS\w+Expression)$/.test(node.type) && "expression" in node;

/** An expression without the casts and braces around it. */
export const unwrap = (node: Node): Node => (isWrapper(node) ? unwrap((node as Wrapper).expression) : node);

/** The text of a string, a number or a boolean that is written out. */
export function constantOf(given: Node): string | undefined {
  const node = unwrap(given);
  if (node.type === "Literal")
    return ["string", "number", "boolean"].includes(typeof node.value) ? String(node.value) : undefined;
  if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "Literal")
    return `-${String(node.argument.value)}`;
  return node.type === "TemplateLiteral" && !node.expressions.length
    ? (node.quasis[0]!.value.cooked ?? undefined)
    : undefined;
}

/** The key of a property, or of a member that is read. */
export function keyOf(node: ESTree.Property | ESTree.MemberExpression): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  return key.type === "Identifier" && !node.computed ? key.name : constantOf(key);
}

/** Each expression that one may come to, through `?:`, `&&`, `||` and `??`. */
export function outcomesOf(given: Node): Node[] {
  const node = unwrap(given);
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(outcomesOf);
  if (node.type === "LogicalExpression")
    return [...(node.operator === "&&" ? [] : [node.left]), node.right].flatMap(outcomesOf);
  return [node];
}

export function variableNamed(
  { sourceCode }: Rule.RuleContext,
  name: string,
  node: Node,
): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = sourceCode.getScope(node as ESTree.Node); scope; scope = scope.upper) {
    if (scope.set.has(name)) return scope.set.get(name);
  }
  return undefined;
}

/** A value as code, in the quotes of the one that it replaces. */
export function literalLike(value: string | number | boolean, oldCode: string): string {
  const json = JSON.stringify(value);
  return oldCode.startsWith("'") && typeof value === "string" && !/['"\\]/.test(value) ? `'${value}'` : json;
}
