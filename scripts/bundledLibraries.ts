import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";

const folders = new Set<string>();

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, and has no licence file to go with it.`);
  return `## ${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/** Writes the licence of each library that any build has bundled so far. */
export function writeLicences(file: string): void {
  const notices = [...folders].sort().map(noticeOf);
  writeFileSync(file, ["# Licences of the bundled libraries\n", ...notices].join("\n"));
}

/** The libraries are bundled, so that an install holds only the code that is used. This notes which they are. */
export const bundledLibraries: Plugin = {
  name: "bundled-libraries",
  setup(build) {
    // PostCSS needs these only for source maps and colours. Without them, one build suits Node and browsers.
    build.onResolve({ filter: /^(path|url|fs|source-map-js|\.\/terminal-highlight)$/ }, ({ importer }) =>
      /node_modules[\\/]postcss[\\/]/.test(importer) ? { path: "nothing", namespace: "left-out" } : undefined,
    );
    build.onLoad({ filter: /^/, namespace: "left-out" }, () => ({ contents: "module.exports = {};" }));
    // Sucrase is given fixed options, so it needs no library to check them.
    build.onLoad({ filter: /sucrase[\\/]dist[\\/]esm[\\/]Options\.js$/ }, () => ({
      contents: "export function validateOptions() {}",
    }));
    // The resolver is given Node's own file system, so it needs no other.
    build.onResolve({ filter: /^graceful-fs$/ }, () => ({ path: "node:fs", external: true }));
    // In Node, this one-line package would bring in `util`.
    build.onResolve({ filter: /^util-deprecate$/ }, ({ kind, resolveDir }) =>
      build.resolve("util-deprecate/browser.js", { kind, resolveDir }),
    );

    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      for (const { inputs } of Object.values(metafile?.outputs ?? {})) {
        for (const path of Object.keys(inputs)) {
          const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path) ?? [];
          if (folder) folders.add(folder);
        }
      }
    });
  },
};
