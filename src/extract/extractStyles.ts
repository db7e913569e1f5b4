import { createUnplugin } from "unplugin";
import { createExtractor } from "./build/createExtractor";
import { readOptions, type ExtractOptions } from "./build/options";
import { esbuildHooks } from "./bundlers/esbuildHooks";
import { rollupHooks } from "./bundlers/rollupHooks";
import { webpackHooks } from "./bundlers/webpackHooks";

/** The plugins are typed by their shape, so that no bundler's types need to be installed. */
interface ExtractStyles {
  vite: (options?: ExtractOptions) => { name: string };
  rollup: (options?: ExtractOptions) => { name: string };
  esbuild: (options?: ExtractOptions) => { name: string; setup: (build: object) => void | Promise<void> };
  webpack: (options?: ExtractOptions) => { apply: (compiler: object) => void };
}

const plugin = createUnplugin<ExtractOptions | undefined, false>((options, { framework }) => {
  const hooksFor =
    framework === "esbuild" ? esbuildHooks : framework === "webpack" ? webpackHooks : rollupHooks;
  return { name: "styled-foundry", ...hooksFor(createExtractor(readOptions(options))) };
});

/**
 * Has a plugin for each of `vite`, `rollup`, `esbuild` and `webpack`. The plugin runs each `*.styles.ts`
 * module at build time, and replaces it with a static stylesheet and a table of class names.
 *
 * @example
 * ```ts
 * import { extractStyles } from "styled-foundry/extract";
 *
 * // In vite.config.ts. The page gets a CSS file, with its rules in the cascade layer "components".
 * export default { plugins: [extractStyles.vite({ layer: "components" })] };
 * ```
 *
 * @see The manual: docs/extraction.md
 */
export const extractStyles = {
  vite: plugin.vite,
  rollup: plugin.rollup,
  esbuild: plugin.esbuild,
  webpack: plugin.webpack,
} as ExtractStyles;
