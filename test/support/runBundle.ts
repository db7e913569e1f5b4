import { execFileSync } from "node:child_process";
import type { BuildOptions } from "esbuild";
import { ROOT } from "../../scripts/manualExamples";
import { bundle } from "./bundle";
import { runCommonJs } from "./runCommonJs";

/** Bundles some code with its own copies of the package and its peers, runs it here, and gives its exports. */
export async function runBundle<Exports>(contents: string, options: BuildOptions = {}) {
  const code = await bundle(contents, "production", {
    platform: "node",
    format: "cjs",
    minify: false,
    ...options,
  });
  return runCommonJs<Exports>(code);
}

/** Bundles some code, runs it in a process of its own that may call `gc()`, and gives what it prints. */
export async function runInNode(code: string, mode: "development" | "production") {
  const script = await bundle(code, mode, { platform: "node" });
  return execFileSync(process.execPath, ["--expose-gc", "-"], { input: script, cwd: ROOT, encoding: "utf8" });
}
