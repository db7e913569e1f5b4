import { quote } from "../../messages/quote";

/** Input that can't be imported. Its message is all that the user sees. */
export class ImportError extends Error {}

export function refuse(message: string): never {
  throw new ImportError(message);
}

/** Where a token is, for a message. */
export interface Place {
  file: string;
  path: string;
}

export function describePlace({ file, path }: Place): string {
  return path ? `${file}, ${quote(path)}` : file;
}

const MAX_PATHS_SHOWN = 5;

export function listSome(paths: Iterable<string>): string {
  const all = [...paths];
  const more = all.length - MAX_PATHS_SHOWN;
  return all.slice(0, MAX_PATHS_SHOWN).map(quote).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** Collects what the user should know. The same remark about one file becomes one line. */
export class Remarks {
  readonly #paths = new Map<string, Set<string>>();

  add(message: string, { file = "", path = "" }: Partial<Place> = {}): void {
    const line = file ? `${file}: ${message}` : message;
    const paths = this.#paths.get(line) ?? new Set();
    this.#paths.set(line, path ? paths.add(path) : paths);
  }

  lines(): string[] {
    return [...this.#paths].map(([line, paths]) => (paths.size ? `${line} (${listSome(paths)})` : line));
  }
}

/** A warning is a bent rule or a loss, and fails `--strict`. A note doesn't. */
export interface Report {
  warnings: Remarks;
  notes: Remarks;
}
