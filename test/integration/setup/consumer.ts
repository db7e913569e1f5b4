import { exec } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inject } from "vitest";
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
  const file = join(folder, "package.json");
  const manifest = JSON.parse(readFileSync(file, "utf8"));
  delete manifest.devDependencies?.["styled-foundry"];
  manifest.dependencies = {
    ...manifest.dependencies,
    "styled-foundry": `file:${inject("tarball")}`,
    ...versions,
  };
  writeFileSync(file, JSON.stringify(manifest));
  await run(
    client === "pnpm" ? "npx --yes pnpm@10 install --no-frozen-lockfile" : "npm install --prefer-offline",
    folder,
  );
  return {
    folder,
    run: (command: string) => run(command, folder),
    read: (path: string) => readFileSync(join(folder, path), "utf8"),
  };
}
