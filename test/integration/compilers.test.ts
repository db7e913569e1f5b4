import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, test } from "vitest";
import { install, type Consumer } from "./setup/consumer";

let project: Consumer;
beforeAll(async () => void (project = await install("test/integration/fixtures/compilers")));

const json = async (command: string) => JSON.parse(await project.run(command));

test.each(["babel", "swc", "typescript"])(
  "the %s plugin names, numbers and minifies a component",
  async (tool) => {
    const [plain, compiled, loadedLater] = [
      await json("node compile.mjs none 0"),
      await json(`node compile.mjs ${tool} 0`),
      await json(`node compile.mjs ${tool} 3`),
    ];
    expect(compiled.name).toMatch(/Title$/);
    expect(loadedLater.id).toBe(compiled.id);
    expect(compiled.code).toContain("font-weight:700;");
    expect(compiled.code).not.toContain("A comment");
    expect([compiled.styles, plain.styles]).toEqual(Array(2).fill("{color:navy;font-weight:700;margin:0;}"));
  },
);

test("publint is clean", async () => {
  expect(await project.run(`npx publint run "${inject("tarball")}" --strict`)).toContain("All good!");
});

test("the types are right under every resolution", async () => {
  // Vitest can't be required, so that entry point is ESM alone.
  expect(
    await project.run(
      `npx attw "${inject("tarball")}" --exclude-entrypoints testing/vitest storybook/preset storybook/manager storybook/preview`,
    ),
  ).toContain("No problems found");
  await project.run(
    `npx attw "${inject("tarball")}" --entrypoints testing/vitest storybook/preview --profile esm-only`,
  );
});

test("both formats have the same exports, and their entry points share state, with no test runner or Storybook installed", async () => {
  const surface = await json("node surface.cjs import");
  expect(await json("node surface.cjs require")).toEqual(surface);
  expect(surface).toMatchObject({ mode: "system", modes: ["light", "dark"], isCached: true });
  expect(
    readdirSync(join(project.folder, "node_modules")).filter((name) => /storybook|vitest|jest/.test(name)),
  ).toEqual([]);
});

test.each(["js", "cjs"])(
  "the .%s build has one copy of each module, and marks its client entry",
  (extension) => {
    const dist = "node_modules/styled-foundry/dist";
    // The command and the plugins are programs of their own, which share no state with the entries.
    const files = readdirSync(join(project.folder, dist)).filter(
      (name) => name.endsWith(`.${extension}`) && !/^(cli|eslint|extract-plugin)\./.test(name),
    );
    for (const state of [/\bwarned\s*=\s*(\/\*.*?\*\/ )?new\s+WeakMap/, /\bmadeAhead\s*=\s*0\b/]) {
      expect(files.filter((name) => state.test(project.read(`${dist}/${name}`)))).toHaveLength(1);
    }
    expect(project.read(`${dist}/client.${extension}`)).toMatch(/^"use client";/);
  },
);

test("the command runs from the package, and fails with a message and no stack trace", async () => {
  writeFileSync(join(project.folder, "tokens.json"), '{ "gap": { "$type": "dimension", "$value": "4px" } }');
  expect(await project.run("npx styled-foundry import tokens.json --out theme.ts")).toContain(
    "1 token, 1 mode (light), 0 warnings",
  );
  expect(project.read("theme.ts")).toContain('gap: "4px"');
  await expect(project.run("npx styled-foundry import missing.json")).rejects.toThrow(
    /\nerror: missing.json: there is no such file or folder.\n$/,
  );
});
