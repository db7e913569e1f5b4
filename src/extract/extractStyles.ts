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
 * Runs each `*.styles.ts` module at build time, and puts a table of class names and a stylesheet in its place.
 *
 * @example
 * export default { plugins: [extractStyles.vite({ layer: "components" })] };
 * // The page gets @layer components { .k3x9a1f0 { border: 0 } … } as a CSS file.
 */
export const extractStyles = {
  vite: plugin.vite,
  rollup: plugin.rollup,
  esbuild: plugin.esbuild,
  webpack: plugin.webpack,
} as ExtractStyles;
