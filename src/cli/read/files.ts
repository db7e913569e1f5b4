import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { refuse, type Report } from "../source/problems";
import { decode } from "./decode";
import { parseJson } from "./parseJson";

const MAX_FILE_MEGABYTES = 50;
const EXTENSION = /(\.tokens)?\.(json[5c]?|tokens)$/i;

/** A parsed file. */
export interface Document {
  location: string;
  /** As messages name it. */
  file: string;
  json: unknown;
}

/** A file to import. `name` is its path in the folder that was given, without the extension. */
export interface Input {
  location: string;
  name: string;
  isInFolder: boolean;
}

export function displayName(location: string): string {
  const path = relative(process.cwd(), location);
  return (isAbsolute(path) || path.startsWith("..") ? location : path || ".").replaceAll(sep, "/");
}

function stat(location: string): Stats {
  return (
    statSync(location, { throwIfNoEntry: false }) ??
    refuse(`${displayName(location)}: there is no such file or folder.`)
  );
}

export function withoutExtension(path: string): string {
  return path.replace(EXTENSION, "").replaceAll(sep, "/").normalize();
}

/** The token files below a folder, in an order that is the same on every system. */
function filesIn(folder: string, visited: Set<string>): string[] {
  if (visited.has(realpathSync(folder))) return [];
  visited.add(realpathSync(folder));
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const location = join(folder, name);
      if (statSync(location, { throwIfNoEntry: false })?.isDirectory()) return filesIn(location, visited);
      return EXTENSION.test(name) ? [location] : [];
    });
}

export function listInputs(paths: string[]): Input[] {
  const inputs = paths.flatMap((path) => {
    const location = resolve(path);
    const isInFolder = stat(location).isDirectory();
    const base = isInFolder ? location : join(location, "..");
    return (isInFolder ? filesIn(location, new Set()) : [location]).map((file) => ({
      location: file,
      name: withoutExtension(relative(base, file)),
      isInFolder,
    }));
  });
  return [...new Map(inputs.map((input) => [input.location, input])).values()];
}

/** Reads each file once, however often it is referred to. */
export class Documents {
  readonly #read = new Map<string, Document>();

  constructor(readonly report: Report) {}

  get(location: string): Document {
    if (!this.#read.has(location)) {
      const file = displayName(location);
      const stats = stat(location);
      if (!stats.isFile()) refuse(`${file}: this is not a file.`);
      if (stats.size > MAX_FILE_MEGABYTES * 1e6)
        refuse(`${file}: it is larger than the limit of ${MAX_FILE_MEGABYTES} MB.`);
      this.#read.set(location, {
        location,
        file,
        json: parseJson(decode(readFileSync(location), file), file, this.report),
      });
    }
    return this.#read.get(location)!;
  }
}
