import type { ExportNamedDeclaration, ImportDeclaration, Program } from "@babel/types";
import { addTo } from "../../data/listMaps";
import { isFunctionNode, namesIn, uncast, type Node } from "./nodes";
import { parseScript } from "./parseScript";
import { readNames, within, type Reference, type Uses } from "./readNames";
import type { SourcePlace } from "./sourceError";

/** A name in another module. `*` is that module's namespace. */
export interface Imported {
  specifier: string;
  name: string;
}

/** The least part of a module that can run alone: a statement, or one declarator. */
export interface Unit {
  node: Node;
  /** The top-level names that it declares. A statement that is there for its effect has none. */
  names: string[];
  /** The expression that it gives its names, or else the function or class that it is. */
  value: Node | undefined;
}

/** What the top level of a module says. */
export interface Script extends Uses {
  file: string;
  code: string;
  /** The position at which each line starts. */
  lineStarts: number[];
  program: Program;
  imports: Map<string, Imported>;
  /** The specifiers of the imports that take no name, and so are there for what their modules do. */
  effectImports: string[];
  /** The specifiers of all that it imports or passes on, in their order. TypeScript drops an import whose names are no values. */
  specifiers: string[];
  /** For each export, its own name or the name that it passes on. */
  exports: Map<string, string | Imported>;
  starExports: string[];
  units: Unit[];
  /** The units that declare each top-level name. Only a `var` has several. */
  declarations: Map<string, Unit[]>;
  /** CommonJS and JSON are each one unit, which declares `COMMON_JS`. */
  isWhole: boolean;
}

/** The names that a default export and the exports of a whole script have within it. No code can spell them. */
export const DEFAULT = "*default*";
export const COMMON_JS = "*exports*";

const nameOf = (node: Node): string =>
  node.type === "StringLiteral" ? node.value : (node as { name: string }).name;

const isType = (node: Node): boolean => {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return /^type/.test(importKind ?? exportKind ?? "");
};

function addUnits(script: Script, node: Node): string[] {
  if (
    (node as { declare?: boolean }).declare ||
    /^(TS(Interface|TypeAlias|Declare|Import)|Empty|TypeAlias|Interface|Declare|Opaque)/.test(node.type)
  )
    return [];
  const declared =
    /^(Function|Class|TSEnum|TSModule)Declaration$/.test(node.type) && (node as { id: Node }).id;
  const units: Unit[] =
    node.type === "VariableDeclaration"
      ? node.declarations.map((each) => ({
          node: each,
          names: namesIn(each.id),
          value: each.init ?? undefined,
        }))
      : declared
        ? [{ node, names: namesIn(declared), value: node }]
        : [{ node, names: within(script.variables, node).flatMap(({ names }) => names), value: undefined }];
  script.units.push(...units);
  return units.flatMap(({ names }) => names);
}

function addImport(script: Script, { specifiers, source }: ImportDeclaration): void {
  if (!specifiers.length) script.effectImports.push(source.value);
  for (const each of specifiers.filter((specifier) => !isType(specifier))) {
    const name =
      each.type === "ImportSpecifier"
        ? nameOf(each.imported)
        : each.type === "ImportDefaultSpecifier"
          ? "default"
          : "*";
    script.imports.set(each.local.name, { specifier: source.value, name });
  }
}

function addExports(script: Script, { declaration, specifiers, source }: ExportNamedDeclaration): void {
  for (const name of declaration ? addUnits(script, declaration) : []) script.exports.set(name, name);
  for (const each of specifiers.filter((specifier) => !isType(specifier))) {
    const name =
      each.type === "ExportSpecifier"
        ? nameOf(each.local)
        : each.type === "ExportDefaultSpecifier"
          ? "default"
          : "*";
    script.exports.set(nameOf(each.exported), source ? { specifier: source.value, name } : name);
  }
}

function addDefault(script: Script, node: Node): void {
  if (node.type.startsWith("TS") && uncast(node) === node) return;
  const [name] =
    node.type.endsWith("Declaration") && (node as { id?: Node }).id ? addUnits(script, node) : [];
  if (!name) script.units.push({ node, names: [DEFAULT], value: node });
  script.exports.set("default", name ?? DEFAULT);
}

function specifiersOf({ program, file, references, exports }: Script): string[] {
  const used = new Set([...references.map(({ name }) => name), ...exports.values()]);
  const specifiers = program.body.flatMap((node) => {
    if (!("source" in node) || !node.source || isType(node)) return [];
    const names = node.type === "ImportDeclaration" && /tsx?$/.test(file) ? node.specifiers : [];
    return names.length && !names.some(({ local }) => used.has(local.name)) ? [] : node.source.value;
  });
  return [...new Set(specifiers)];
}

/** Reads a script in any dialect, or a JSON file. It throws on a syntax error. */
export function outlineOf(file: string, code: string): Script {
  const isJson = file.endsWith(".json");
  const program = parseScript(file, isJson ? "" : code);
  const uses = readNames(program);
  const isModule = program.body.some(({ type }) => /^(Import|Export)/.test(type));
  const script: Script = {
    ...uses,
    file,
    code,
    lineStarts: [0, ...[...code.matchAll(LINE_END)].map(({ 0: end, index }) => index + end.length)],
    program,
    imports: new Map(),
    effectImports: [],
    specifiers: [],
    exports: new Map(),
    starExports: [],
    units: [],
    declarations: new Map(),
    isWhole:
      isJson || (!isModule && uses.references.some(({ name }) => /^(module|exports|require)$/.test(name))),
  };
  if (script.isWhole) script.units.push({ node: program, names: [COMMON_JS], value: undefined });
  for (const node of script.isWhole ? [] : program.body) {
    if (isType(node)) continue;
    if (node.type === "ImportDeclaration") addImport(script, node);
    else if (node.type === "ExportNamedDeclaration") addExports(script, node);
    else if (node.type === "ExportDefaultDeclaration") addDefault(script, node.declaration);
    else if (node.type === "ExportAllDeclaration") script.starExports.push(node.source.value);
    else addUnits(script, node);
  }
  for (const unit of script.units) for (const name of unit.names) addTo(script.declarations, name, unit);
  script.specifiers = specifiersOf(script);
  return script;
}

export const LINE_END = /\r\n?|[\n\u2028\u2029]/g;

export function placeOf({ file, lineStarts }: Script, { start }: Node): SourcePlace {
  const index = lineStarts.findLastIndex((each) => each <= start!);
  return { file, line: index + 1, column: start! - lineStarts[index]! };
}

export const textOf = ({ code }: Script, { start, end }: Node): string => code.slice(start!, end!);

/** Whether a unit only declares a function or a class, so that none of its code runs with the module. */
export function isDeferredUnit({ value }: Unit): boolean {
  return !!value && (isFunctionNode(uncast(value)) || uncast(value).type.startsWith("Class"));
}

/** The reference that an expression is, if it is nothing more. */
export function referenceAt(script: Script, node: Node): Reference | undefined {
  const [first] = within(script.references, node);
  return first?.chain.at(-1) === uncast(node) ? first : undefined;
}
