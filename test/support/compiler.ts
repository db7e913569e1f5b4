import { join } from "node:path";
import ts from "typescript";
import manifest from "../../package.json";
import { ROOT } from "../../scripts/manualExamples";

export function readConfig(path: string) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  return ts.getParsedCommandLineOfConfigFile(join(ROOT, path), {}, host)!;
}

export function describeDiagnostics(diagnostics: readonly ts.Diagnostic[]) {
  return diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost({})));
}

/** What an editor shows for a file that imports the package. */
export function openInEditor(code: string) {
  const file = join(ROOT, "test/types/open.tsx").replaceAll("\\", "/");
  const { options } = readConfig("tsconfig.json");
  const readFile = (name: string) => (name === file ? code : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return {
    hover: (text: string) =>
      ts
        .displayPartsToString(service.getQuickInfoAtPosition(file, code.indexOf(text))?.displayParts)
        .replace(/\s+/g, " "),
    completionsAfter: (text: string) =>
      service
        .getCompletionsAtPosition(file, code.indexOf(text) + text.length, {})
        ?.entries.map(({ name }) => name),
    errors: () => describeDiagnostics(service.getSemanticDiagnostics(file)),
  };
}

/** The names that each entry point of the package exports, its types among them. */
export function exportsByEntry() {
  const { options } = readConfig("tsconfig.json");
  const entries = Object.keys(manifest.exports)
    // Only Storybook imports the addon's files.
    .filter((path) => path !== "./package.json" && !path.startsWith("./storybook/"))
    .map((path) => {
      const name = `styled-foundry${path.slice(1)}`;
      return [
        name,
        ts.resolveModuleName(name, join(ROOT, "any.ts"), options, ts.sys).resolvedModule!.resolvedFileName,
      ] as const;
    });
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const namesIn = (file: string) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map(({ name }) => name)
      .sort();
  return Object.fromEntries(entries.map(([name, file]) => [name, namesIn(file)]));
}
