import type { CallExpression, Node, ObjectExpression, OptionalCallExpression } from "@babel/types";

export type { Node };
export type Call = CallExpression | OptionalCallExpression;

/** `readNames` gives each node that it visits its parent. */
export const parentOf = (node: Node): Node | undefined => (node as { parent?: Node }).parent;

const CAST =
  /^(TSAsExpression|TSSatisfiesExpression|TSNonNullExpression|TSTypeAssertion|TSInstantiationExpression|TypeCastExpression)$/;

/** An expression without the casts around it. */
export function uncast(node: Node): Node {
  return CAST.test(node.type) ? uncast((node as { expression: Node }).expression) : node;
}

/** An expression with the casts around it. */
export function withCasts(node: Node): Node {
  const parent = parentOf(node);
  return parent && CAST.test(parent.type) ? withCasts(parent) : node;
}

/** What an expression is a part of, beyond any casts. */
export const outerOf = (node: Node): Node | undefined => parentOf(withCasts(node));

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let each = parentOf(node); each; each = parentOf(each)) yield each;
}

export const contains = (outer: Node, inner: Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

export const isFunctionNode = ({ type }: Node): boolean =>
  /Function(Declaration|Expression)$|Method$/.test(type);

export const isLiteral = (node: Node): boolean =>
  /^(String|Numeric|Boolean|Null)Literal$/.test(uncast(node).type);

export function isCall(node: Node | undefined): node is Call {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression";
}

/** The member expression that reads from an expression, if there is one. */
export function memberOn(node: Node): Node | undefined {
  const outer = outerOf(node);
  return outer?.type.endsWith("MemberExpression") && (outer as { object: Node }).object === withCasts(node)
    ? outer
    : undefined;
}

/** An expression with all the members that are read from it. */
export function withMembers(node: Node): Node {
  const member = memberOn(node);
  return member ? withMembers(member) : node;
}

/** The call, the `new` or the tagged template that calls an expression. */
export function callOf(node: Node): Node | undefined {
  const outer = outerOf(node) as (Node & { callee?: Node; tag?: Node }) | undefined;
  return outer && (outer.callee ?? outer.tag) === withCasts(node) ? outer : undefined;
}

/** The key of a member expression or of a property, where the source spells it. */
export function keyOf(node: Node): string | undefined {
  const { key, property = key, computed } = node as { key?: Node; property?: Node; computed?: boolean };
  if (property?.type === "StringLiteral" || property?.type === "NumericLiteral")
    return String(property.value);
  return property && !computed && "name" in property ? (property.name as string) : undefined;
}

/** The name by which a call names its function: `f` in both `f()` and `a.f()`. */
export function calleeName({ callee }: Call): string {
  const bare = uncast(callee);
  return bare.type === "Identifier" ? bare.name : (keyOf(bare) ?? "");
}

/** The value of a key in an object literal, unless a later spread or a computed key may replace it. */
export function valueAt({ properties }: ObjectExpression, key: string): Node | undefined {
  const found = properties.findLast((each) => each.type === "SpreadElement" || (keyOf(each) ?? key) === key);
  if (!found || found.type === "SpreadElement" || keyOf(found) === undefined) return undefined;
  return found.type === "ObjectProperty" ? found.value : found;
}

/** The names that a pattern declares. */
export function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => namesIn(each.type === "RestElement" ? each : each.value));
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

/** The keys that `const { a, b } = node` takes, where a node stands so. A rest or a computed key has none. */
export function keysTakenFrom(node: Node): (string | undefined)[] | undefined {
  const outer = outerOf(node);
  return outer?.type === "VariableDeclarator" && outer.id.type === "ObjectPattern"
    ? outer.id.properties.map(keyOf)
    : undefined;
}
