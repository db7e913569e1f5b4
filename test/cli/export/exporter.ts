import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run } from "../../../src/cli/run";
import { enterFolder, type Files } from "../import/importer";

export const themeModule = (tokens: object | string, options: object = {}) =>
  `import { darken, defineTheme, shades, transparentize } from "styled-foundry";
export const brand = defineTheme(${typeof tokens === "string" ? tokens : JSON.stringify(tokens)}, ${JSON.stringify(options)});`;

/** Runs a command that must succeed. */
export function succeed(line: string | string[]) {
  const outcome = run(typeof line === "string" ? line.split(" ") : line);
  expect(outcome.status, outcome.stderr).toBe(0);
  return outcome;
}

/** The message of a command that must fail, in a folder of some files. */
export function failureOf(files: Files, line: string) {
  enterFolder(files);
  const { status, stdout, stderr } = run(line.split(" "));
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  return stderr;
}

export function filesIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name), "utf8")]),
  );
}

export const jsonAt = (path: string) => JSON.parse(readFileSync(path, "utf8"));
