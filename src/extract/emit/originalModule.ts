import { transform } from "sucrase";
import { editedText, namespaceText, type Edit } from "../evaluate/runnableCode";
import { importGraph, targetOf } from "../modules/origins";
import type { Project } from "../modules/Project";
import type { Script } from "../syntax/outline";
import { dialectsOf } from "../syntax/parseScript";
import type { Replacement } from "./rewriteModule";

/** Whether a file is a styles module, or may pass one's exports on. A component's file is left with the extracted ones. */
function leadsToStyles(project: Project, file: string): boolean {
  if (project.scope.includes(file)) return true;
  if (!/\.m?[jt]s$/.test(file)) return false;
  return importGraph(project, project.script(file)).some(
    (target) => target.kind === "script" && project.scope.includes(target.file),
  );
}

/**
 * A styles module that runs in the browser as it was written. It may extend or interpolate the mixins of other styles modules, so
 * it imports those as they were written too. `originalImport` gives the specifier for that.
 */
export function originalModule(
  project: Project,
  script: Script,
  originalImport: (file: string) => string,
): Replacement & { isRedirected: boolean } {
  const { file, program, units, specifiers } = script;
  const redirects = program.body.flatMap((node): Edit[] => {
    const source = "source" in node && node.source;
    const target = source && specifiers.includes(source.value) && targetOf(project, file, source.value);
    const isRedirected = target && target.kind === "script" && leadsToStyles(project, target.file);
    return isRedirected ? [{ node: source, text: JSON.stringify(originalImport(target.file)) }] : [];
  });
  const namespaces = units.flatMap(({ node }) =>
    node.type === "TSModuleDeclaration" ? { node, text: namespaceText(script, node, []) } : [],
  );
  // Not every bundler compiles a file whose name has a query, so the types are stripped here.
  const { code, sourceMap } = transform(editedText(script, program, [...redirects, ...namespaces]), {
    transforms: dialectsOf(file, script.code),
    disableESTransforms: true,
    jsxRuntime: "automatic",
    production: true,
    filePath: file,
    sourceMapOptions: { compiledFilename: file },
  });
  return {
    code: `${code}\n`,
    map: JSON.stringify({ ...sourceMap, sourcesContent: [script.code] }),
    isRedirected: redirects.length > 0,
  };
}
