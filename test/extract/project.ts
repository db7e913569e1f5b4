import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { extractStyles } from "styled-foundry/extract";
import { build as buildInVite, createLogger, type InlineConfig } from "vite";
import { onTestFinished, vi } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { serveFolder } from "../support/browser/serve";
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

type Options = Parameters<typeof extractStyles.vite>[0];

/** The config of a Vite project whose `index.html` loads one entry. With no options, it has no plugin. */
export function viteConfig(
  folder: string,
  entry: string,
  options: Options | undefined,
  config: InlineConfig = {},
) {
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/${entry}"></script>`,
  );
  const messages: string[] = [];
  const log = (text: string) => void messages.push(text);
  const alias = [
    { find: /^styled-foundry$/, replacement: join(ROOT, "src/index.ts") },
    { find: /^styled-foundry\/(.+)/, replacement: join(ROOT, "src/$1/index.ts") },
  ];
  const whole: InlineConfig = {
    root: folder,
    configFile: false,
    cacheDir: join(folder, ".cache"),
    resolve: { alias },
    logLevel: "warn",
    customLogger: { ...createLogger("silent"), info: log, warn: log, warnOnce: log },
    ...config,
    plugins: [...(config.plugins ?? []), ...(options ? [extractStyles.vite(options)] : [])],
  };
  return { config: whole, messages };
}

/** Builds a project for production with Vite and its default minifiers, and serves it until the test ends. */
export async function buildWithVite(
  files: Record<string, string>,
  options: Options | undefined,
  config: InlineConfig = {},
) {
  const folder = project(files);
  const entry = Object.keys(files).find((name) => /^main\.\w+$/.test(name))!;
  const { config: whole, messages } = viteConfig(folder, entry, options, config);
  vi.stubEnv("NODE_ENV", "production");
  const result = await buildInVite(whole).finally(() => vi.unstubAllEnvs());
  const { output } = [result].flat()[0] as { output: { fileName: string; code?: string; source?: string }[] };
  const textOf = (ending: string) =>
    output
      .flatMap(({ fileName, code, source }) => (fileName.endsWith(ending) ? (code ?? source) : []))
      .join("\n");
  const { url, close } = await serveFolder(join(folder, "dist"));
  onTestFinished(close);
  const report = messages.filter((text) => text.includes("[styled-foundry]")).join("\n");
  return { url: `${url}/index.html`, folder, code: textOf(".js"), css: textOf(".css"), report };
}
