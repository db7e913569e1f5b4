import { isBuiltin } from "node:module";
import { COMMON_JS, type Imported, type Script } from "../syntax/outline";
import { SCRIPT } from "../syntax/parseScript";
import type { Reference } from "../syntax/readNames";
import { isInstalled, isStyledPackage, isToolkitFile, packageOf } from "./packages";
import type { Project } from "./Project";

/** What an import leads to. A package is one that the build treats as a whole. */
export type Target =
  | { kind: "toolkit"; specifier: string }
  | { kind: "script"; file: string }
  | { kind: "package"; file: string; specifier: string; importer: string }
  | { kind: "asset"; file: string; query: string }
  | { kind: "builtin" | "unknown"; specifier: string };

/** An import of a name that its module doesn't export as a value. */
interface Missing {
  kind: "missing";
  specifier: string;
}

export interface Binding {
  kind: "binding";
  script: Script;
  name: string;
}

/**
 * Where a name gets its value, and the keys that are then read from that. Where the value is a whole module, the first key names
 * an export.
 */
export type Origin = (Target | Binding | Missing | { kind: "global"; name: string }) & { path: string[] };

/** The package that a specifier names, if it is one of the toolkit's two. Version 6 has no macro, so an app keeps that import through an alias. */
export function toolkitNamedBy(specifier = ""): string | undefined {
  return /^styled-(foundry$|components(?=(\/macro)?$))/.exec(specifier)?.[0];
}

export function targetOf(project: Project, importer: string, specifier: string): Target {
  const toolkit = toolkitNamedBy(specifier);
  if (toolkit) return { kind: "toolkit", specifier: toolkit };
  const found = project.resolve(specifier, importer);
  if (!found) return { kind: isBuiltin(specifier) ? "builtin" : "unknown", specifier };
  const { file, query } = found;
  if ((query && !/^\?v=/.test(query)) || !(SCRIPT.test(file) || file.endsWith(".json")))
    return { kind: "asset", file, query };
  const isApart =
    (isInstalled(file) || isToolkitFile(file)) &&
    !project.scope.includes(file) &&
    packageOf(file) !== packageOf(importer);
  return isApart ? { kind: "package", file, specifier, importer } : { kind: "script", file };
}

function starTargets(project: Project, { file, starExports }: Script): Target[] {
  return starExports.map((specifier) => targetOf(project, file, specifier));
}

/** Follows the first key of a path through the exports that a script declares, or that the scripts which it passes on do. */
function declaredExport(
  project: Project,
  script: Script,
  [name = "", ...path]: string[],
  seen: Set<string>,
): Origin | undefined {
  const key = `${script.file}#${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  const own = script.exports.get(name);
  if (typeof own === "string") return originOfName(project, script, own, path, seen);
  if (own) return originOfImport(project, script, own, path, seen);
  for (const star of name === "default" ? [] : starTargets(project, script)) {
    if (star.kind !== "script") continue;
    // A result mustn't depend on the modules that lack the name, or an edit behind an index would redo all who use that index.
    const search = (): Origin | undefined =>
      declaredExport(project, project.script(star.file), [name, ...path], seen);
    const found = project.noting(new Set(), search, Boolean);
    if (found) return found;
  }
  return undefined;
}

function throughExports(project: Project, origin: Origin, seen: Set<string>): Origin | undefined {
  if (origin.kind !== "script") return origin;
  const { path } = origin;
  const script = project.script(origin.file);
  if (script.isWhole) return { kind: "binding", script, name: COMMON_JS, path };
  if (!path.length) return origin;
  const declared = declaredExport(project, script, path, seen);
  if (declared || path[0] === "default") return declared;
  // The name may come from an `export *` of a package or of CommonJS, whose names aren't known. Of several, a styled one counts.
  const unread = importGraph(project, script, ({ starExports }) => starExports).filter(
    (each) => each.kind !== "script" || project.script(each.file).isWhole,
  );
  const likeliest =
    unread.find((each) => each.kind === "package" && isStyledPackage(packageOf(each.file))) ?? unread[0];
  return likeliest && throughExports(project, { ...likeliest, path }, seen);
}

function originOfImport(
  project: Project,
  script: Script,
  { specifier, name }: Imported,
  path: string[],
  seen: Set<string>,
): Origin {
  const whole = { ...targetOf(project, script.file, specifier), path: name === "*" ? path : [name, ...path] };
  return throughExports(project, whole, seen) ?? { kind: "missing", specifier, path: whole.path };
}

function originOfName(
  project: Project,
  script: Script,
  name: string,
  path: string[],
  seen: Set<string>,
): Origin {
  const imported = script.imports.get(name);
  if (imported) return originOfImport(project, script, imported, path, seen);
  return script.declarations.has(name)
    ? { kind: "binding", script, name, path }
    : { kind: "global", name, path };
}

/** Where a top-level name or a global gets its value, through any imports and indexes. */
export function originOf(
  project: Project,
  script: Script,
  { name, path }: Pick<Reference, "name" | "path">,
): Origin {
  return project.memo(script, JSON.stringify([name, path]), () =>
    originOfName(project, script, name, path, new Set()),
  );
}

/** The origin of an export, or of what a longer path reads from one. */
export function exportOf(project: Project, file: string, path: string[]): Origin | undefined {
  return throughExports(project, { kind: "script", file, path }, new Set());
}

/** The values that a script exports, with those of the scripts that it passes on. */
export function exportsOf(project: Project, script: Script): [name: string, origin: Origin][] {
  return (script.isWhole ? ["default"] : exportNames(project, script)).flatMap((name) => {
    const origin = exportOf(project, script.file, [name]);
    // Either of these is a type.
    return !origin || origin.kind === "missing" || origin.kind === "global"
      ? []
      : [[name, origin] as [string, Origin]];
  });
}

function exportNames(project: Project, script: Script, seen = new Set<Script>()): string[] {
  if (seen.has(script)) return [];
  seen.add(script);
  const passedOn = starTargets(project, script).flatMap((target) =>
    target.kind === "script" ? exportNames(project, project.script(target.file), seen) : [],
  );
  return [...new Set([...script.exports.keys(), ...passedOn.filter((name) => name !== "default")])];
}

/** Each target that a script's imports lead to through the user's own scripts, after those that it imports itself. */
export function importGraph(
  project: Project,
  script: Script,
  specifiersOf = (each: Script): string[] => each.specifiers,
): Target[] {
  const seen = new Set([script.file]);
  function visit(importer: Script): Target[] {
    return specifiersOf(importer).flatMap((specifier) => {
      const target = targetOf(project, importer.file, specifier);
      if (target.kind !== "script") return target;
      if (seen.has(target.file)) return [];
      seen.add(target.file);
      return [...visit(project.script(target.file)), target];
    });
  }
  return visit(script);
}
