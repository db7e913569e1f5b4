import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../examples/library/package.json";
import { ROOT } from "../../scripts/manualExamples";
import { run } from "../../src/cli/run";

test("the example library's theme is what its own command makes of its token files", () => {
  const [, ...args] = manifest.scripts.tokens.split(" ");
  const inLibrary = args.map((arg) =>
    /^(tokens|src)/.test(arg) ? join(ROOT, "examples/library", arg) : arg,
  );
  expect(run([...inLibrary, "--check"]).stderr).toContain("is up to date");
});
