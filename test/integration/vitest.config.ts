import { defineConfig } from "vitest/config";
import { sourcePlugin } from "../../scripts/manualExamples.ts";

export default defineConfig({
  plugins: [sourcePlugin()],
  test: {
    include: ["test/integration/**/*.test.{ts,tsx}"],
    exclude: ["test/integration/fixtures/**"],
    globalSetup: ["test/integration/setup/pack.ts"],
    setupFiles: ["test/support/failOnWarning.ts"],
    maxWorkers: 2,
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
