import { join, normalize } from "node:path";
import type { ModuleNode, Plugin, ResolvedConfig, UserConfig, ViteDevServer } from "vite";
import { RUNTIME } from "../analyse/toolkitUses";
import { Compiler } from "../build/Compiler";
import { readOptions, type ExtractOptions } from "../build/options";
import { moduleReporter } from "../build/report";
import { BUILD } from "../evaluate/runnableCode";
import { findPackage, packageOf, withSlashes } from "../modules/packages";
import { resolveAlone } from "../modules/resolveImport";
import { rollupHooks, type Session } from "./rollup";
import { pathOfSheet } from "./sheetNames";

function defineOf({ define = {}, env }: ResolvedConfig): Record<string, string> {
  const given = Object.entries(define).map(([key, value]) => [
    key,
    typeof value === "string" ? value : String(JSON.stringify(value)),
  ]);
  // `SSR` is the one value that a server's build and a client's don't agree on.
  return {
    "import.meta.env": `{ ...${JSON.stringify(env)}, get SSR() { return ${BUILD}.meta; } }`,
    ...Object.fromEntries(given),
  };
}

/** Vite's server bundles a package ahead, and a server's build leaves it out. Either way, no plugin would see its files. */
function configFor(packages: string[], root: string): UserConfig {
  const dependenciesOf = (name: string): string[] => {
    const manifest = join(findPackage(name, root) ?? root, "package.json");
    const scripts = packageOf(manifest).needs.filter(
      (each) => !packages.includes(each) && resolveAlone(each, manifest),
    );
    return scripts.map((each) => `${name} > ${each}`);
  };
  return {
    // Vite can't see the runtime's import in the source, and would reload the page on finding it.
    optimizeDeps: { include: [RUNTIME, ...packages.flatMap(dependenciesOf)], exclude: packages },
    ...(packages.length && { ssr: { noExternal: packages } }),
  };
}

export function vitePlugin(options: ExtractOptions): Plugin {
  let session: Session;
  let server: ViteDevServer | undefined;
  let isForTests = false;

  /** The modules and the stylesheets that have read a file. */
  function readersOf(file: string, { moduleGraph }: ViteDevServer): ModuleNode[] {
    const paths = session.compiler
      .readersOf(normalize(file))
      .flatMap((reader) => [
        reader,
        pathOfSheet({ file: reader, kind: "rules" }),
        pathOfSheet({ file: reader, kind: "theme" }),
      ]);
    return paths.flatMap((path) => [...(moduleGraph.getModulesByFile(withSlashes(path)) ?? [])]);
  }

  return {
    name: "styled-foundry",
    enforce: "pre",
    ...(rollupHooks(() => session) as Omit<Plugin, "name">),
    config: ({ root = process.cwd() }) =>
      configFor(options.inPlace ? readOptions(options).packages : [], root),
    configResolved(config) {
      const { root, logger, command } = config;
      // A build or a server that a test starts has Vitest's variables, but none of its plugins.
      isForTests = config.plugins.some(({ name }) => /^vitest(:|$)/.test(name));
      const host = {
        isDevelopment: !config.isProduction,
        define: defineOf(config),
        keepsOrder: true,
        bundlesUrls: true,
        isForTests,
      };
      const isServing = command === "serve" && !isForTests;
      session = {
        compiler: new Compiler(readOptions(options, normalize(root)), host),
        root,
        // Vite's server would take a watched file for an import, and reload the page for it. `handleHotUpdate` serves there.
        watch: (context, file) => (server ? server.watcher.add(file) : context.addWatchFile(file)),
        onOutcomes: isServing ? moduleReporter((text) => logger.warn(text)) : () => {},
        info: command === "build" ? (_, text) => logger.info(text) : undefined,
      };
      if (isServing) for (const warning of session.compiler.settings.unmatched("disk")) logger.warn(warning);
    },
    configureServer(started) {
      // Vitest makes no hot updates. It runs again the tests that import a changed file.
      if (!isForTests) server = started;
      // This listener runs even with `server.hmr` off, where the next load must still be new.
      started.watcher.prependListener("all", (_, file: string) => {
        session.compiler.expectChanges();
        for (const reader of readersOf(file, started)) started.moduleGraph.invalidateModule(reader);
      });
    },
    handleHotUpdate({ file, modules, server: running }) {
      session.compiler.expectChanges();
      const stale = readersOf(file, running);
      return stale.length ? [...new Set([...modules, ...stale])] : undefined;
    },
  };
}
