import { expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { run } from "./setup/consumer";

test("the core tests pass on the prerelease of styled-components 7", async () => {
  const output = await run(
    "npx vitest run --config test/integration/nextRelease.config.ts --reporter verbose",
    ROOT,
  );
  // That test runs on 7 alone, so it shows that 7 was loaded.
  expect(output).toMatch(/✓.*on styled-components 7, a query works in an entry/);
});
