import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./manualExamples.ts";

// A test that drives a browser, a bundler or the compiler imports one of these.
const TOOL =
  /from "(eslint|[./]+\/(support\/(browser\/(chromium|measure)|bundle|runBundle|compiler)|harness|project|bench\/typeChecking))"/;

/** The test files that run in Node and need a browser or a build. `npm run test:fast` leaves them out. */
export function testsWithTools(): string[] {
  return readdirSync(join(ROOT, "test"), { recursive: true, encoding: "utf8" })
    .map((file) => `test/${file.replaceAll("\\", "/")}`)
    .filter((file) => /(?<!\.browser)\.test\.tsx?$/.test(file) && !file.startsWith("test/integration/"))
    .filter((file) => TOOL.test(readFileSync(join(ROOT, file), "utf8")));
}
