import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Root } from "postcss";
import { refuse, refuseLimit, type Report } from "../../../files/problems";
import { decode } from "../../../files/decode";
import { parseCss } from "./parseCss";
import { parseJson, type ParsedJson } from "./parseJson";
import { parseYaml } from "./parseYaml";

const MAX_FILE_MEGABYTES = 50;
const EXTENSION = /(\.tokens)?\.(json[5c]?|tokens|ya?ml|css)$/i;
const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/i;
const PREPROCESSED = /\.(s[ac]ss|less|styl)$/i;

export const isCssFile = (location: string): boolean => /\.css$/i.test(location);
export const isYamlFile = (location: string): boolean => /\.ya?ml$/i.test(location);

/** What to do with a file that may hold tokens, in a language that the command doesn't read. */
export function adviceFor(location: string): string | undefined {
  if (SCRIPT.test(location)) return "a JavaScript theme needs no import. Pass its object to defineTheme";
  return PREPROCESSED.test(location)
    ? "Sass and Less aren't read. Import the CSS that they compile to"
    : undefined;
}

/** A parsed file. */
export interface Document extends ParsedJson {
  location: string;
  /** As messages name it. */
  file: string;
  /** What a stylesheet has in place of `json`. */
  css?: Root;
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

/** The files below a folder, in an order that is the same on every system. */
function filesIn(folder: string, visited: Set<string>): string[] {
  if (visited.has(realpathSync(folder))) return [];
  visited.add(realpathSync(folder));
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const location = join(folder, name);
      if (statSync(location, { throwIfNoEntry: false })?.isDirectory()) return filesIn(location, visited);
      return EXTENSION.test(name) || adviceFor(name) ? [location] : [];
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

  /** The files that another one has led to. They are no inputs of their own. */
  readonly referenced = new Set<Document>();

  constructor(readonly report: Report) {}

  get(location: string): Document {
    if (!this.#read.has(location)) this.#read.set(location, this.#parse(location));
    return this.#read.get(location)!;
  }

  has(location: string): boolean {
    return !!statSync(location, { throwIfNoEntry: false })?.isFile();
  }

  #parse(location: string): Document {
    const file = displayName(location);
    const stats = stat(location);
    if (!stats.isFile()) refuse(`${file}: this is not a file.`);
    if (adviceFor(location)) refuse(`${file}: ${adviceFor(location)}.`);
    if (stats.size > MAX_FILE_MEGABYTES * 1e6)
      refuseLimit(`${file}: it is larger than the limit of ${MAX_FILE_MEGABYTES} MB.`);
    const text = decode(readFileSync(location), file);
    if (isCssFile(location)) return { location, file, json: undefined, css: parseCss(text, file) };
    if (isYamlFile(location)) return { location, file, json: parseYaml(text, file) };
    return { location, file, ...parseJson(text, file, this.report) };
  }
}
