import type { Function as FunctionNode, Program } from "@babel/types";
import { calleeName, isCall, isFunctionNode, keyOf, memberOn, namesIn, type Call, type Node } from "./nodes";

/** One use of a name, with the members that the source goes on to read: `a.b.c` is the name `a` and the path `b`, `c`. */
export interface Reference {
  name: string;
  node: Node;
  path: string[];
  /** The name's node, and then a node for each key of the path. */
  chain: Node[];
  /** Whether it is inside a function, and so isn't read when the code around it runs. */
  isDeferred: boolean;
}

/** A function's use of a local name that is declared outside that function. */
export interface Capture extends Reference {
  /** The function or the block that declares the name. */
  home: Node;
}

/** A call of `import()` or `require()` that spells its specifier. */
export interface Load {
  node: Node;
  specifier: string;
  isLazy: boolean;
}

/** What a module's code uses, each in the order of the source. */
export interface Uses {
  /** The uses of top-level names, imports and globals. */
  references: Reference[];
  /** The uses of a function's parameters. */
  parameters: Reference[];
  captures: Capture[];
  loads: Load[];
  /** The calls of any method that is named `extend`. */
  extensions: { node: Call }[];
  /** Every function and method. */
  functions: { node: FunctionNode }[];
  /** Each `await` that is in no function. */
  awaits: { node: Node }[];
  /** Each `var` that is in no function, wherever it stands. */
  variables: { node: Node; names: string[] }[];
}

interface Scope {
  node: Node;
  outer: Scope | undefined;
  names: Map<string, "parameter" | "local">;
  isFunction: boolean;
  isDeferred: boolean;
}

const NO_CODE =
  /^(type(Annotation|Parameters|Arguments)|returnType|superType\w+|implements|predicate|loc|extra|parent|label|directives)$/;
const ONLY_TYPES =
  /^(TS(Interface|TypeAlias|ImportEquals)Declaration|TSDeclare\w+|TSIndexSignature|TypeAlias|OpaqueType|InterfaceDeclaration|Declare\w+)$/;
const NO_NAMES =
  /^(ImportDeclaration|ExportAllDeclaration|Export\w*Specifier|JSXClosingElement|PrivateName|JSXNamespacedName)$/;
const BLOCK =
  /^(BlockStatement|For\w*Statement|SwitchStatement|CatchClause|StaticBlock|TSModuleBlock|ClassExpression)$/;

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === "string";
}

function toReference(name: string, node: Node, isDeferred: boolean): Reference {
  const reference: Reference = { name, node, path: [], chain: [node], isDeferred };
  for (let member = memberOn(node); member && keyOf(member) !== undefined; member = memberOn(member)) {
    reference.path.push(keyOf(member)!);
    reference.chain.push(member);
  }
  return reference;
}

function innerScope(node: Node, outer: Scope | undefined, isFunction: boolean): Scope {
  return { node, outer, names: new Map(), isFunction, isDeferred: isFunction || !!outer?.isDeferred };
}

