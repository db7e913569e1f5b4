import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { bundledLibraries, writeLicences } from "./scripts/bundledLibraries";

const ENTRIES = {
  index: "src/index.ts",
  client: "src/client/index.ts",
  "styled-lib": "src/styled-lib/index.ts",
  testing: "src/testing/index.ts",
  "testing-vitest": "src/testing/vitest.ts",
  "testing-jest": "src/testing/jest.ts",
  server: "src/server/index.ts",
  storybook: "src/storybook/index.ts",
  "extract-runtime": "src/extract/runtime/index.ts",
};

// A bundler drops an unused file whole, but keeps the import of React in a file that it uses. Code that two entries share gets a
// file of its own. So these leave only re-exports in the index, and part `classNames` from the rest. They aren't published.
const DIVIDERS = {
  "dividers/index": "src/index.ts",
  "dividers/classNames": "src/variants/classNames.ts",
  "dividers/extractedMixin": "src/extract/runtime/extractedMixin.ts",
  "dividers/compiledComponent": "src/extract/runtime/compiledComponent.ts",
  // Tools that read an entry's exports would take the `module.exports` of the bundled lodash.get for the entry's own.
  "dividers/prop": "src/styled-lib/helpers/prop.ts",
};

const LICENCES = "dist/LICENSES.md";

const library: Options = {
  entry: { ...ENTRIES, ...DIVIDERS },
  format: ["esm", "cjs"],
  target: "es2022",
  // Entry points share chunks, and so one copy of the toolkit's state.
  splitting: true,
  esbuildPlugins: [bundledLibraries],
  // tsup's own declaration build still sets `baseUrl`.
  dts: {
    entry: { ...ENTRIES, extract: "src/extract/index.ts" },
    compilerOptions: { ignoreDeprecations: "6.0" },
  },
  esbuildOptions(options, { format }) {
    // The conversion to CommonJS breaks a class that has fields and a minified constructor.
    if (format === "cjs") options.supported = { "class-field": false };
  },
  plugins: [
    {
      // Jest's jsdom would take React's browser renderer, which needs globals that jsdom lacks.
      name: "node-renderer-in-commonjs",
      renderChunk(code) {
        if (this.format !== "cjs") return;
        return { code: code.replaceAll('"react-dom/server"', '"react-dom/server.node"') };
      },
    },
  ],
  async onSuccess() {
    rmSync("dist/dividers", { recursive: true });
    writeLicences(LICENCES);
    // The conversion to CommonJS puts helpers in front of the directive.
    const file = "dist/client.cjs";
    writeFileSync(file, `"use client";${readFileSync(file, "utf8")}`);
  },
};

const command: Options = {
  entry: { cli: "src/cli/index.ts" },
  format: "esm",
  target: "node20",
  onSuccess: async () => writeLicences(LICENCES),
  esbuildPlugins: [bundledLibraries],
};

// The plugin brings a parser and a resolver, so it is built once, as CommonJS. Its entry points are these lines.
const PLUGIN_FILES = {
  "extract.cjs": 'exports.extractStyles = require("./extract-plugin.cjs").extractStyles;',
  "extract.js": 'export { extractStyles } from "./extract.cjs";',
  "extract-loader.cjs": 'module.exports = require("./extract-plugin.cjs").loader;',
  "extracted.css": "/* Under Next.js, the loader puts each extracted stylesheet in the place of this one. */",
};

const plugin: Options = {
  entry: { "extract-plugin": "src/extract/plugin.ts" },
  format: "cjs",
  target: "node20",
  esbuildPlugins: [bundledLibraries],
  // Nearly half of those libraries is indentation and comments. The names stay, for the sake of stack traces.
  esbuildOptions: (options) => void Object.assign(options, { minifyWhitespace: true, lineLimit: 160 }),
  async onSuccess() {
    for (const [name, text] of Object.entries(PLUGIN_FILES)) writeFileSync(`dist/${name}`, `${text}\n`);
    writeLicences(LICENCES);
  },
};

// The builds run side by side, so none may clean up after another has started.
rmSync("dist", { recursive: true, force: true });

export default defineConfig([library, command, plugin]);
