import { join } from "node:path";
import { MAY_HOLD_DEFINITIONS, STYLES_MODULE } from "../analyse/toolkitUses";
import { readOptions, type ExtractOptions } from "../build/options";
import { reportOf } from "../build/report";
import { idOf } from "../sheet/nameStyles";
import { SCRIPT } from "../syntax/parseScript";
import { builtFile, SHEET_QUERY, toLoaderOptions, webpackLoader, type LoaderOptions } from "./loaderOptions";
import { readRecords } from "./records";
import { keepsStylesModules } from "./webpack";

interface WebpackConfig {
  context?: string;
  module: { rules: unknown[] };
}

/** The members of Next.js's config that the plugin reads or adds to. */
export interface NextConfig {
  distDir?: string;
  env?: Record<string, string | undefined>;
  transpilePackages?: string[];
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: WebpackConfig, context: object) => WebpackConfig) | null;
  compiler?: {
    define?: Record<string, unknown>;
    runAfterProductionCompile?: (build: { projectDir: string }) => unknown;
  };
}

const SHEET_FILE = /[\\/]dist[\\/]extracted\.css$/;
const ASKS_FOR_SHEET = new RegExp(`${SHEET_QUERY}=`);

/** The constants that Next.js puts into the server's code and the browser's alike. */
function defineOf({ env = {}, compiler }: NextConfig): Record<string, string> {
  const exposed = Object.entries(process.env).filter(([name]) => name.startsWith("NEXT_PUBLIC_"));
  const variables = [...exposed, ...Object.entries(env)].map(
    ([name, value]) => [`process.env.${name}`, value] as const,
  );
  const all = [...variables, ...Object.entries(compiler?.define ?? {})].filter(([, value]) => value != null);
  return Object.fromEntries(all.map(([key, value]) => [key, JSON.stringify(value)]));
}

/** Each run of a loader is a message to another process, so Turbopack first looks for the files that may need one. */
function turbopackRules(
  loaders: object[],
  reachesPackages: boolean,
  hasRunTime: boolean,
): Record<string, unknown> {
  // With no run time, any module may import a package that has one.
  const mayNeedIt = {
    any: [{ content: hasRunTime ? MAY_HOLD_DEFINITIONS : /import|export/ }, { path: STYLES_MODULE }],
  };
  return {
    "*.{js,jsx,mjs,ts,tsx,mts}": {
      loaders,
      condition: { all: [mayNeedIt, ...(reachesPackages ? [] : [{ not: "foreign" }])] },
    },
    "extracted.css": { loaders, condition: { query: ASKS_FOR_SHEET } },
  };
}

/** Adds rules to the user's. Where both have one for a glob, ours comes first. */
function withRules(
  given: Record<string, unknown> = {},
  added: Record<string, unknown>,
): Record<string, unknown> {
  const joined = Object.entries(added).map(([glob, rule]) => [
    glob,
    given[glob] ? [rule, given[glob]].flat() : rule,
  ]);
  return { ...added, ...given, ...Object.fromEntries(joined) };
}

export function withExtraction(config: NextConfig, given: ExtractOptions): NextConfig {
  const options = { ...given, inPlace: true };
  // The project's folder, where the theme's path starts, isn't known yet.
  const { packages, hasRunTime } = readOptions({ ...options, theme: undefined });
  const records = join(config.distDir ?? ".next", "cache", "styled-foundry", idOf(toLoaderOptions(options)));
  const loaderOptions: LoaderOptions = {
    ...toLoaderOptions(options),
    next: { define: defineOf(config), records },
  };
  const loaders = [{ loader: builtFile("extract-loader.cjs"), options: loaderOptions }];
  const reachesPackages = [options.include ?? []]
    .flat()
    .some((pattern) => String(pattern).includes("node_modules"));

  return {
    ...config,
    // A server would otherwise load such a package as it is.
    transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...packages])],
    turbopack: {
      ...config.turbopack,
      rules: withRules(config.turbopack?.rules, turbopackRules(loaders, reachesPackages, hasRunTime)),
    },
    webpack(own, context) {
      const result = config.webpack?.(own, context) ?? own;
      const settings = readOptions(options, result.context);
      result.module.rules.push(
        { test: SCRIPT, resource: settings.includes, enforce: "pre", use: [webpackLoader(loaderOptions)] },
        keepsStylesModules(settings),
        {
          test: SHEET_FILE,
          resourceQuery: ASKS_FOR_SHEET,
          enforce: "pre",
          use: [webpackLoader(loaderOptions)],
        },
      );
      return result;
    },
    compiler: {
      ...config.compiler,
      async runAfterProductionCompile(build) {
        for (const warning of readOptions(options, build.projectDir).unmatched("disk")) console.warn(warning);
        const { text, isWarning } = reportOf(readRecords(join(build.projectDir, records)));
        console[isWarning ? "warn" : "info"](text);
        await config.compiler?.runAfterProductionCompile?.(build);
      },
    },
  };
}
