import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../examples/library/package.json";
import { ROOT } from "../../scripts/manualExamples";
import { run } from "../../src/cli/run";

const commands = Object.entries(manifest.scripts).filter(([, script]) =>
  script.startsWith("styled-foundry "),
);

test("the example library has a command for its theme, its record and each export", () => {
  expect(commands).toHaveLength(7);
});

test.each(commands)("what its script %s writes is committed", (_, script) => {
  const before = process.cwd();
  process.chdir(join(ROOT, "examples/library"));
  onTestFinished(() => process.chdir(before));
  const { stdout, stderr } = run([...script.split(" ").slice(1), "--check"]);
  expect(stderr, stdout).toContain("is up to date");
});
