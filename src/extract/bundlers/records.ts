import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Outcome } from "../plan/planModule";
import { idOf } from "../sheet/nameStyles";

// Turbopack runs a loader in processes of its own, and skips a module that its cache has. So each module's outcomes go to a file,
// for the end of this build and of the next.

interface ModuleRecord {
  file: string;
  /** A hash of the module's text, which tells a record that an edit has outdated. */
  version: string;
  outcomes: Outcome[];
}

const versionOf = (file: string): string => (existsSync(file) ? idOf(readFileSync(file, "utf8")) : "");

export function writeRecord(folder: string, file: string, outcomes: Outcome[]): void {
  const path = join(folder, `${idOf(file)}.json`);
  if (!outcomes.length && !existsSync(path)) return;
  mkdirSync(folder, { recursive: true });
  // Several processes may write one record at once.
  writeFileSync(
    `${path}.${process.pid}`,
    JSON.stringify({ file, version: versionOf(file), outcomes } satisfies ModuleRecord),
  );
  renameSync(`${path}.${process.pid}`, path);
}

export function readRecords(folder: string): Outcome[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  const records = names.map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")) as ModuleRecord);
  return records.flatMap(({ file, version, outcomes }) => (version === versionOf(file) ? outcomes : []));
}
