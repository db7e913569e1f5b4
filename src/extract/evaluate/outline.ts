import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { parse, type Identifier, type Literal, type Program } from "acorn";
import type { Loader } from "esbuild";
import { esbuildOf, type Host } from "./host";

/** What the top level of a module says. */
export interface Outline {
  /** The specifiers of the imports that take no name, and so are there for what their modules do. */
  effectImports: string[];
  /** The names of its exports, in the order in which their values are declared. */
  exportOrder: string[];
}

type Statement = Program["body"][number];

const nameOf = (node: Identifier | Literal): string => ("name" in node ? node.name : String(node.value));

function declaredBy(statement: Statement): string[] {
  if (statement.type === "ExportDefaultDeclaration") return ["default"];
  const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (declaration?.type !== "VariableDeclaration") return [];
  return declaration.declarations.flatMap(({ id }) => (id.type === "Identifier" ? id.name : []));
}

/** Reads a script in any dialect that esbuild knows. Its syntax errors are left for the bundler to report. */
export async function outlineOf(file: string, host: Host): Promise<Outline> {
  const { transform } = await esbuildOf(host);
  const loader = extname(file).replace(/^\.[cm]?/, "") as Loader;
  const body = await transform(await readFile(file, "utf8"), { loader, target: "es2022", logLevel: "silent" })
    .then(({ code }) => parse(code, { ecmaVersion: "latest", sourceType: "module" }).body)
    .catch((): Statement[] => []);

  const specifiers = body.flatMap((each) =>
    each.type === "ExportNamedDeclaration" && !each.source ? each.specifiers : [],
  );
  const exportedAs = (name: string): string[] =>
    specifiers.filter(({ local }) => nameOf(local) === name).map(({ exported }) => nameOf(exported));
  return {
    effectImports: body.flatMap((each) =>
      each.type === "ImportDeclaration" && !each.specifiers.length ? nameOf(each.source) : [],
    ),
    exportOrder: body.flatMap(declaredBy).flatMap((name) => [name, ...exportedAs(name)]),
  };
}

export type OutlineReader = (file: string) => Promise<Outline>;

/** Makes an `outlineOf` that reads each file once. It doesn't see edits, so it serves one run of a module. */
export function outlineReader(host: Host): OutlineReader {
  const outlines = new Map<string, Promise<Outline>>();
  return (file) => {
    if (!outlines.has(file)) outlines.set(file, outlineOf(file, host));
    return outlines.get(file)!;
  };
}
