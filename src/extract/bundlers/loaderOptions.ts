import { join } from "node:path";
import type { ExtractOptions } from "../build/options";
import { idOf } from "../sheet/nameStyles";

/** The plugin is built as CommonJS alone, and these files stand beside it. */
export const builtFile = (name: "extract-loader.cjs" | "extracted.css"): string => join(__dirname, name);

/** What the loader is given. It may run in another process, so all of it is JSON. */
export interface LoaderOptions extends Omit<ExtractOptions, "include"> {
  include?: (string | { source: string; flags: string })[];
  /** Present under Next.js. */
  next?: {
    define: Record<string, string>;
    /** The folder for each module's outcomes, from the project's own. */
    records: string;
  };
}

export function toLoaderOptions({ include, ...options }: ExtractOptions): LoaderOptions {
  const patterns =
    include &&
    [include]
      .flat()
      .map((each) => (typeof each === "string" ? each : { source: each.source, flags: each.flags }));
  return JSON.parse(JSON.stringify({ ...options, include: patterns }));
}

export function fromLoaderOptions({ include, next, ...options }: LoaderOptions): ExtractOptions {
  return {
    ...options,
    include: include?.map((each) => (typeof each === "string" ? each : new RegExp(each.source, each.flags))),
  };
}

/**
 * The loader as a rule of webpack's has it. An import may name its options by the `ident`. That is also part of each module's key in
 * webpack's cache, so it changes with the options.
 */
export function webpackLoader(options: LoaderOptions): {
  loader: string;
  options: LoaderOptions;
  ident: string;
} {
  return { loader: builtFile("extract-loader.cjs"), options, ident: `styled-foundry-${idOf(options)}` };
}

/** Where webpack keeps a module's outcomes, so that they last in its cache. */
export const OUTCOMES = "styledFoundryOutcomes";

/** The parameter of a query that asks the loader for a stylesheet. */
export const SHEET_QUERY = "sf-sheet";
