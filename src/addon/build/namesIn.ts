import type TS from "typescript";
import type { Checked } from "./Compiler";

/** The nodes below one that pass a test. */
export function findAll<Found extends TS.Node>(
  node: TS.Node,
  test: (each: TS.Node) => each is Found,
): Found[] {
  const found: Found[] = [];
  function visit(each: TS.Node): void {
    if (test(each)) found.push(each);
    each.forEachChild(visit);
  }
  visit(node);
  return found;
}

/** The names that some code takes from the rest of its file, each with its declaration. */
export function outerNames(node: TS.Node, { ts, checker, file }: Checked): Map<string, TS.Declaration> {
  const entries = findAll(node, ts.isIdentifier).flatMap((name) => {
    const symbol =
      checker.getShorthandAssignmentValueSymbol(name.parent) ?? checker.getSymbolAtLocation(name);
    const isMember = !!symbol && !!(symbol.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Method));
    const outer = symbol?.declarations?.find(
      (each) => each.getSourceFile() === file && (each.pos < node.pos || each.pos >= node.end),
    );
    return outer && !isMember ? [[name.text, outer] as const] : [];
  });
  return new Map(entries);
}
