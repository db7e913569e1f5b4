import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { defineTheme } from "styled-foundry";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../../../scripts/manualExamples";
import { run } from "../../../src/cli/run";

export type Files = Record<string, object | string>;

export function writeFiles(files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(name), { recursive: true });
    writeFileSync(
      name,
      typeof content === "string" || content instanceof Uint8Array
        ? content
        : JSON.stringify(content, null, 2),
    );
  }
}

/** Makes a new folder of some files the working one, until the test ends. */
export function enterFolder(files: Files = {}) {
  const before = process.cwd();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tokens-")));
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
  writeFiles(files);
}

/** Gives the working folder the real Tailwind. */
export function installTailwind() {
  mkdirSync("node_modules", { recursive: true });
  symlinkSync(join(ROOT, "node_modules/tailwindcss"), "node_modules/tailwindcss");
}

export function importJson(...args: string[]) {
  const { status, stdout, stderr } = run(["import", ...args, "--format", "json"]);
  expect(status, stderr).toBe(0);
  const { tokens, ...options } = JSON.parse(stdout);
  const { raw, css } = defineTheme(tokens, options);
  return { tokens, ...options, stderr, css, raw: raw as (modes?: string) => typeof tokens };
}

export function imported(files: Files, ...flags: string[]) {
  enterFolder(files);
  return importJson(".", ...flags);
}

/** The message of an import that must fail. */
export function failure(files: Files, ...flags: string[]) {
  enterFolder(files);
  const { status, stdout, stderr } = run(["import", ".", ...flags]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  return stderr;
}

/** The arguments that a shell makes of the hint in a message. */
export function pasted(message: string) {
  const [hint] = /--mode .*/.exec(message)!;
  return execFileSync("sh", ["-c", `printf '%s\\n' ${hint}`], { encoding: "utf8" })
    .trim()
    .split("\n");
}

export const token = ($type: string | undefined, $value: unknown, more: object = {}) => ({
  $type,
  $value,
  ...more,
});
export const px = (value: number) => ({ value, unit: "px" });
export const srgb = (components: unknown[], more: object = {}) => ({
  colorSpace: "srgb",
  components,
  ...more,
});
