import { dirname, join, resolve } from "node:path";
import { Compiler, ORIGINAL, type Request } from "../build/Compiler";
import { readOptions } from "../build/options";
import { moduleReporter } from "../build/report";
import { specifierOf } from "../modules/packages";
import type { Sheet } from "../plan/planModule";
import {
  builtFile,
  fromLoaderOptions,
  OUTCOMES,
  SHEET_QUERY,
  webpackLoader,
  type LoaderOptions,
} from "./loaderOptions";
import { writeRecord } from "./records";
import { pathOfSheet, sheetAt } from "./sheetNames";

/** The members of a loader's context that are used here. Turbopack lacks those that start with `_`. */
export interface LoaderContext {
  mode: string;
  rootContext: string;
  resourcePath: string;
  resourceQuery: string;
  loaders?: { path: string }[];
  getOptions: () => LoaderOptions;
  getResolve: (options: object) => (folder: string, specifier: string) => Promise<string | false>;
  fs?: { readFile: (file: string, done: () => void) => void };
  addDependency: (file: string) => void;
  emitWarning: (warning: Error) => void;
  async: () => (error: Error | null, code?: string, map?: object) => void;
  _compilation?: { valueCacheVersions?: Map<string, unknown> };
  _module?: { buildInfo?: Record<string, unknown> };
}

interface Session {
  compiler: Compiler;
  builds: WeakSet<object>;
  report: ReturnType<typeof moduleReporter>;
}

const DEFINED = "webpack/DefinePlugin ";

/** What every `DefinePlugin` of a build defines, those that other plugins add among them. */
function webpackDefines({ _compilation }: LoaderContext): Record<string, string> {
  const all = [...(_compilation?.valueCacheVersions ?? [])].filter(
    ([key, code]) => key.startsWith(DEFINED) && typeof code === "string",
  );
  const leaves = all.filter(([key]) => !all.some(([other]) => other.startsWith(`${key}.`)));
  return Object.fromEntries(leaves.map(([key, code]) => [key.slice(DEFINED.length), code as string]));
}

const sessions = new Map<string, Session>();
const definesByBuild = new WeakMap<object, Record<string, string>>();

function sessionOf(
  context: LoaderContext,
  options: LoaderOptions,
): Session & { define: Record<string, string> } {
  const build = context._compilation?.valueCacheVersions;
  if (build && !definesByBuild.has(build)) definesByBuild.set(build, webpackDefines(context));
  const define = options.next?.define ?? (build && definesByBuild.get(build)) ?? {};
  const isDevelopment = context.mode === "development";
  const key = JSON.stringify([options, define, isDevelopment, context.rootContext]);
  if (!sessions.has(key)) {
    const settings = readOptions(fromLoaderOptions(options), context.rootContext);
    const compiler = new Compiler(settings, { isDevelopment, define, keepsOrder: false, bundlesUrls: true });
    sessions.set(key, { compiler, builds: new WeakSet(), report: moduleReporter(console.warn) });
    if (options.next && isDevelopment)
      for (const warning of settings.unmatched("disk")) console.warn(warning);
  }
  const session = sessions.get(key)!;
  // Turbopack doesn't say when a build starts, but only its development server sees a file change.
  if (build ? !session.builds.has(build) : isDevelopment) session.compiler.expectChanges();
  if (build) session.builds.add(build);
  return { ...session, define };
}

/**
 * Next.js finds a page's stylesheets by their files, so there each one is a query on a file of this package. Elsewhere, webpack
 * applies the user's rules for the name before `!=!` to what the loader after it gives.
 */
function sheetImport(sheet: Sheet, importer: string, options: LoaderOptions): string {
  const path = pathOfSheet(sheet);
  // The query ends in `.css`, which is how Next.js knows a stylesheet that has changed.
  const queryOn = (file: string): string => `?${SHEET_QUERY}=${encodeURIComponent(specifierOf(path, file))}`;
  const carrier = builtFile("extracted.css");
  if (options.next) return specifierOf(carrier, importer) + queryOn(carrier);
  // webpack would take a `#` for the start of a fragment, and looks for one in the whole path of the name.
  const escaped = (path: string): string => path.replaceAll("#", "\0#");
  const name = escaped(path.includes("#") ? path : specifierOf(path, importer));
  const { loader: own, ident } = webpackLoader(options);
  const [loaderFile, source] = [own, sheet.file].map((file) => escaped(specifierOf(file, importer)));
  return `${name}!=!${loaderFile}??${ident}!${source}${queryOn(sheet.file)}`;
}

