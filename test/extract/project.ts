import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { extractStyles } from "styled-foundry/extract";
import { onTestFinished } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { runCommonJs } from "../support/runCommonJs";

/** Writes a project outside the checkout. Its tsconfig resolves the package to its source. */
export function project(files: Record<string, string>) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "extract-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  const paths = {
    "styled-foundry": [join(ROOT, "src/index.ts")],
    "styled-foundry/*": [join(ROOT, "src/*/index.ts")],
    "~/*": ["./*"],
  };
  const all = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: { paths, jsx: "react-jsx" } }),
    ...files,
  };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Builds a project's `main.tsx` with esbuild and the plugin. */
export async function buildProject(
  files: Record<string, string>,
  options?: Parameters<typeof extractStyles.esbuild>[0],
  esbuildOptions?: BuildOptions,
) {
  const { outputFiles, warnings } = await build({
    absWorkingDir: project(files),
    entryPoints: ["main.tsx"],
    outdir: "dist",
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    external: ["react", "react-dom", "styled-components"],
    logLevel: "silent",
    plugins: [extractStyles.esbuild(options)],
    ...esbuildOptions,
  });
  const textOf = (ending: string) => outputFiles!.find(({ path }) => path.endsWith(ending))?.text ?? "";
  return {
    code: textOf(".js"),
    sheet: textOf(".css"),
    css: textOf(".css").replace(/\/\*.*\*\/|\s+/g, ""),
    warnings: warnings.map(({ text }) => text),
    run: () => runCommonJs<Record<string, never>>(textOf(".js")),
  };
}
