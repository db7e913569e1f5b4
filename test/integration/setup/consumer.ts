import { exec } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { ROOT } from "../../../scripts/manualExamples";

// A consumer must not see this runner's settings, nor this checkout's binaries.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(NODE_ENV|NODE_PATH|VITEST.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
);
export const ENVIRONMENT = {
  ...Object.fromEntries(inherited),
  CI: "true",
  NO_COLOR: "1",
  NEXT_TELEMETRY_DISABLED: "1",
};

/** Gives a command's output, or throws with it. */
export function run(command: string, cwd: string) {
  return new Promise<string>((resolve, reject) =>
    exec(command, { cwd, env: ENVIRONMENT, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command}\n${stdout}${stderr}`)) : resolve(stdout + stderr),
    ),
  );
}

export type Consumer = Awaited<ReturnType<typeof install>>;

/** Copies a project out of the checkout and installs it, with the packed package and any other versions given. */
export async function install(project: string, { versions = {}, client = "npm" } = {}) {
  const folder = mkdtempSync(join(inject("scratch"), `${basename(project)}-`));
  cpSync(join(ROOT, project), folder, {
    recursive: true,
    filter: (path) => !/^(node_modules|\.next|dist)$/.test(basename(path)),
  });
  function addDependencies(member: string) {
    const file = join(folder, member, "package.json");
    const manifest = JSON.parse(readFileSync(file, "utf8"));
    delete manifest.devDependencies?.["styled-foundry"];
    manifest.dependencies = {
      ...manifest.dependencies,
      "styled-foundry": `file:${inject("tarball")}`,
      ...versions,
    };
    writeFileSync(file, JSON.stringify(manifest));
    for (const each of manifest.workspaces ?? []) addDependencies(each);
  }
  addDependencies(".");
  await run(
    client === "pnpm" ? "npx --yes pnpm@10 install --no-frozen-lockfile" : "npm install --prefer-offline",
    folder,
  );
  const read = (path: string) => readFileSync(join(folder, path), "utf8");
  function write(files: Record<string, string>, below = ".") {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, below, path)), { recursive: true });
      writeFileSync(join(folder, below, path), text);
    }
  }
  /** Changes a file until the test ends. */
  function edit(path: string, from: string, to: string) {
    const text = read(path);
    if (!text.includes(from)) throw new Error(`${path} has no ${from}`);
    // Vite's watcher drops a file's change that comes within 50 ms of the last one.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    // These run in reverse, so the first text comes back last.
    onTestFinished(() => write({ [path]: text }));
    write({ [path]: text.replace(from, to) });
  }
  return {
    folder,
    run: (command: string, below = ".") => run(command, join(folder, below)),
    read,
    write,
    edit,
  };
}
