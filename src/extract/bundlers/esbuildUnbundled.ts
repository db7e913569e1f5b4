import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { BuildResult, PluginBuild } from "esbuild";
import { addTo } from "../../data/listMaps";
import { fail } from "../../messages/fail";
import type { Compiler, Request } from "../build/Compiler";
import { specifierOf } from "../modules/packages";
import { pathOfSheet } from "./sheetNames";

/** A file that a module imports, and that only the plugin can write. */
interface Extra {
  /** Where it would stand among the sources. */
  path: string;
  /** The source whose imports it has. */
  source?: string;
  textOf: (request: Request) => Promise<string>;
}

/**
 * With `bundle: false`, esbuild leaves every import as it is. So each stylesheet becomes a real file among the outputs, where its
 * module would stand, and so does each styles module that is needed as it was written.
 */
export function filesBesideOutputs(
  build: PluginBuild,
  compiler: Compiler,
  resolveImport: Request["resolve"],
): Omit<Request, "watch"> {
  const { absWorkingDir = process.cwd(), outdir, outfile, format, target } = build.initialOptions;
  const extras = new Map<string, Extra[]>();
  build.initialOptions.metafile = true;

  function importOf(extra: Extra, importer: string): string {
    addTo(extras, importer, extra);
    return specifierOf(extra.path, importer);
  }

  const imports: Omit<Request, "watch"> = {
    resolve: resolveImport,
    sheetImport: (sheet, importer) =>
      importOf(
        { path: pathOfSheet(sheet), textOf: (request) => compiler.sheet(sheet, pathOfSheet(sheet), request) },
        importer,
      ),
    originalImport(file, importer) {
      const textOf = async (request: Request): Promise<string> =>
        (
          await build.esbuild.transform((await compiler.original(file, request)).code, {
            ...(format && { format }),
            ...(target && { target }),
          })
        ).code;
      return importOf(
        { path: `${file}.original.${format === "cjs" ? "cjs" : "mjs"}`, source: file, textOf },
        importer,
      );
    },
  };

  async function gather(source: string, output: string, texts: Map<string, string>): Promise<void> {
    const root = resolve(absWorkingDir, outdir ?? dirname(outfile ?? "."));
    for (const extra of extras.get(source) ?? []) {
      const path = resolve(dirname(output), relative(dirname(source), extra.path));
      if (texts.has(path)) continue;
      if (relative(root, path).startsWith(".."))
        fail(
          "extractStyles",
          `${source} needs ${extra.path}, which would be outside the output's folder. Set outbase to a folder that holds both.`,
        );
      texts.set(path, await extra.textOf({ ...imports, watch: () => {} }));
      if (extra.source) await gather(extra.source, path, texts);
    }
  }

  build.onStart(() => extras.clear());
  build.onEnd(async ({ metafile, outputFiles }: BuildResult) => {
    const texts = new Map<string, string>();
    for (const [output, { entryPoint }] of Object.entries(metafile?.outputs ?? {}))
      if (entryPoint) await gather(resolve(absWorkingDir, entryPoint), resolve(absWorkingDir, output), texts);
    for (const [path, text] of texts) {
      if (outputFiles) outputFiles.push({ path, text, contents: Buffer.from(text), hash: "" });
      else {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text);
      }
    }
  });
  return imports;
}
