import { join } from "node:path";
import ts from "typescript";
import manifest from "../../package.json";
import { ROOT } from "../manualExamples";
import { callForms } from "./callForms";
import { commentOn, commentOnFile, type Comment } from "./readComment";

export interface Export extends Comment {
  name: string;
  isType: boolean;
  /** Whether it is also the entry point's default export. */
  isDefault: boolean;
  calls: string[];
}

export interface EntryPoint extends Comment {
  /** As an import spells it, such as `styled-foundry/client`. */
  name: string;
  exports: Export[];
  /** The names that it passes on from styled-components, whose comments aren't ours. */
  passedOn: string[];
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options;
}

/** The `paths` of tsconfig.json lead from an entry point's name to its source. */
function sourcePath(name: string, options: ts.CompilerOptions): string {
  const { resolvedModule } = ts.resolveModuleName(name, join(ROOT, "any.ts"), options, ts.sys);
  if (!resolvedModule) throw new Error(`The paths in tsconfig.json lead to no source for ${name}.`);
  return resolvedModule.resolvedFileName;
}

function readEntryPoint(name: string, file: ts.SourceFile, program: ts.Program): EntryPoint {
  const checker = program.getTypeChecker();
  const moduleSymbol = checker.getSymbolAtLocation(file);
  const symbols = moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : [];
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const defaultExport = symbols.filter((symbol) => symbol.name === "default").map(original)[0];

  const entryPoint: EntryPoint = { name, ...commentOnFile(file), exports: [], passedOn: [] };
  for (const symbol of symbols.filter((symbol) => symbol.name !== "default")) {
    const { valueDeclaration, declarations = [] } = original(symbol);
    // A name that is both a value and a type is documented as the value.
    const declaration = valueDeclaration ?? declarations[0];
    if (!declaration) throw new Error(`${name} exports ${symbol.name}, which has no declaration.`);
    if (program.isSourceFileFromExternalLibrary(declaration.getSourceFile())) {
      entryPoint.passedOn.push(symbol.name);
      continue;
    }
    entryPoint.exports.push({
      name: symbol.name,
      ...commentOn(declaration),
      isType: !valueDeclaration,
      isDefault: original(symbol) === defaultExport,
      calls: callForms(symbol.name, declarations),
    });
  }
  return entryPoint;
}

/** Each entry point in the `exports` of package.json, with what it exports and their comments. */
export function readEntryPoints(): EntryPoint[] {
  const options = compilerOptions();
  const sources = Object.keys(manifest.exports)
    // The stand-ins for a build with no run time only repeat other entry points, and only Storybook loads the addon's files.
    .filter((subpath) => !/package\.json|extract\/static|storybook\//.test(subpath))
    .map((subpath) => manifest.name + subpath.slice(1))
    .map((name) => ({ name, path: sourcePath(name, options) }));
  const program = ts.createProgram(
    sources.map(({ path }) => path),
    options,
  );
  return sources.map(({ name, path }) => readEntryPoint(name, program.getSourceFile(path)!, program));
}
