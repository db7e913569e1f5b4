import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import type { UnpluginOptions } from "unplugin";
import type { Extractor, Request } from "../build/createExtractor";
import { withSlashes } from "../build/options";
import { ORIGINAL } from "../build/original";
import type { SourceError } from "../evaluate/sourceError";

// The stylesheet's name doesn't end in `.css`, because tsup would look for such a file on disk.
const SHEET = "sf-extracted-sheet";

function toMessage({ message, loc }: SourceError): PartialMessage {
  const lineText = loc && readFileSync(loc.file, "utf8").split("\n")[loc.line - 1];
  return { text: message, location: loc && { ...loc, lineText } };
}

function setup(extractor: Extractor, build: PluginBuild): void {
  const { define, absWorkingDir = process.cwd() } = build.initialOptions;
  const isDevelopment = /development/.test(define?.["process.env.NODE_ENV"] ?? process.env.NODE_ENV ?? "");

  /** Runs a step, and reports in esbuild's way. The files are watched after an error too. */
  async function report(
    step: (request: Request) => Promise<OnLoadResult | undefined>,
  ): Promise<OnLoadResult> {
    const watchFiles: string[] = [];
    const warnings: PartialMessage[] = [];
    const result = await step({
      isDevelopment,
      esbuild: build.esbuild,
      resolve: async (specifier, importer) =>
        (
          await build.resolve(specifier, {
            importer,
            resolveDir: dirname(importer),
            kind: "import-statement",
          })
        ).path,
      watch: (file) => watchFiles.push(file),
      warn: (text) => warnings.push({ text }),
      sheetImport: () => `./${SHEET}`,
    }).catch((error: SourceError) => ({ errors: [toMessage(error)] }));
    return { ...result, watchFiles, warnings };
  }

  build.onResolve({ filter: /\?sf-original$/ }, ({ path, resolveDir }) => ({
    path: resolve(resolveDir, path.slice(0, -ORIGINAL.length)),
    suffix: ORIGINAL,
    sideEffects: false,
  }));
  // The path ends up in a comment of the output, so it is relative.
  build.onResolve({ filter: /^\.\/sf-extracted-sheet$/ }, ({ importer }) => ({
    path: `${withSlashes(relative(absWorkingDir, importer))}.sheet`,
    namespace: SHEET,
    pluginData: importer,
  }));
  // An address in the styles is the server's, and no file to bundle.
  build.onResolve({ filter: /./, namespace: SHEET }, () => ({ external: true }));
  build.onLoad({ filter: /./, namespace: SHEET }, ({ pluginData: file }) =>
    report(async (request) => ({
      contents: await extractor.sheetOf(file as string, request),
      loader: "css",
      resolveDir: dirname(file as string),
    })),
  );
  build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path, suffix }) => {
    if (!extractor.handles(path + suffix)) return undefined;
    return report(async (request) => {
      const result = await extractor.transform(path + suffix, request);
      if (!result) return undefined;
      const map = Buffer.from(result.map).toString("base64");
      return {
        contents: `${result.code}//# sourceMappingURL=data:application/json;base64,${map}`,
        loader: "js",
      };
    });
  });
}

export function esbuildHooks(extractor: Extractor): Partial<UnpluginOptions> {
  return { esbuild: { setup: (build) => setup(extractor, build) } };
}
