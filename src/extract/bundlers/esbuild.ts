import { readFileSync } from "node:fs";
import { dirname, extname, relative, resolve } from "node:path";
import type { Loader, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { Compiler, ORIGINAL, type Request } from "../build/Compiler";
import { readOptions, type ExtractOptions } from "../build/options";
import { reportOf } from "../build/report";
import type { Replacement } from "../emit/rewriteModule";
import { withSlashes } from "../modules/packages";
import type { Outcome } from "../plan/planModule";
import { SCRIPT } from "../syntax/parseScript";
import { isSourceError } from "../syntax/sourceError";
import { filesBesideOutputs } from "./esbuildUnbundled";
import { pathOfSheet, sheetAt } from "./sheetNames";

// The stylesheet's name doesn't end in `.css`, because tsup would look for such a file on disk.
const SHEET = "sf-extracted-sheet";

function toMessage(error: Error): PartialMessage {
  if (!isSourceError(error)) throw error;
  const { loc, message } = error;
  return {
    text: message,
    location: { ...loc, lineText: readFileSync(loc.file, "utf8").split("\n")[loc.line - 1] ?? "" },
  };
}

function withMap({ code, map }: Replacement): string {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
}

function setup(options: ExtractOptions, build: PluginBuild): void {
  const {
    define = {},
    absWorkingDir = process.cwd(),
    bundle = false,
    loader = {},
    logLevel = "warning",
  } = build.initialOptions;
  const settings = readOptions(options, absWorkingDir);
  const isDevelopment = /development/.test(define["process.env.NODE_ENV"] ?? process.env.NODE_ENV ?? "");
  const compiler = new Compiler(settings, { isDevelopment, define, keepsOrder: true, bundlesUrls: bundle });
  const outcomes: Outcome[] = [];

  const linking: Omit<Request, "watch"> = {
    resolve: async (specifier, importer) =>
      (await build.resolve(specifier, { importer, resolveDir: dirname(importer), kind: "import-statement" }))
        .path,
    sheetImport: (sheet) =>
      `${SHEET}:${encodeURIComponent(withSlashes(relative(absWorkingDir, pathOfSheet(sheet))))}.sheet`,
  };
  const imports = bundle ? linking : filesBesideOutputs(build, compiler, linking.resolve);

  /** Runs a step, and reports in esbuild's way. The files are watched after an error too. */
  async function load(step: (request: Request) => Promise<OnLoadResult>): Promise<OnLoadResult> {
    const watchFiles: string[] = [];
    const result = await step({ ...imports, watch: (file) => watchFiles.push(file) }).catch(
      (error: Error) => ({ errors: [toMessage(error)] }),
    );
    return { ...result, watchFiles };
  }

  async function compile(file: string, request: Request): Promise<OnLoadResult> {
    const compiled = await compiler.compile(file, undefined, request);
    outcomes.push(...compiled.outcomes);
    const warnings = compiled.warnings.map((text) => ({ text }));
    if (!compiled.replacement) return { warnings };
    const own = loader[extname(file)] ?? (extname(file).replace(/^\.[cm]?/, "") as Loader);
    return { warnings, contents: withMap(compiled.replacement), loader: settings.isInPlace ? own : "js" };
  }

  build.onStart(() => {
    compiler.expectChanges();
    outcomes.length = 0;
  });
  build.onResolve({ filter: /\?sf-original$/ }, ({ path, resolveDir }) => ({
    path: resolve(resolveDir, path.slice(0, -ORIGINAL.length)),
    suffix: ORIGINAL,
    sideEffects: false,
  }));
  // The path ends up in a comment of the output, so it is relative.
  build.onResolve({ filter: /^sf-extracted-sheet:/ }, ({ path }) => ({
    path: decodeURIComponent(path.slice(SHEET.length + 1)),
    namespace: SHEET,
  }));
  // Only an imported asset has a relative address. Any other is the server's, and no file to bundle.
  build.onResolve({ filter: /^[^.]/, namespace: SHEET }, () => ({ external: true }));
  build.onLoad({ filter: /./, namespace: SHEET }, ({ path: name }) => {
    const path = resolve(absWorkingDir, name.slice(0, -".sheet".length));
    return load(async (request) => ({
      contents: await compiler.sheet(sheetAt(path)!, path, request),
      loader: "css",
      resolveDir: dirname(path),
    }));
  });
  build.onLoad({ filter: SCRIPT, namespace: "file" }, ({ path, suffix }) => {
    if (suffix === ORIGINAL)
      return load(async (request) => ({
        contents: withMap(await compiler.original(path, request)),
        loader: "js",
      }));
    return settings.includes(path + suffix) ? load((request) => compile(path, request)) : undefined;
  });
  build.onEnd(({ errors }) => {
    if (errors.length) return undefined;
    const report = settings.isInPlace ? reportOf(outcomes) : undefined;
    const warnings = [...settings.unmatched("build"), ...(report?.isWarning ? [report.text] : [])];
    if (report && !report.isWarning && logLevel !== "silent") console.info(report.text);
    // esbuild adds these to its result, but has printed its log by now.
    if (logLevel !== "silent" && logLevel !== "error") for (const text of warnings) console.warn(text);
    return { warnings: warnings.map((text) => ({ text })) };
  });
}

export function esbuildPlugin(options: ExtractOptions): Plugin {
  return { name: "styled-foundry", setup: (build) => setup(options, build) };
}
