import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { install, type Consumer } from "./setup/consumer";

const PROGRAMS = "test/released/packed";
const releases = readdirSync(join(ROOT, PROGRAMS)).filter((name) => /^[\da-f]{7}$/.test(name));

let consumer: Consumer;
let compilerOutput: string;
beforeAll(async () => {
  consumer = await install(PROGRAMS);
  compilerOutput = await consumer.run("npx tsc").catch(String);
});

test("every release's programs compile against the packed package, and emit their declarations", () => {
  expect(releases).toEqual(expect.arrayContaining(["bd41a7e", "e27c26b"]));
  expect(compilerOutput).toBe("");
});

test.each(releases)("the programs of %s give the same results, and no warning", async (release) => {
  const output = await consumer.run(`node --test --test-reporter tap dist/${release}/*.js`);
  expect(Number(/^# pass (\d+)/m.exec(output)![1])).toBeGreaterThan(5);
  expect(output).not.toMatch(/Warning|\[styled-foundry\]/);
});

test("the program that uses every export of the first release compiles too", async () => {
  cpSync(join(ROOT, "test/released/0.1.0"), join(consumer.folder, "first"), { recursive: true });
  const compilerOptions = { module: "esnext", moduleResolution: "bundler", declaration: false, noEmit: true };
  const config = {
    extends: "./tsconfig.json",
    compilerOptions,
    files: ["first/program.tsx", "first/tools.tsx"],
  };
  writeFileSync(join(consumer.folder, "first.json"), JSON.stringify(config));
  expect(await consumer.run("npx tsc -p first.json")).toBe("");
});
