import { existsSync } from "node:fs";
import { isAbsolute, normalize } from "node:path";
import type { OnResolveArgs, PluginBuild } from "esbuild";
import type { Host } from "./host";

export interface Resolved {
  file: string;
  /** Whether it is asked for as it is, with no query such as `?raw`. */
  isPlain: boolean;
}

const OWN_CALL = Symbol();

export const isOwnCall = ({ pluginData }: OnResolveArgs): boolean => pluginData === OWN_CALL;

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

function onDisk(id = ""): Resolved | undefined {
  const [file = "", query] = id.split("?");
  return isAbsolute(file) && existsSync(file) ? { file: normalize(file), isPlain: !query } : undefined;
}

/**
 * The bundler decides which of the user's files an import means, since an alias or a condition may lead away from a package's
 * build. An installed package is found as for Node, where it is about to run. esbuild also reads tsconfig's paths.
 */
export async function resolveImport(
  build: PluginBuild,
  host: Host,
  { path, kind, importer, resolveDir }: OnResolveArgs,
): Promise<Resolved | undefined> {
  const askBundler = async (): Promise<Resolved | undefined> => onDisk(await host.resolve(path, importer));
  const bundled = isInstalled(importer) ? undefined : await askBundler();
  // A query may also mark the copy that a development server has made of a package.
  if (bundled?.isPlain && !isInstalled(bundled.file)) return bundled;

  const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: OWN_CALL });
  if (found.external) return undefined;
  if (!found.errors.length) return onDisk(found.path + found.suffix);
  return isInstalled(importer) ? askBundler() : bundled;
}
