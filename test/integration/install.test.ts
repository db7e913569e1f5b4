import { readdirSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { install, run } from "./setup/consumer";

const bytesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => lstatSync(join(folder, path)))
    .reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);

test("the package alone is a small install, with nothing deprecated", async () => {
  const folder = join(inject("scratch"), "alone");
  const log = await run(
    `npm install --prefix "${folder}" --legacy-peer-deps "${inject("tarball")}"`,
    inject("scratch"),
  );
  expect(log).not.toMatch(/deprecated/i);
  expect(log).toContain("added 1 package ");
  // This is about 5% over what was measured.
  expect(bytesIn(join(folder, "node_modules"))).toBeLessThan(4_400_000);
});

test("every entry loads in both formats with only the peers, and the bundled licences are there", async () => {
  const app = await install("test/integration/fixtures/tokens");
  const { exports } = JSON.parse(app.read("node_modules/styled-foundry/package.json"));
  // The others register with a test runner or with Storybook, and have tests of their own.
  const entries = Object.keys(exports).filter((path) => !/json|vitest|jest|storybook\//.test(path));
  expect(entries).toHaveLength(12);
  for (const name of entries.map((path) => path.replace(".", "styled-foundry"))) {
    const compare = `import('${name}').then((all) => console.log(Object.keys(all).every((key) => key in require('${name}'))))`;
    expect(await app.run(`node -e "${compare}"`), name).toBe("true\n");
  }
  expect(app.read("node_modules/styled-foundry/dist/LICENSES.md")).toMatch(
    /## lodash.get .*Permission is hereby granted/s,
  );
});
