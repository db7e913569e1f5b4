import { defineConfig } from "vitest/config";
import { playwright } from "@vitest/browser-playwright";
import { launchOptions } from "../../scripts/chromium.ts";
import { ROOT, sourcePlugin } from "../../scripts/manualExamples.ts";

// The core tests, with the release of styled-components that is installed as `styled-components-7`.
const resolve = { alias: [{ find: /^styled-components$/, replacement: "styled-components-7" }] };
const setupFiles = ["test/support/failOnWarning.ts"];

export default defineConfig({
  root: ROOT,
  test: {
    projects: [
      {
        plugins: [sourcePlugin()],
        resolve,
        test: {
          name: "node",
          include: [
            "test/{css,styles,mistakes,theme,variants,helpers}/**/*.test.tsx",
            "test/extract/law.test.tsx",
          ],
          exclude: ["**/*.browser.test.*"],
          setupFiles,
          testTimeout: 120_000,
        },
      },
      {
        plugins: [sourcePlugin()],
        resolve,
        cacheDir: "node_modules/.vite/styled-components-7",
        optimizeDeps: { entries: ["test/**/*.browser.test.tsx"], include: ["react/jsx-dev-runtime"] },
        test: {
          name: "browser",
          include: ["test/{styles,theme,helpers}/**/*.browser.test.tsx"],
          setupFiles,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: await launchOptions() }),
            instances: [{ browser: "chromium" }],
          },
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