/** webpack's cache outlives a change of a constant, unless a module says that it read that. */
function dependOnDefines({ _compilation, _module }: LoaderContext, define: Record<string, string>): void {
  const versions = _compilation?.valueCacheVersions;
  if (!versions || !_module?.buildInfo) return;
  const read = (_module.buildInfo.valueDependencies ??= new Map()) as Map<string, unknown>;
  const names = [...Object.keys(define).map((key) => DEFINED + key), `${DEFINED.trim()}_hash`];
  for (const name of names.filter((each) => versions.get(each) !== undefined))
    read.set(name, versions.get(name));
}

async function load(
  context: LoaderContext,
  source: string,
  watched = new Set<string>(),
): Promise<{ code: string; map?: string } | undefined> {
  const { resourcePath: file, resourceQuery: query, _module } = context;
  const options = context.getOptions();
  const { compiler, report, define } = sessionOf(context, options);
  const resolveFrom = context.getResolve({ dependencyType: "esm" });
  const request: Request = {
    resolve: async (specifier, importer) =>
      ((await resolveFrom(dirname(importer), specifier).catch(() => "")) || "").replaceAll("\0#", "#") ||
      undefined,
    watch: (each) => {
      watched.add(each);
      context.addDependency(each);
    },
    sheetImport: (sheet, importer) => sheetImport(sheet, importer, options),
    checksTypes: !!context.loaders?.some(({ path }) => /\bts-loader\b/.test(path)),
  };

  const sheetPath = new URLSearchParams(query).get(SHEET_QUERY);
  if (sheetPath) {
    dependOnDefines(context, define);
    const sheet = sheetAt(resolve(dirname(file), sheetPath))!;
    // Any address but an imported asset's is the server's, and no file for css-loader to find. Next.js knows that.
    return {
      code: await compiler.sheet(sheet, file, request, options.next ? "" : "/* webpackIgnore: true */"),
    };
  }
  if (query === ORIGINAL) return compiler.original(file, request);
  if (!compiler.settings.includes(file)) return undefined;

  const { replacement, outcomes, warnings } = await compiler
    .compile(file, source, request)
    // Turbopack shares its modules among several processes.
    .finally(() => context._compilation || compiler.withdraw(file));
  if (replacement) dependOnDefines(context, define);
  for (const warning of warnings) context.emitWarning(Object.assign(new Error(warning), { stack: "" }));
  if (!options.next) Object.assign(_module?.buildInfo ?? {}, { [OUTCOMES]: outcomes });
  else if (context.mode === "development") report(file, outcomes);
  else writeRecord(join(context.rootContext, options.next.records), file, outcomes);
  return replacement;
}

/**
 * Turbopack starts to watch a file some time after the loader has read it. A mend in between would be missed, and the error would
 * stay. Reading through its own `fs` starts the watch at once, so an error stands only if it comes again after that.
 */
async function loadUnlessMended(context: LoaderContext, source: string): ReturnType<typeof load> {
  const watched = new Set<string>();
  try {
    return await load(context, source, watched);
  } catch (error) {
    const { fs, mode, _compilation } = context;
    if (!fs || _compilation || mode !== "development") throw error;
    await Promise.all(
      [...watched].map((file) => new Promise<void>((done) => fs.readFile(file, () => done()))),
    );
    return load(context, source);
  }
}

/** The loader for webpack and Turbopack. It compiles a module, or gives one of its stylesheets. */
export function loader(this: LoaderContext, source: string, sourceMap?: object): void {
  const done = this.async();
  loadUnlessMended(this, source).then(
    (result) =>
      result
        ? done(null, result.code, result.map ? JSON.parse(result.map) : undefined)
        : done(null, source, sourceMap),
    (error: Error) => done(error),
  );
}
