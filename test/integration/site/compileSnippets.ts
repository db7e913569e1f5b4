import { dirname, join } from "node:path";
import ts from "typescript";
import { ROOT } from "../../../scripts/manualExamples";
import { describeDiagnostics, readConfig } from "../../support/compiler";

export interface Snippet {
  /** The story file that it comes from, beside which it is pasted. */
  importPath: string;
  code: string;
}

/** The compiler's errors for some snippets, each as a module of its own. */
export function compileSnippets(snippets: Snippet[]) {
  const files = new Map(
    snippets.map(({ importPath, code }, index) => [
      join(ROOT, dirname(importPath), `snippet${index}.tsx`),
      `${code}\nexport {};`,
    ]),
  );
  const { options } = readConfig("tsconfig.json");
  options.paths = { ...options.paths, "acme-components": ["./examples/library/src/index.ts"] };
  // An import that the code doesn't use is a fault too.
  options.noUnusedLocals = true;
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files].flatMap(([name, code]) => {
    const file = program.getSourceFile(name)!;
    const errors = describeDiagnostics([
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
    return errors.length ? `${errors.join("")}${code}` : [];
  });
}
