import type TS from "typescript";
import type { Checked } from "./Compiler";
import { findAll } from "./namesIn";

/** The value that an object gives one of its keys. */
export function memberOf(
  object: TS.ObjectLiteralExpression,
  key: string,
  { ts }: Checked,
): TS.Expression | undefined {
  const member = object.properties.find(({ name }) => name?.getText() === key);
  if (member && ts.isShorthandPropertyAssignment(member)) return member.name;
  return member && ts.isPropertyAssignment(member) ? member.initializer : undefined;
}

/** A story file's meta: the object of its default export, or the one that it gives to `preview.meta`. */
export function findMeta({ ts, checker, file }: Checked): TS.ObjectLiteralExpression | undefined {
  function objectIn(node: TS.Node | undefined): TS.ObjectLiteralExpression | undefined {
    if (!node || ts.isObjectLiteralExpression(node)) return node;
    if (!ts.isIdentifier(node))
      return ts.forEachChild(node, (child) => (ts.isTypeNode(child) ? undefined : objectIn(child)));
    const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
    return declaration?.getSourceFile() === file && ts.isVariableDeclaration(declaration)
      ? objectIn(declaration.initializer)
      : undefined;
  }
  const isFactory = (node: TS.Node): node is TS.CallExpression =>
    ts.isCallExpression(node) && node.expression.getText().endsWith(".meta");
  return objectIn(
    file.statements.find(ts.isExportAssignment)?.expression ?? findAll(file, isFactory)[0]?.arguments[0],
  );
}
