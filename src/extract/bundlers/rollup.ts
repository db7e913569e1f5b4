import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, normalize, resolve } from "node:path";
import type { Plugin } from "rollup";
import { Compiler, ORIGINAL, type Request } from "../build/Compiler";
import { readOptions, type ExtractOptions } from "../build/options";
import { reportOf } from "../build/report";
import type { Replacement } from "../emit/rewriteModule";
import { specifierOf, withSlashes } from "../modules/packages";
import type { Outcome } from "../plan/planModule";
import { pathOfSheet, sheetAt } from "./sheetNames";

/** What Rollup's and Vite's contexts share. */
export interface Context {
  addWatchFile: (file: string) => void;
  warn: (message: string) => void;
  info: (message: string) => void;
  resolve: (specifier: string, importer: string) => Promise<{ id: string } | null>;
  getModuleIds: () => Iterable<string>;
}

/** What Vite does in another way than Rollup. */
export interface Session {
  compiler: Compiler;
  root: string;
  watch: (context: Context, file: string) => void;
  onOutcomes: (file: string, outcomes: Outcome[]) => void;
  /** Absent where no end of a build is to be reported. */
  info: ((context: Context, text: string) => void) | undefined;
}

/** The hooks for Rollup, and for Vite, which builds on them. */
export function rollupHooks(session: () => Session): Omit<Plugin, "name"> {
  // A watching build compiles only what has changed, and reports all of it.
  const outcomesByFile = new Map<string, Outcome[]>();

  const requestOf = (context: Context): Request => ({
    resolve: async (specifier, importer) => (await context.resolve(specifier, withSlashes(importer)))?.id,
    watch: (file) => session().watch(context, file),
    sheetImport: (sheet, importer) => specifierOf(pathOfSheet(sheet), importer),
  });

  function resolveId(
    id: string,
    importer: string | undefined,
  ): { id: string; moduleSideEffects: boolean } | null {
    const [path = "", query] = id.split("?");
    const sheet = sheetAt(path);
    if (!sheet && !(id.endsWith(ORIGINAL) && id.startsWith("."))) return null;
    // A browser asks Vite for a stylesheet by its path from the root, or by `/@fs/` and its whole path.
    const file = path.startsWith(".")
      ? resolve(dirname(importer ?? ""), path)
      : path.startsWith("/@fs/") || (isAbsolute(path) && existsSync(sheet!.file))
        ? path.replace(/^\/@fs(\/(?=\w:))?/, "")
        : resolve(session().root, `.${path}`);
    // A library that was built with no bundling has such files of its own.
    if (sheet && existsSync(file)) return null;
    return { id: withSlashes(file) + (query ? `?${query}` : ""), moduleSideEffects: !!sheet };
  }

  async function load(this: Context, id: string): Promise<string | Replacement | null> {
    const path = normalize(id.split("?")[0]!);
    const sheet = sheetAt(path);
    if (sheet && !existsSync(path)) return session().compiler.sheet(sheet, path, requestOf(this));
    return id.endsWith(ORIGINAL) ? session().compiler.original(path, requestOf(this)) : null;
  }

  async function transform(
    this: Context,
    code: string,
    id: string,
  ): Promise<(Replacement & { moduleSideEffects?: true }) | null> {
    const { compiler, onOutcomes } = session();
    const [path = "", query] = id.split("?");
    const file = normalize(path);
    if (!compiler.settings.includes(file) || !existsSync(file)) return null;
    // A query may ask for the module itself, as a router's does, or for something else that is made of its file.
    if (query && !(compiler.settings.isInPlace && code === readFileSync(file, "utf8"))) return null;
    const { replacement, hasEffect, outcomes, warnings } = await compiler.compile(
      file,
      code,
      requestOf(this),
    );
    for (const warning of warnings) this.warn(warning);
    outcomesByFile.set(file, outcomes);
    onOutcomes(file, outcomes);
    return replacement ? { ...replacement, ...(hasEffect && { moduleSideEffects: true }) } : null;
  }

  function buildEnd(this: Context, error?: Error): void {
    const { compiler, info } = session();
    if (error || !info) return;
    for (const warning of compiler.settings.unmatched("build")) this.warn(warning);
    if (!compiler.settings.isInPlace) return;
    const files = new Set([...this.getModuleIds()].map((id) => normalize(id.split("?")[0]!)));
    const { text, isWarning } = reportOf([...files].flatMap((file) => outcomesByFile.get(file) ?? []));
    if (isWarning) this.warn(text);
    else info(this, text);
  }

  return {
    buildStart: () => session().compiler.expectChanges(),
    resolveId: { order: "pre", handler: resolveId },
    load,
    // Another plugin's compiler would rewrite the very code that this one has to read.
    transform: { order: "pre", handler: transform },
    buildEnd,
  };
}

export function rollupPlugin(options: ExtractOptions): Plugin {
  const host = {
    isDevelopment: process.env.NODE_ENV === "development",
    define: {},
    keepsOrder: true,
    bundlesUrls: false,
  };
  const session: Session = {
    compiler: new Compiler(readOptions(options), host),
    root: process.cwd(),
    watch: (context, file) => context.addWatchFile(file),
    onOutcomes: () => {},
    info: (context, text) => context.info(text),
  };
  return { name: "styled-foundry", ...rollupHooks(() => session) };
}
