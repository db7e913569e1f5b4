import * as fs from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, normalize } from "node:path";
import enhancedResolve from "enhanced-resolve";
import type { Host } from "./host";
import { isInstalled } from "./packages";

export interface Resolved {
  file: string;
  /** What follows the file's name, such as `?raw`. */
  query: string;
}

function onDisk(id = ""): Resolved | undefined {
  const [file = "", query] = id.split(/(?=\?)/);
  const isFile =
    isAbsolute(file) && !file.includes("\0") && fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  return isFile ? { file: normalize(file), query: query ?? "" } : undefined;
}

function tsconfigAbove(folder: string): string | undefined {
  const file = join(folder, "tsconfig.json");
  return fs.existsSync(file) ? file : dirname(folder) === folder ? undefined : tsconfigAbove(dirname(folder));
}

type Resolve = (folder: string, specifier: string) => string | false;

const resolvers = new Map<string | undefined, Resolve>();

function resolverFor(tsconfig: string | undefined): Resolve {
  if (!resolvers.has(tsconfig)) {
    const resolve = enhancedResolve.create.sync({
      // The library's own file system remembers that a file was missing.
      fileSystem: fs as never,
      conditionNames: ["node", "import", "require"],
      mainFields: ["module", "main"],
      extensions: [".tsx", ".ts", ".jsx", ".js", ".mjs", ".json"],
      extensionAlias: { ".js": [".js", ".ts", ".tsx"], ".jsx": [".jsx", ".tsx"], ".mjs": [".mjs", ".mts"] },
      ...(tsconfig && { tsconfig }),
    });
    resolvers.set(tsconfig, resolve as Resolve);
  }
  return resolvers.get(tsconfig)!;
}

/** Finds a file as Node would, with the extensions and the `paths` of TypeScript. */
export function resolveAlone(specifier: string, importer: string): Resolved | undefined {
  const folder = dirname(importer);
  function attempt(tsconfig: string | undefined): Resolved | undefined {
    try {
      // The library puts a null before a `#` that is part of a name.
      return onDisk((resolverFor(tsconfig)(folder, specifier) || "").replaceAll("\0#", "#"));
    } catch {
      return undefined;
    }
  }
  if (isBuiltin(specifier)) return undefined;
  const tsconfig = isInstalled(importer) || specifier.startsWith(".") ? undefined : tsconfigAbove(folder);
  return attempt(undefined) ?? (tsconfig === undefined ? undefined : attempt(tsconfig));
}

/**
 * The bundler decides which of the user's files an import means, since an alias or a condition may lead away from a package's
 * build. An installed package is found as for Node, where it is about to run.
 */
export async function resolveImport(
  specifier: string,
  importer: string,
  resolve: Host["resolve"],
): Promise<Resolved | undefined> {
  const bundled = onDisk(await resolve(specifier, importer));
  // A query may also mark the copy that a development server has made of a package.
  const isDecided =
    bundled && (specifier.startsWith(".") || !isInstalled(bundled.file)) && !/^\?v=/.test(bundled.query);
  return isDecided ? bundled : (resolveAlone(specifier, importer) ?? bundled);
}
