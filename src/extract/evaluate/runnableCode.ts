import { compileFunction } from "node:vm";
import type { TSModuleDeclaration } from "@babel/types";
import { transform } from "sucrase";
import { NotStatic } from "../sheet/read/NotStatic";
import { contains, namesIn, parentOf, type Node } from "../syntax/nodes";
import { COMMON_JS, DEFAULT, LINE_END, placeOf, type Script, type Unit } from "../syntax/outline";
import { dialectsOf } from "../syntax/parseScript";
import { within } from "../syntax/readNames";

/** Some text that takes the place of a node's. */
export interface Edit {
  node: Node;
  text: string;
}

/** The name by which running code calls the build. */
export const BUILD = "__styledFoundry";

/** After a file's name in a stack, this marks the user's own code. */
export const IN_STACK = "?build";

/** A node's text with some edits. The lines keep their numbers, and an edit inside another gives way. */
export function editedText({ code }: Script, node: Node, edits: Edit[]): string {
  let text = "";
  let position = node.start!;
  // Of the edits that start at one place, an insertion comes first, and then the longest.
  const rankOf = ({ node: { start, end } }: Edit): number => (start === end ? -code.length - 1 : -end!);
  for (const edit of [...edits].sort((a, b) => a.node.start! - b.node.start! || rankOf(a) - rankOf(b))) {
    if (edit.node.start! < position || !contains(node, edit.node)) continue;
    const lost =
      code.slice(edit.node.start!, edit.node.end!).split(LINE_END).length - edit.text.split(LINE_END).length;
    text += code.slice(position, edit.node.start!) + edit.text + "\n".repeat(Math.max(0, lost));
    position = edit.node.end!;
  }
  return text + code.slice(position, node.end!);
}

/** Puts the bundler's constants in place. Any other use of `import.meta` asks the build, since a function can't hold it. */
export function defineEdits(script: Script, node: Node, define: Record<string, string>): Edit[] {
  return within(script.references, node).flatMap(({ name, path, chain }) => {
    if (script.imports.has(name) || script.declarations.has(name)) return [];
    const keys = chain.map((_, length) => [name, ...path.slice(0, length)].join("."));
    const at = keys.findLastIndex((key) => Object.hasOwn(define, key));
    if (at < 0) return name === "import.meta" ? { node: chain[0]!, text: `${BUILD}.meta` } : [];
    const isShorthand = (parentOf(chain[at]!) as { shorthand?: boolean }).shorthand;
    return {
      node: chain[at]!,
      text: `${isShorthand ? `${name}: ` : ""}(${define[keys[at]!]!.replaceAll("\n", " ")})`,
    };
  });
}

/** The library that strips types drops a namespace, so it becomes an object of what it exports. */
export function namespaceText(script: Script, { id, body }: TSModuleDeclaration, edits: Edit[]): string {
  const names: string[] = [];
  const statements = (body?.type === "TSModuleBlock" ? body.body : []).map((statement): Edit => {
    const node =
      statement.type === "ExportNamedDeclaration" ? (statement.declaration ?? statement) : statement;
    const declared =
      node.type === "VariableDeclaration"
        ? node.declarations
        : /^(Function|Class|TSEnum|TSModule)Declaration$/.test(node.type)
          ? [node]
          : [];
    if (node !== statement) names.push(...declared.flatMap((each) => namesIn((each as { id: Node }).id)));
    return {
      node: statement,
      text:
        node.type === "TSModuleDeclaration"
          ? namespaceText(script, node, edits)
          : editedText(script, node, edits),
    };
  });
  return `const ${namesIn(id).join()} = (() => ${editedText(script, body!, statements).slice(0, -1)}; return { ${names.join()} }; })();`;
}

/** A unit as code that starts with some text of its own, and that returns the values of its names. */
export function unitCode(
  script: Script,
  { node, names }: Unit,
  edits: Edit[],
): [start: string, code: string] {
  if (node.type === "TSModuleDeclaration")
    return ["", `${namespaceText(script, node, edits)} return [${names.join()}];`];
  const text = editedText(script, node, edits);
  if (names[0] === DEFAULT) return ["return [(", `${text})];`];
  if (names[0] === COMMON_JS) return ["", text.replace(/^#!.*/, "")];
  return [node.type === "VariableDeclarator" ? "var" : "", `${text}\n;return [${names.join()}];`];
}

type Runnable = (scope: object) => unknown;

export function withoutTypes({ file, code }: Script, source: string): string {
  return transform(source, {
    transforms: dialectsOf(file, code),
    disableESTransforms: true,
    production: true,
    jsxPragma: `${BUILD}.element`,
    jsxFragmentPragma: "null",
  }).code;
}

/** Compiles some code that stands where a node does. The function that it gives looks each free name up in a scope. */
export function compileCode(script: Script, node: Node, [start, code]: [string, string]): Runnable {
  const { line, column } = placeOf(script, node);
  const source = `(function () { ${script.isWhole ? "" : '"use strict";'} ${start}\n${" ".repeat(column)}${code}\n})`;
  const compile = (plain: string): Runnable =>
    compileFunction(
      `with (${BUILD}Scope) return ${plain}.call(${BUILD}Scope.${BUILD}.exports);`,
      [`${BUILD}Scope`],
      { filename: script.file + IN_STACK, lineOffset: line - 2 },
    ) as Runnable;
  try {
    // Most styles have no types. Only `<` can mean one thing in JavaScript and another in its dialects.
    if (!code.includes("<")) return compile(source);
  } catch {
    // It has types after all.
  }
  try {
    return compile(withoutTypes(script, source));
  } catch (error) {
    // The bundler may well allow the syntax, as it does a top-level await or a decorator.
    throw new NotStatic(`it can't run at build time (${(error as Error).message})`);
  }
}
