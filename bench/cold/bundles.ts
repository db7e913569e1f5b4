// Bundles each contender as its users would. React is left out, and is loaded before the clock starts.
import { vanillaExtractPlugin } from "@vanilla-extract/esbuild-plugin";
import { build, type Plugin } from "esbuild";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { CONTENDERS, type Contender } from "./sources";

/** next-yak's compiler is a native program, so only the benchmark installs it. */
export const NEXT_YAK = ["next-yak@8.0.3", "@swc/core@1.13.20"];

export const BROWSER_REACT = ["react", "react/jsx-runtime", "react-dom", "react-dom/client"];
export const SERVER_REACT = ["react", "react/jsx-runtime", "react-dom/server"];

const PRODUCTION = { bundle: true, minify: true, define: { "process.env.NODE_ENV": '"production"' } };

function nextYakPlugin(folder: string): Plugin {
  const require = createRequire(join(folder, "any.js"));
  const options = { basePath: folder, minify: true, importMode: { type: "DataUrl" } };
  const experimental = { cacheRoot: join(folder, ".swc"), plugins: [[require.resolve("yak-swc"), options]] };
  const jsc = { target: "es2022", parser: { syntax: "ecmascript", jsx: true }, experimental };
  return {
    name: "next-yak",
    setup: ({ onLoad }) =>
      onLoad({ filter: /c\d+\.jsx$/ }, ({ path }) => ({
        contents: require("@swc/core").transformSync(readFileSync(path, "utf8"), { filename: path, jsc })
          .code,
      })),
  };
}

function pluginsFor({ plugin }: Contender, folder: string): Plugin[] {
  if (plugin === "vanilla-extract") return [vanillaExtractPlugin()];
  if (plugin === "next-yak") return [nextYakPlugin(folder)];
  const { extractStyles } = createRequire(join(folder, "any.js"))("styled-foundry/extract");
  return plugin ? [extractStyles.esbuild(plugin)] : [];
}

/** A script that gives a page the `require` by which a contender's script finds React. */
export async function reactScript(folder: string): Promise<string> {
  const members = BROWSER_REACT.map((name) => `"${name}": require("${name}")`);
  const contents = `const all = { ${members} }; window.require = (name) => all[name];`;
  const { outputFiles } = await build({
    ...PRODUCTION,
    stdin: { contents, resolveDir: folder },
    write: false,
  });
  return outputFiles[0]!.text;
}

export async function buildContender(workspace: string, name: string) {
  const contender = CONTENDERS[name]!;
  const folder = join(workspace, name.replace(/\W+/g, "-"));
  mkdirSync(folder, { recursive: true });
  const files = { "package.json": '{ "name": "page" }', ...contender.files() };
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);

  const bundle = (side: string, outfile: string, options: object) =>
    build({
      ...PRODUCTION,
      absWorkingDir: folder,
      entryPoints: [`${side}.jsx`],
      outfile,
      jsx: "automatic",
      logLevel: "silent",
      plugins: pluginsFor(contender, folder),
      ...options,
    });
  await bundle("browser", "out/browser.js", { external: BROWSER_REACT });
  // A module has no helpers for `require`, which an app's own bundle would have once for all its code.
  await bundle("browser", "out/module.js", { external: BROWSER_REACT, format: "esm" });
  await bundle("server", "out/server.cjs", { external: SERVER_REACT, platform: "node" });
  const read = (file: string) =>
    existsSync(join(folder, file)) ? readFileSync(join(folder, file), "utf8") : "";
  return {
    name,
    folder,
    script: read("out/browser.js"),
    module: read("out/module.js"),
    css: read("out/browser.css"),
  };
}

export type Built = Awaited<ReturnType<typeof buildContender>>;
