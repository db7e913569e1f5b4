import { cpSync, existsSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { install, run, type Consumer } from "./setup/consumer";

async function expectToRender(consumer: Consumer) {
  expect(await consumer.run("npx tsc")).toBe("");
  const output = await consumer.run("node dist/main.js");
  expect(output).toMatch(
    /^<article class="sf-Card__root[^"]*"><h2 class="sf-Card__title \w+"><button disabled="" class="sf-Button sf-CalmButton[^"]*">/,
  );
  expect(output).toContain("{order:1;}");
  expect(output).toContain("{color:var(--sf-color-accent-base, #0b5fff);padding:var(--sf-spacing-1, 4px);}");
  expect(output).not.toMatch(/Warning|\[styled-foundry\]/);
}

/** Checks the type tests that need no other package against a consumer's own compiler and peers. */
async function expectTypesToHold(consumer: Consumer) {
  const files = ["variants/annotations.tsx", "helpers/components.tsx", "variants/interfaceMaps.tsx"];
  for (const file of files) cpSync(join(ROOT, "test/types", file), join(consumer.folder, file));
  writeFileSync(join(consumer.folder, "types.json"), JSON.stringify({ extends: "./tsconfig.json", files }));
  expect(await consumer.run("npx tsc -p types.json --noEmit")).toBe("");
}

test("a library (pnpm, TypeScript 6, nodenext) emits declarations that an app (npm, TypeScript 7, bundler) keeps", async () => {
  const library = await install("test/integration/fixtures/library", { client: "pnpm" });
  expect(await library.run("npx tsc")).toBe("");
  // React's own typings have one `any`, for `inlist`.
  expect(
    library.read("dist/index.d.ts").match(/.{0,60}((?<!inlist\?: )\bany\b|styled-foundry\/dist|type-fest)/g),
  ).toBeNull();
  expect(await library.run("npx tsc -p tsconfig.headless.json")).toBe("");
  expect(library.read("headless/headless.d.ts")).not.toMatch(/styled-foundry\/dist|node_modules|type-fest/);
  await library.run("npm pack");
  const versions = { "acme-ui": `file:${join(library.folder, "acme-ui-1.0.0.tgz")}` };
  const app = await install("test/integration/fixtures/app", { versions });
  await expectToRender(app);
  await expectTypesToHold(app);
});

test("CommonJS, React 18, styled-components 6.1 and TypeScript 5.9 install from a git URL", async () => {
  // A repository of the working tree, so that what isn't committed yet is tested too.
  const repository = mkdtempSync(join(inject("scratch"), "repository-"));
  for (const file of (await run("git ls-files -z --cached --others --exclude-standard", ROOT)).split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  await run(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test",
    repository,
  );
  const versions = { "styled-foundry": `git+${pathToFileURL(repository)}` };
  const app = await install("test/integration/fixtures/commonjs", { versions });
  await expectToRender(app);
  await expectTypesToHold(app);
});
