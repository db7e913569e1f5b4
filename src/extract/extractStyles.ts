import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { checkOptions, OPTIONS, type ExtractOptions } from "./build/options";
import { esbuildPlugin } from "./bundlers/esbuild";
import { withExtraction, type NextConfig } from "./bundlers/next";
import { rollupPlugin } from "./bundlers/rollup";
import { vitePlugin } from "./bundlers/vite";
import { webpackPlugin } from "./bundlers/webpack";

/** The plugins are typed by their shape, so that no bundler's types need to be installed. */
interface ExtractStyles {
  vite: (options?: ExtractOptions) => { name: string };
  rollup: (options?: ExtractOptions) => { name: string };
  esbuild: (options?: ExtractOptions) => { name: string; setup: (build: object) => void | Promise<void> };
  webpack: (options?: ExtractOptions) => { apply: (compiler: object) => void };
  /** Adds the plugin to a config of Next.js, or to a function that gives one. It always extracts in place. */
  next: <Config extends object>(config: Config, options?: ExtractOptions) => Config;
}

function checked<Plugin>(create: (options: ExtractOptions) => Plugin): (options?: ExtractOptions) => Plugin {
  return (options = {}) => {
    checkOptions(options);
    return create(options);
  };
}

function next(config: unknown, options: ExtractOptions = {}): unknown {
  checkOptions(options);
  if (options.inPlace === false) fail("extractStyles", "next always extracts in place. Leave inPlace out.");
  if (typeof config === "function")
    return async (...given: unknown[]) => next(await config(...given), options);
  if (config instanceof Promise) return config.then((resolved) => next(resolved, options));
  if (typeof config !== "object" || !config)
    fail("extractStyles", `next takes the config of Next.js first, not ${quote(config)}.`);
  const misplaced = OPTIONS.find((name) => name in config);
  if (misplaced)
    fail(
      "extractStyles",
      `next takes the config of Next.js first, and ${quote(misplaced)} in a second argument.`,
    );
  return withExtraction(config as NextConfig, options);
}

/**
 * Has a plugin for each of `vite`, `rollup`, `esbuild` and `webpack`, and `next` for a config of Next.js. The plugin works out
 * your components' styles at build time, and writes them to a static stylesheet.
 *
 * @example
 * ```ts
 * import { extractStyles } from "styled-foundry/extract";
 *
 * // In vite.config.ts. The page gets a CSS file, and the build says how many definitions are in it.
 * export default { plugins: [extractStyles.vite({ inPlace: true })] };
 * ```
 *
 * @see The manual: docs/extraction.md
 */
export const extractStyles = {
  vite: checked(vitePlugin),
  rollup: checked(rollupPlugin),
  esbuild: checked(esbuildPlugin),
  webpack: checked(webpackPlugin),
  next,
} as ExtractStyles;
