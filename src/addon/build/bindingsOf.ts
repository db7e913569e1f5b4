import type TS from "typescript";
import type { DeclarationFacts, ImportFacts } from "../facts/storyFacts";
import type { Checked } from "./Compiler";
import { findAll, outerNames } from "./namesIn";

/** A top-level name of a story file. */
export interface Binding {
  name: TS.Identifier;
  facts: ImportFacts | DeclarationFacts;
  hasValue: boolean;
}

function importedBy(statement: TS.ImportDeclaration, checked: Checked): Binding[] {
  const { ts, file } = checked;
  const { name: whole, namedBindings: named } = statement.importClause ?? {};
  const names: [TS.Identifier, string][] = whole ? [[whole, "default"]] : [];
  if (named && ts.isNamespaceImport(named)) names.push([named.name, "*"]);
  else
    for (const { name, propertyName } of named?.elements ?? [])
      names.push([name, (propertyName ?? name).text]);

  // A type may be imported without the word `type`, and would fail as a value. How the file uses a name tells which it is.
  const isValueUse = (use: TS.Identifier): boolean =>
    !ts.findAncestor(use, (node) => ts.isTypeNode(node) || ts.isImportDeclaration(node));
  const used = new Set(
    findAll(file, ts.isIdentifier)
      .filter(isValueUse)
      .map(({ text }) => text),
  );
  const from = (statement.moduleSpecifier as TS.StringLiteral).text;
  return names.map(([name, imported]) => {
    const hasValue = used.has(name.text) && !ts.isTypeOnlyImportDeclaration(name.parent);
    return { name, hasValue, facts: { from, imported, isType: !hasValue } };
  });
}

function declaredBy(statement: TS.Statement, checked: Checked): Binding[] {
  const { ts } = checked;
  // The exports are the stories.
  if (/^(export|declare)\b/.test(statement.getText())) return [];
  const names = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.flatMap(({ name }) =>
        findAll(name, ts.isIdentifier).filter((each) => (each.parent as TS.NamedDeclaration).name === each),
      )
    : [(statement as TS.FunctionDeclaration).name ?? []].flat();

  const needs = names.length ? [...outerNames(statement, checked).keys()] : [];
  const hasValue = !ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement);
  return names.map((name) => ({ name, hasValue, facts: { code: statement.getText(), needs } }));
}

/** What a story file imports, and what it declares beside its stories. */
export function bindingsOf(checked: Checked): Binding[] {
  return checked.file.statements.flatMap((statement) =>
    checked.ts.isImportDeclaration(statement)
      ? importedBy(statement, checked)
      : declaredBy(statement, checked),
  );
}
