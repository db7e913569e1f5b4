import { dirname, isAbsolute, normalize, resolve } from "node:path";
import type { Plugin } from "rollup";
import type { UnpluginOptions } from "unplugin";
import type { Extractor, Request } from "../build/createExtractor";
import { withSlashes } from "../build/options";
import { ORIGINAL, specifierOf } from "../build/original";

/** After a styles module's name, this names its stylesheet. No such file exists. */
const SHEET = ".extracted.css";

/** What Rollup's and Vite's contexts share. */
interface Context {
  addWatchFile: (file: string) => void;
  warn: (message: string) => void;
  resolve: (specifier: string, importer: string) => Promise<{ id: string } | null>;
}

/** The hooks for Rollup, and for Vite, which builds on them. */
export function rollupHooks(extractor: Extractor): Partial<UnpluginOptions> {
  let isDevelopment = process.env.NODE_ENV === "development";
  let devServer: { watcher: { add: (file: string) => unknown } } | undefined;
  let isForTests = false;
  let root = process.cwd();

  const requestOf = (context: Context): Request => ({
    isDevelopment,
    isForTests,
    resolve: async (specifier, importer) => (await context.resolve(specifier, importer))?.id,
    // Vite's server would take a watched file for an import, and reload the page for it. `handleHotUpdate` serves there.
    watch: (file) => (devServer ? devServer.watcher.add(file) : context.addWatchFile(file)),
    warn: (message) => context.warn(message),
    sheetImport: (file) => specifierOf(file, file) + SHEET,
  });

  function resolveId(
    id: string,
    importer: string | undefined,
  ): { id: string; moduleSideEffects: boolean } | null {
    const [path = "", query] = id.split("?");
    const isSheet = path.endsWith(SHEET);
    if (!isSheet && !(id.endsWith(ORIGINAL) && id.startsWith("."))) return null;
    // A browser asks Vite for a stylesheet by its path from the root, or by `/@fs/` and its whole path.
    const isWhole = isAbsolute(path) && extractor.readersOf(normalize(path.slice(0, -SHEET.length))).length;
    const file = path.startsWith(".")
      ? resolve(dirname(importer ?? ""), path)
      : path.startsWith("/@fs/") || isWhole
        ? path.replace(/^\/@fs(\/(?=\w:))?/, "")
        : resolve(root, `.${path}`);
    return { id: withSlashes(file) + (query ? `?${query}` : ""), moduleSideEffects: isSheet };
  }

  async function load(this: Context, id: string): Promise<string | null> {
    const [path = ""] = id.split("?");
    if (path.endsWith(SHEET))
      return extractor.sheetOf(normalize(path.slice(0, -SHEET.length)), requestOf(this));
    // Rollup can't read a file whose name has a query. The code comes from `transform`.
    return id.endsWith(ORIGINAL) ? "" : null;
  }

  async function transform(this: Context, _: string, id: string): ReturnType<Extractor["transform"]> {
    return extractor.handles(id) ? extractor.transform(normalize(id), requestOf(this)) : undefined;
  }

  const hooks = { resolveId, load, transform } satisfies Partial<Plugin>;
  return {
    rollup: { ...hooks, resolveId: { order: "pre", handler: resolveId } },
    vite: {
      ...hooks,
      enforce: "pre",
      // Vite can't see this import in the source, and would reload the page on finding it.
      config: () => ({ optimizeDeps: { include: ["styled-foundry/extract/runtime"] } }),
      configResolved(config) {
        isDevelopment = !config.isProduction;
        // A build or a server that a test starts has Vitest's variables, but none of its plugins.
        isForTests = config.plugins.some(({ name }) => /^vitest(:|$)/.test(name));
        root = config.root;
      },
      configureServer(server) {
        // Vitest makes no hot updates. It runs again the tests that import a changed file.
        if (!isForTests) devServer = server;
      },
      handleHotUpdate({ file, modules, server }) {
        const ids = extractor.readersOf(normalize(file)).flatMap((reader) => [reader, reader + SHEET]);
        const stale = ids.flatMap((id) => [...(server.moduleGraph.getModulesByFile(withSlashes(id)) ?? [])]);
        return stale.length ? [...new Set([...modules, ...stale])] : undefined;
      },
    },
  };
}
