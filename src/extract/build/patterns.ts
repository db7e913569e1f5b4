import { existsSync, readdirSync, realpathSync, type Dirent } from "node:fs";
import { isAbsolute, join, posix } from "node:path";
import picomatch from "picomatch";
import { findPackage, withSlashes } from "../modules/packages";
import { SCRIPT } from "../syntax/parseScript";

export type Pattern = string | RegExp;

export interface Matcher {
  pattern: Pattern;
  /** It takes a whole path with forward slashes. */
  matches: (file: string) => boolean;
  /** The folders below which all its files are. An expression has none. */
  folders: string[];
}

const escapeGlob = (text: string): string => text.replace(/[()[\]{}*?!+@]/g, "\\$&");

/** The package in `node_modules` that a pattern names, if it spells one. */
export function packageNamedBy(pattern: Pattern): string | undefined {
  const text =
    typeof pattern === "string"
      ? withSlashes(pattern)
      : pattern.source.replace(/\[[\\/]+\]/g, "/").replaceAll("\\", "");
  return [...text.matchAll(/node_modules\/((?:@[\w.-]+\/)?\w[\w.-]*)(?=\/|$)/g)].at(-1)?.[1];
}

/** The ways to read a glob. A backslash may part folders or escape a sign, and brackets may be a folder's name, as in Next.js. */
function spellingsOf(glob: string): string[] {
  const slashed = withSlashes(glob);
  return [...new Set([glob, slashed, slashed.replace(/[()[\]]/g, "\\$&")])];
}

/** The real folders that the start of a glob may name. A package may be linked, or installed further up. */
function foldersNamed(start: string, roots: string[]): string[] {
  const [, name, rest] = /^(?:\.\/)?node_modules\/((?:@[^/]+\/)?[^/]+)(.*)/.exec(start) ?? [];
  const folders = roots.flatMap((root) => {
    const installed = name && findPackage(name, root);
    const folder = isAbsolute(start) || /^[a-z]:\//i.test(start) ? start : join(root, start);
    return [
      folder,
      ...(installed ? [join(installed, rest!)] : existsSync(folder) ? [realpathSync(folder)] : []),
    ];
  });
  return [...new Set(folders.map((folder) => posix.normalize(withSlashes(folder)).replace(/\/$/, "")))];
}

/** `roots` are the folders from which a relative glob starts. */
export function matcherFor(pattern: Pattern, roots: string[]): Matcher {
  // Unlike `test`, `search` keeps no state in a global expression.
  if (pattern instanceof RegExp)
    return { pattern, matches: (file) => file.search(pattern) >= 0, folders: [] };
  const readings = spellingsOf(pattern).map((spelling) => {
    const { base, glob } = picomatch.scan(spelling.replace(/^\.\//, ""), { unescape: true });
    const folders = foldersNamed(base, roots);
    const globs = spelling.startsWith("**")
      ? [spelling]
      : folders.map((folder) => escapeGlob(folder) + (glob && `/${glob}`));
    return { folders, globs };
  });
  return {
    pattern,
    matches: picomatch(
      readings.flatMap(({ globs }) => globs),
      { dot: true },
    ),
    folders: [...new Set(readings.flatMap(({ folders }) => folders))],
  };
}

/** The scripts at or below a path, in the folders that pass a test of their names. */
export function* scriptsBelow(path: string, enters: (name: string) => boolean): Generator<string> {
  let entries: Dirent[];
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch {
    if (SCRIPT.test(path) && existsSync(path)) yield path;
    return;
  }
  for (const entry of entries) {
    if (entry.isDirectory() && enters(entry.name)) yield* scriptsBelow(join(path, entry.name), enters);
    else if (!entry.isDirectory() && SCRIPT.test(entry.name)) yield join(path, entry.name);
  }
}

/** Whether a glob matches a script on disk. This serves where the plugin doesn't see a whole build. */
export function matchesOnDisk({ matches, folders, pattern }: Matcher): boolean {
  const entersPackages = String(pattern).includes("node_modules");
  const enters = (name: string): boolean => name !== ".git" && (entersPackages || name !== "node_modules");
  for (const folder of folders)
    for (const file of scriptsBelow(folder, enters)) if (matches(withSlashes(file))) return true;
  return !folders.length;
}
