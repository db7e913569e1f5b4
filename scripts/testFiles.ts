import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./manualExamples.ts";

// A test that drives a browser, a bundler or the compiler imports one of these.
const TOOL =
  /from "(eslint|typescript|[./]+\/(support\/(browser\/(chromium|measure)|bundle|runBundle|compiler)|harness|project|bench\/typeChecking))"/;

/** Each of these takes 15 seconds or more, so they run with the integration suite, and `npm test` stays quick. */
export const SLOW_TESTS = [
  "test/cli/import/designSystems.test.ts",
  "test/cli/import/properties.test.ts",
  "test/extract/inPlaceLaw.test.ts",
  "test/extract/inPlacePage.test.ts",
  "test/extract/order.test.ts",
  "test/extract/overrides.test.ts",
  "test/server/ownProcess.test.ts",
  "test/testing/cascade/agreementLaw.test.tsx",
  "test/testing/cascade/shorthandLaw.test.tsx",
];

/** The test files that run in Node and need a browser or a build. `npm run test:fast` leaves them out. */
export function testsWithTools(): string[] {
  return readdirSync(join(ROOT, "test"), { recursive: true, encoding: "utf8" })
    .map((file) => `test/${file.replaceAll("\\", "/")}`)
    .filter((file) => /(?<!\.browser)\.test\.tsx?$/.test(file) && !file.startsWith("test/integration/"))
    .filter((file) => TOOL.test(readFileSync(join(ROOT, file), "utf8")));
}
