import { createRequire } from "node:module";
import type { BuildOptions } from "esbuild";
import { bundle } from "./bundle";

/** Bundles some code with its own copies of the package and its peers, runs it here, and gives its exports. */
export async function runBundle<Exports>(contents: string, options: BuildOptions = {}) {
  const code = await bundle(contents, "production", {
    platform: "node",
    format: "cjs",
    minify: false,
    ...options,
  });
  const module = { exports: {} as Exports };
  new Function("module", "require", code)(module, createRequire(import.meta.url));
  return module.exports;
}
