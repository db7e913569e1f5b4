import { dirname, relative } from "node:path";
import type { Plugin } from "esbuild";
import { bundleModule } from "../evaluate/bundleModule";
import { esbuildOf, type Host } from "../evaluate/host";
import { isOwnCall, resolveImport } from "../evaluate/resolveImport";
import { withSlashes, type Settings } from "./options";

/** After a file's name, this asks for the module as it was written. */
export const ORIGINAL = "?sf-original";

export function specifierOf(file: string, importer: string): string {
  return withSlashes(relative(dirname(importer), file)).replace(/^(?!\.\.\/)/, "./");
}

/** Whether a file is a styles module, or may pass one's exports on. A component's file is left with the extracted ones. */
async function leadsToStyles(file: string, { isStylesModule }: Settings, host: Host): Promise<boolean> {
  if (isStylesModule(file)) return true;
  if (!/\.m?[jt]s$/.test(file) || file.includes("node_modules")) return false;
  const bundle = await bundleModule(file, host).catch(() => undefined);
  return bundle?.files.some(isStylesModule) ?? false;
}

/**
 * A module that runs in the browser as it was written. It may extend or interpolate the mixins of other
 * styles modules, so it imports those as they were written too.
 */
export async function originalModule(
  file: string,
  settings: Settings,
  host: Host,
): Promise<{ code: string; map: string; isRedirected: boolean }> {
  let isRedirected = false;
  const redirect: Plugin = {
    name: "styled-foundry-originals",
    setup: (build) =>
      build.onResolve({ filter: /./ }, async (args) => {
        if (isOwnCall(args) || args.kind === "entry-point") return undefined;
        const found = args.path === "styled-foundry" ? undefined : await resolveImport(build, host, args);
        if (!found?.isPlain || !(await leadsToStyles(found.file, settings, host))) return { external: true };
        isRedirected = true;
        return { external: true, path: specifierOf(found.file, file) + ORIGINAL };
      }),
  };
  const { build } = await esbuildOf(host);
  const { outputFiles } = await build({
    entryPoints: [file],
    absWorkingDir: dirname(file),
    outfile: "original.js",
    bundle: true,
    write: false,
    format: "esm",
    platform: "neutral",
    jsx: "automatic",
    sourcemap: "external",
    logLevel: "silent",
    plugins: [redirect],
  });
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  return { code: textOf(".js"), map: textOf(".map"), isRedirected };
}
