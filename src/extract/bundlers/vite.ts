import { join, normalize, resolve } from "node:path";
import type { ModuleNode, Plugin, ResolvedConfig, UserConfig, ViteDevServer } from "vite";
import { RUNTIME, SLOTS, STATIC, STATIC_CLIENT } from "../modules/entryPoints";
import { Compiler } from "../build/Compiler";
import { readOptions, type ExtractOptions, type Settings } from "../build/options";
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
function configFor({ isInPlace, hasRunTime, packages: named }: Settings, root: string): UserConfig {
  const packages = isInPlace ? named : [];
  const generated = isInPlace ? [SLOTS, ...(hasRunTime ? [RUNTIME] : [STATIC, STATIC_CLIENT])] : [RUNTIME];
  const dependenciesOf = (name: string): string[] => {
    const manifest = join(findPackage(name, root) ?? root, "package.json");
    const scripts = packageOf(manifest).needs.filter(
      (each) => !packages.includes(each) && resolveAlone(each, manifest),
    );
    return scripts.map((each) => `${name} > ${each}`);
  };
  return {
    // Vite can't see the runtime's import in the source, and would reload the page on finding it.
    optimizeDeps: { include: [...generated, ...packages.flatMap(dependenciesOf)], exclude: packages },
    ...(packages.length && { ssr: { noExternal: packages } }),
  };
}

/** Under a test runner, components keep their run-time styles. */
const withRunTime = (options: ExtractOptions): ExtractOptions =>
  options.runtime === false ? { ...options, runtime: true, inPlace: true } : options;

export function vitePlugin(options: ExtractOptions): Plugin {
  let session: Session;
  let server: ViteDevServer | undefined;
  let isForTests = false;

  /** Some files' modules, and their stylesheets. */
  function modulesOf(files: string[], { moduleGraph }: ViteDevServer): ModuleNode[] {
    const paths = files.flatMap((file) => [
      file,
      pathOfSheet({ file, kind: "rules" }),
      pathOfSheet({ file, kind: "theme" }),
    ]);
    return paths.flatMap((path) => [...(moduleGraph.getModulesByFile(withSlashes(path)) ?? [])]);
  }

  const readersOf = (file: string, running: ViteDevServer): ModuleNode[] =>
    modulesOf(session.compiler.readersOf(normalize(file)), running);

  return {
    name: "styled-foundry",
    enforce: "pre",
    ...(rollupHooks(() => session) as Omit<Plugin, "name">),
    config: ({ root = process.cwd() }) => configFor(readOptions(options, resolve(root)), root),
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
        compiler: new Compiler(
          readOptions(isForTests ? withRunTime(options) : options, normalize(root)),
          host,
        ),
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
      started.watcher.prependListener("all", (event, file: string) => {
        session.compiler.expectChanges();
        const waiting = event === "add" ? modulesOf(session.compiler.readersOfMissing(), started) : [];
        for (const reader of [...readersOf(file, started), ...waiting])
          started.moduleGraph.invalidateModule(reader);
        // Vite asks no plugin about a new file.
        for (const reader of waiting) void started.reloadModule(reader);
      });
    },
    handleHotUpdate({ file, modules, server: running }) {
      session.compiler.expectChanges();
      const stale = readersOf(file, running);
      return stale.length ? [...new Set([...modules, ...stale])] : undefined;
    },
  };
}
