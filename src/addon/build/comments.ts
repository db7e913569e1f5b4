import type TS from "typescript";
import type { Checked } from "./Compiler";

const isInstalled = (node: TS.Node): boolean => node.getSourceFile().fileName.includes("/node_modules/");

/** What an imported name stands for. */
export function originalOf(symbol: TS.Symbol, { ts, checker }: Checked): TS.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function commentOn(symbol: TS.Symbol | undefined, checked: Checked): string | undefined {
  const parts = symbol && originalOf(symbol, checked).getDocumentationComment(checked.checker);
  return checked.ts.displayPartsToString(parts) || undefined;
}

/** The comments on the keys that a component was declared with. The types that are made of those keys have lost them. */
export interface DeclaredComments {
  variants: Map<string, string | undefined>;
  parts: Map<string, string | undefined>;
}

/** For each function that takes keys with comments: which of its arguments has them, and what they are. */
const DECLARERS: Record<string, [argument: number, keyof DeclaredComments]> = {
  componentVariants: [0, "variants"],
  extend: [0, "variants"],
  slotVariants: [1, "variants"],
  createSlots: [1, "parts"],
};

/** Follows a name through all that it is made of, nearest first. A function's body is skipped, since it may draw other components. */
export function declaredComments(start: TS.Node, checked: Checked): DeclaredComments {
  const { ts, checker } = checked;
  const found: DeclaredComments = { variants: new Map(), parts: new Map() };
  const queue = new Set([start]);

  function follow(name: TS.Identifier): void {
    const own = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    for (const each of (own && originalOf(own, checked).declarations) ?? [])
      if (!isInstalled(each) && !ts.isSourceFile(each))
        queue.add(ts.isBindingElement(each) ? ts.walkUpBindingElementsAndPatterns(each) : each);
  }

  function visit(node: TS.Node): void {
    if (ts.isIdentifier(node)) return follow(node);
    if (ts.isFunctionLike(node)) return node.parameters.forEach(visit);
    const callee = ts.isCallExpression(node) && node.expression.getText().split(".").at(-1)!;
    if (!callee || !Object.hasOwn(DECLARERS, callee)) return void ts.forEachChild(node, visit);

    const { arguments: given, expression } = node as TS.CallExpression;
    const [place, kind] = DECLARERS[callee]!;
    for (const key of given[place] ? checker.getTypeAtLocation(given[place]).getProperties() : [])
      found[kind].set(key.name, found[kind].get(key.name) ?? commentOn(key, checked));
    if (callee === "extend") visit(expression);
    if (callee === "createSlots") given.forEach(visit);
  }

  for (const node of queue) visit(node);
  return found;
}

/** The comments on the tokens of each theme that a file defines, by the theme's name and the token's path. */
export function tokenComments(checked: Checked): [name: string, comments: Record<string, string>][] {
  const { ts, checker, file } = checked;

  function entriesOf(type: TS.Type, prefix: string): [string, string][] {
    const keys =
      type.flags & ts.TypeFlags.Object && !checker.isArrayLikeType(type) ? type.getProperties() : [];
    return keys.flatMap((key) => {
      const own =
        key.valueDeclaration &&
        !isInstalled(key.valueDeclaration) &&
        ts.isObjectLiteralElement(key.valueDeclaration);
      const comment = own && commentOn(key, checked);
      const inner = own ? entriesOf(checker.getTypeOfSymbol(key), `${prefix}${key.name}.`) : [];
      return comment ? [[prefix + key.name, comment], ...inner] : inner;
    });
  }

  const declarations = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  return declarations.flatMap(({ name, initializer: call }) => {
    const [tokens] =
      call && ts.isCallExpression(call) && call.expression.getText() === "defineTheme" ? call.arguments : [];
    const comments = tokens && ts.isIdentifier(name) ? entriesOf(checker.getTypeAtLocation(tokens), "") : [];
    return comments.length ? [[name.getText(), Object.fromEntries(comments)]] : [];
  });
}
