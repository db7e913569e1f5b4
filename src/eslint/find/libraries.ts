import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { Rule } from "eslint";
import { decode } from "../../files/decode";
import { at } from "../../files/json";
import { isFile } from "../../files/outFiles";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { parseRecord, type ApiRecord } from "../../record/apiRecord";

export interface Library extends ApiRecord {
  /** The recorded folder, on this disk. */
  location: string;
}

const known = new Map<string, { stamp: number; library: Library }>();

/** A path from where ESLint runs, or else a file of a package. A package's `exports` needn't list its record. */
function findRecord(name: string, { cwd, filename }: Rule.RuleContext): string {
  const starts = [resolve(cwd, filename), join(cwd, "index.js")];
  const folders = starts.flatMap((start) => createRequire(start).resolve.paths(name) ?? []);
  const found = [cwd, ...(name.startsWith(".") ? [] : folders)]
    .map((folder) => resolve(folder, name))
    .find(isFile);
  return (
    found ??
    fail(
      "eslint",
      `there is no record ${quote(name)}, from ${cwd}. Write it with: styled-foundry api src/index.ts --out api.json`,
    )
  );
}

// An editor keeps ESLint running while a record is written again.
function readLibrary(file: string): Library {
  const stamp = statSync(file).ctimeMs;
  if (known.get(file)?.stamp !== stamp) {
    const record = parseRecord(decode(readFileSync(file), file), file);
    known.set(file, {
      stamp,
      library: { ...record, location: resolve(dirname(realpathSync(file)), record.folder) },
    });
  }
  return known.get(file)!.library;
}

/** The libraries whose records the settings name. */
export function librariesOf(context: Rule.RuleContext): Library[] {
  const names = [at(context.settings, "styled-foundry", "api")].flat();
  if (!names.every((name) => typeof name === "string"))
    fail(
      "eslint",
      'the rules need a library\'s record. Add: settings: { "styled-foundry": { api: "./api.json" } }',
    );
  return names.map((name) => readLibrary(findRecord(name, context)));
}

/** Whether a path is in a library's recorded folder, or is that folder. */
export function isInside({ location }: Library, path: string): boolean {
  const way = relative(location, path);
  return way.split(/[\\/]/)[0] !== ".." && !isAbsolute(way);
}

/** Whether an import is of a library's package, or of its folder. */
export function isImportOf(library: Library, specifier: string, importer: string): boolean {
  if (specifier.startsWith(".")) return isInside(library, resolve(dirname(importer), specifier));
  // An alias such as @/theme most likely leads into the folder that the importer is in.
  if (/^([@~#]\/|#\w|src\/)/.test(specifier)) return isInside(library, importer);
  return !!library.package && `${specifier}/`.startsWith(`${library.package}/`);
}