/** Finds what each name in a module refers to. It also gives each node its parent, and drops what nothing reads. */
export function readNames(program: Program): Uses {
  const uses: Uses = {
    references: [],
    parameters: [],
    captures: [],
    loads: [],
    extensions: [],
    functions: [],
    awaits: [],
    variables: [],
  };
  // A name may be declared after its use, so the uses are looked up at the end.
  const found: [name: string, node: Node, scope: Scope | undefined][] = [];

  function declare(
    pattern: Node | null | undefined,
    scope: Scope | undefined,
    kind: "parameter" | "local",
  ): void {
    for (const name of namesIn(pattern ?? null)) scope?.names.set(name, kind);
  }

  /** Declares what a node declares, and gives the scope of what is inside it. */
  function enter(node: Node, scope: Scope | undefined): Scope | undefined {
    if (/^(Function|Class|TSEnum|TSModule)Declaration$/.test(node.type))
      declare((node as { id: Node }).id, scope, "local");
    if (node.type === "VariableDeclaration") {
      let home = scope;
      while (node.kind === "var" && home && !home.isFunction) home = home.outer;
      for (const { id } of node.declarations) declare(id, home, "local");
      if (node.kind === "var" && !home)
        uses.variables.push({ node, names: node.declarations.flatMap(({ id }) => namesIn(id)) });
    }
    const isField = /^Class\w*Property$/.test(node.type) && !(node as { static?: boolean }).static;
    if (!isFunctionNode(node) && !isField && !BLOCK.test(node.type)) return scope;
    const inner = innerScope(node, scope, isFunctionNode(node) || isField);
    if (node.type.endsWith("Expression")) declare((node as { id?: Node }).id, inner, "local");
    if (node.type === "CatchClause") declare(node.param, inner, "local");
    for (const parameter of (node as FunctionNode).params ?? []) declare(parameter, inner, "parameter");
    return inner;
  }

  function note(node: Node, scope: Scope | undefined): void {
    const isAwait = node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
    if (isAwait && !scope?.isDeferred) uses.awaits.push({ node });
    if (isFunctionNode(node)) uses.functions.push({ node: node as FunctionNode });
    if (!isCall(node)) return;
    const [first] = node.arguments;
    const isLazy = node.callee.type === "Import";
    if (
      first?.type === "StringLiteral" &&
      (isLazy || (node.callee.type === "Identifier" && node.callee.name === "require"))
    )
      uses.loads.push({ node, specifier: first.value, isLazy });
    if (node.callee.type !== "Identifier" && calleeName(node) === "extend") uses.extensions.push({ node });
  }

  /** `isDeclaring` says that a name here is being declared, and not used. */
  function visit(
    node: Node,
    parent: Node,
    key: string,
    scope: Scope | undefined,
    isDeclaring: boolean,
  ): void {
    if (ONLY_TYPES.test(node.type) || NO_NAMES.test(node.type) || (node as { declare?: boolean }).declare)
      return;
    (node as { parent?: Node }).parent = parent;
    // These are most of a tree's memory. `placeOf` works a line out when one is needed.
    node.loc = null;
    if (node.type.endsWith("Literal")) node.extra = undefined;
    if (node.type === "MetaProperty")
      return void (node.meta.name === "import" && found.push(["import.meta", node, scope]));
    if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      const isKey = (key === "key" || key === "property") && !(parent as { computed?: boolean }).computed;
      const isTag = key === "name" && (parent.type === "JSXAttribute" || /^[a-z]/.test(node.name));
      if (!isDeclaring && !isKey && !isTag) found.push([node.name, node, scope]);
      return;
    }
    note(node, scope);
    const inner = enter(node, scope);
    for (const name in node) {
      const value = node[name as keyof Node] as unknown;
      if (!value || typeof value !== "object" || NO_CODE.test(name)) continue;
      const declares =
        name === "id" ||
        name === "params" ||
        name === "param" ||
        (isDeclaring && name !== "right" && name !== "key");
      for (const child of Array.isArray(value) ? value : [value])
        if (isNode(child)) visit(child, node, name, inner, declares);
    }
  }

  for (const statement of program.body) visit(statement, program, "body", undefined, false);
  for (const [name, node, scope] of found.sort(([, a], [, b]) => a.start! - b.start!)) {
    let home = scope;
    let isCaptured = false;
    for (; home && !home.names.has(name); home = home.outer) isCaptured ||= home.isFunction;
    if (home && isCaptured) uses.captures.push({ ...toReference(name, node, true), home: home.node });
    const list = home ? home.names.get(name) === "parameter" && uses.parameters : uses.references;
    if (list) list.push(toReference(name, node, !!scope?.isDeferred));
  }
  for (const list of [uses.extensions, uses.functions]) list.sort((a, b) => a.node.start! - b.node.start!);
  return uses;
}

/** The items of a list in the order of the source that are inside a node. */
export function within<Item extends { node: Node }>(items: Item[], { start, end }: Node): Item[] {
  function firstFrom(position: number): number {
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (items[middle]!.node.start! < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return items.slice(firstFrom(start!), firstFrom(end!)).filter(({ node }) => node.end! <= end!);
}
