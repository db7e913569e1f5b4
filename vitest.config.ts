import { availableParallelism } from "node:os";
import { storybookTest } from "@storybook/addon-vitest/vitest-plugin";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import type { BrowserConfigOptions } from "vitest/node";
import { launchOptions } from "./scripts/chromium.ts";
import { sourcePlugin } from "./scripts/manualExamples.ts";
import { SLOW_TESTS, testsWithTools } from "./scripts/testFiles.ts";

const chromium = await launchOptions();
const withTools = testsWithTools();

const MANUAL = ["test/docs/*.test.{ts,tsx}", "stories/extracted/*.test.tsx"];
const IN_NODE = { setupFiles: ["test/support/failOnWarning.ts"], testTimeout: 120_000, hookTimeout: 120_000 };

const SMALL_RENDERER = "test/support/smallRenderer.js";
const ON_SMALL_RENDERER = { env: { VITE_SMALL_RENDERER: "true" } };

function browser(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({ launchOptions: chromium }),
    instances: [{ browser: "chromium" }],
  };
}

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which on a small machine is half of them.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        plugins: [sourcePlugin()],
        test: {
          ...IN_NODE,
          name: "fast",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: ["**/*.browser.test.*", "test/integration/**", ...MANUAL, ...withTools, ...SLOW_TESTS],
          // Loading the source anew for each file would take as long as the tests do.
          isolate: false,
        },
      },
      // The manual's code runs as it would for a reader, with nothing loaded before it.
      { plugins: [sourcePlugin()], test: { ...IN_NODE, name: "manual", include: MANUAL } },
      {
        plugins: [sourcePlugin()],
        test: {
          ...IN_NODE,
          name: "tools",
          include: withTools,
          exclude: SLOW_TESTS,
          globalSetup: ["test/support/browser/sharedChromium.ts"],
        },
      },
      {
        plugins: [sourcePlugin()],
        optimizeDeps: { entries: ["test/**/*.browser.test.tsx"], include: ["react/jsx-dev-runtime"] },
        test: {
          name: "browser",
          include: ["test/**/*.browser.test.tsx"],
          setupFiles: ["test/support/failOnWarning.ts"],
          browser: browser(),
          sequence: { groupOrder: 1 },
        },
      },
      // The component tests run again with the renderer of `runtime: false`, so that the two can't drift apart.
      {
        plugins: [sourcePlugin(SMALL_RENDERER)],
        test: {
          ...IN_NODE,
          ...ON_SMALL_RENDERER,
          name: "small-renderer",
          include: ["test/helpers/*.test.tsx"],
          exclude: ["**/*.browser.test.*"],
        },
      },
      {
        plugins: [sourcePlugin(SMALL_RENDERER)],
        cacheDir: "node_modules/.vite/small-renderer",
        optimizeDeps: { entries: ["test/helpers/*.browser.test.tsx"], include: ["react/jsx-dev-runtime"] },
        test: {
          ...ON_SMALL_RENDERER,
          name: "small-renderer-browser",
          include: ["test/helpers/*.browser.test.tsx"],
          setupFiles: ["test/support/failOnWarning.ts"],
          browser: browser(),
          sequence: { groupOrder: 4 },
        },
      },
      ...[
        { scheme: "light", brand: "acme", density: "comfortable" },
        { scheme: "dark", brand: "globex", density: "compact" },
      ].map((initialGlobals, index) => ({
        plugins: [sourcePlugin(), storybookTest({ initialGlobals })],
        test: {
          name: `stories-${initialGlobals.scheme}`,
          // The stories share one page, as they do in Storybook itself. That is also three times as fast.
          isolate: false,
          setupFiles: ["test/support/failOnWarning.ts"],
          browser: browser(),
          sequence: { groupOrder: 2 + index },
        },
      })),
    ],
  },
});
