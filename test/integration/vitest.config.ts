import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { sourcePlugin } from "../../scripts/manualExamples.ts";
import { SLOW_TESTS } from "../../scripts/testFiles.ts";

const LONGEST = /\/(next|consumers|laws|site|existing|nextRelease|serverComponents)\.test\./;

/** A long file that starts last would leave a core idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => Number(!LONGEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  plugins: [sourcePlugin()],
  test: {
    include: ["test/integration/**/*.test.{ts,tsx}", ...SLOW_TESTS],
    exclude: ["test/integration/fixtures/**"],
    globalSetup: ["test/integration/setup/pack.ts"],
    setupFiles: ["test/support/failOnWarning.ts"],
    sequence: { sequencer: LongestFirst },
    maxWorkers: 2,
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
