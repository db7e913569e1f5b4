import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "../scripts/manualExamples";

const LINKED = ["vite", "react", "react-dom", "styled-components", "@stitches", "@vanilla-extract"];

/** A folder in which the built package is installed, beside this repository's own packages and any others that are named. */
export function workspace(others: string[] = []): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bench-")));
  const npm = (cwd: string, ...args: string[]) => execFileSync("npm", args, { cwd, stdio: "pipe" });
  npm(ROOT, "run", "build");
  if (others.length) npm(folder, "install", "--prefix", folder, "--legacy-peer-deps", ...others);
  for (const path of ["package.json", "dist"])
    cpSync(join(ROOT, path), join(folder, "node_modules/styled-foundry", path), { recursive: true });
  for (const name of LINKED)
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  return folder;
}
