import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { transformSync, type BuildOptions, type Plugin } from "esbuild";
import { defineConfig, type Options } from "tsup";
import ts from "typescript";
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
  "extract-slots": "src/extract/slots/index.ts",
};

// No types are read from these.
const UNTYPED_ENTRIES = {
  "index-server": "src/onServer.ts",
  "client-elements": "src/theme/clientElements.ts",
  "extract-slots-server": "src/extract/slots/onServer.ts",
  "extract-slots-client": "src/extract/slots/clientSlots.ts",
  "extract-static-client": "src/extract/static/client/index.ts",
};

const CLIENT_ENTRIES = ["client", "client-elements", "extract-slots-client", "extract-static-client"];

/** The entry of each client file that a server's file imports. */
const CLIENT_FILES = { clientSlots: "extract-slots-client", clientElements: "client-elements" };

/** A directive holds for a whole file, so what has one must stay a file of its own. */
const clientBoundary: Plugin = {
  name: "client-boundary",
  setup({ onResolve, initialOptions: { outdir, outExtension } }) {
    const dist = posix.relative(outdir!, "dist") || ".";
    for (const [source, entry] of Object.entries(CLIENT_FILES))
      onResolve({ filter: new RegExp(`/${source}$`) }, () => ({
        path: `${dist}/${entry}${outExtension![".js"]}`,
        external: true,
      }));
  },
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

/** Nearly half of a bundled library is indentation and comments. The names stay, for the sake of stack traces. */
const COMPACT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 160 };

const withoutWhitespace = (options: BuildOptions): void => void Object.assign(options, COMPACT);

/** tsup's conversion to CommonJS breaks compact code, so this comes after it. People and bundlers read the other form. */
function compactCommonJs(file: string): void {
  writeFileSync(file, transformSync(readFileSync(file, "utf8"), COMPACT).code);
}

const TYPED_ENTRIES = { ...ENTRIES, extract: "src/extract/index.ts", eslint: "src/eslint/index.ts" };
const DECLARATIONS = ".declarations";

/** Writes the declarations of some entries, and gives their paths. tsup would emit them one file at a time, which takes much longer. */
function declarationsOf(entries: Record<string, string>): Record<string, string> {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  // The lint step checks the types.
  const output = {
    noCheck: true,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "src",
    outDir: DECLARATIONS,
  };
  const { diagnostics } = ts.createProgram(Object.values(entries), { ...options, ...output }).emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.on("exit", () => rmSync(DECLARATIONS, { recursive: true, force: true }));
  return Object.fromEntries(
    Object.entries(entries).map(([name, file]) => [
      name,
      file.replace(/^src(.*)\.ts$/, `${DECLARATIONS}$1.d.ts`),
    ]),
  );
}

const LICENCES = "dist/LICENSES.md";

const library: Options = {
  entry: { ...ENTRIES, ...UNTYPED_ENTRIES, ...DIVIDERS },
  format: ["esm", "cjs"],
  target: "es2022",
  // Entry points share chunks, and so one copy of the toolkit's state.
  splitting: true,
  esbuildPlugins: [bundledLibraries, clientBoundary],
  // tsup's own declaration build still sets `baseUrl`.
  dts: !process.argv.includes("--no-dts") && {
    entry: declarationsOf(TYPED_ENTRIES),
    compilerOptions: { ignoreDeprecations: "6.0" },
  },
  esbuildOptions(options, { format }) {
    // The conversion to CommonJS breaks a class that has fields and a minified constructor, as a bundled library may.
    if (format === "cjs") options.supported = { "class-field": false };
  },
  // The lint plugin is the whole of `module.exports`, and its types must say so.
  cjsInterop: true,
  plugins: [
    {
      // Only tools load these parsers, and each takes a chunk whole. So no bundler needs the comments in them.
      name: "compact-parsers",
      renderChunk(code, { path }) {
        if (this.format !== "esm" || !path.includes("chunk-")) return;
        if (!/^\/\/ node_modules\/(@csstools|postcss)/m.test(code)) return;
        return { code: transformSync(code, COMPACT).code };
      },
    },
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
    const chunks = readdirSync("dist").filter((name) => /^chunk-.*\.cjs$/.test(name));
    const entries = Object.keys({ ...ENTRIES, ...UNTYPED_ENTRIES }).map((name) => `${name}.cjs`);
    for (const name of [...chunks, ...entries]) compactCommonJs(`dist/${name}`);
    // The conversion to CommonJS puts helpers in front of the directive.
    for (const file of CLIENT_ENTRIES.map((name) => `dist/${name}.cjs`))
      writeFileSync(file, `"use client";${readFileSync(file, "utf8")}`);
  },
};

// A build with no run time takes these files for `styled-foundry`. Nothing in them can import styled-components.
const STATIC_DIVIDERS = [
  "styled",
  "withVariants",
  "withAttrs",
  "withContainer",
  "createSlots",
  "tagWithVariants",
  "compiledTheme",
  "createGlobalStyle",
  "withoutStyles",
];

/** To a type checker, each stand-in is what it stands for. */
const STATIC_TYPES = {
  "static/index": `export * from "styled-components";
export { styled as default } from "styled-components";
export * from "../index.%";
export * from "../extract-runtime.%";
export declare function namedKeyframes<Value>(value: Value, ...names: unknown[]): Value;`,
  "extract-static-client": 'export * from "./client.%";',
};

const withoutRunTime = (format: "esm" | "cjs", outDir = "dist/static"): Options => ({
  entry: {
    index: "src/extract/static/index.ts",
    ...(format === "esm" && {
      "index-server": "src/extract/static/onServer.ts",
      ...Object.fromEntries(
        STATIC_DIVIDERS.map((name) => [`dividers/${name}`, `src/extract/static/${name}.ts`]),
      ),
      "dividers/index": "src/extract/static/index.ts",
      "dividers/classNames": DIVIDERS["dividers/classNames"],
      "dividers/plainMixin": "src/extract/runtime/plainMixin.ts",
      "dividers/extractedMixin": DIVIDERS["dividers/extractedMixin"],
    }),
  },
  outDir,
  format,
  target: "es2022",
  splitting: true,
  noExternal: ["styled-components"],
  esbuildPlugins: [bundledLibraries, clientBoundary],
  esbuildOptions(options) {
    options.alias = { "styled-components": "./src/extract/static/withoutStyles.ts" };
  },
  async onSuccess() {
    if (format === "esm") rmSync(`${outDir}/dividers`, { recursive: true });
    else compactCommonJs(`${outDir}/index.cjs`);
    const [types, code] = format === "esm" ? ["ts", "js"] : ["cts", "cjs"];
    for (const [name, text] of Object.entries(STATIC_TYPES))
      writeFileSync(`dist/${name}.d.${types}`, `${text.replaceAll("%", code)}\n`);
  },
});

/** The commands that run a user's module or find a package take that code from the plugin's bundle, and only once they need it. */
const lazyPlugin: Plugin = {
  name: "lazy-plugin",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/extract\/plugin$/ }, () => ({ path: "plugin", namespace: "lazy" }));
    onLoad({ filter: /^/, namespace: "lazy" }, () => ({
      contents: `import { createRequire } from "node:module";
        const lazy = (name) => (...given) => createRequire(import.meta.url)("./extract-plugin.cjs")[name](...given);
        export const loadModule = lazy("loadModule"), resolveStylesheet = lazy("resolveStylesheet");`,
    }));
  },
};

const command: Options = {
  entry: { cli: "src/cli/index.ts" },
  format: "esm",
  target: "node20",
  onSuccess: async () => writeLicences(LICENCES),
  esbuildPlugins: [bundledLibraries, lazyPlugin],
  esbuildOptions: withoutWhitespace,
  // The command prints no stack traces, so its names may go too.
  minifyIdentifiers: true,
};

// Turbopack keeps a function that only a check for development calls, where that check is in another file.
const forProduction: Options = {
  ...withoutRunTime("esm", "dist/static/production"),
  env: { NODE_ENV: "production" },
  minify: true,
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
  esbuildOptions: withoutWhitespace,
  // Its errors name their cause and the user's line, so its own names may go too.
  minifyIdentifiers: true,
  async onSuccess() {
    for (const [name, text] of Object.entries(PLUGIN_FILES)) writeFileSync(`dist/${name}`, `${text}\n`);
    writeLicences(LICENCES);
  },
};

// ESLint takes a plugin for another where it is another object, so both formats give the same one.
const lintRules: Options = {
  entry: { eslint: "src/eslint/index.ts" },
  format: "cjs",
  target: "node20",
  esbuildOptions: withoutWhitespace,
  footer: {
    js: "module.exports = Object.defineProperty(module.exports.default, 'default', { value: module.exports.default });",
  },
  onSuccess: async () => writeFileSync("dist/eslint.js", 'export { default } from "./eslint.cjs";\n'),
};

// Storybook loads each of these by its name, when a project lists "styled-foundry/storybook" as an addon.
const addon: Options = {
  entry: ["preset", "preview", "manager"].map((name) => `src/addon/${name}.ts`),
  outDir: "dist/addon",
  format: "esm",
  target: "es2022",
  splitting: true,
  esbuildOptions: withoutWhitespace,
  onSuccess: async () =>
    writeFileSync("dist/addon/preview.d.ts", "export declare const parameters: Record<string, unknown>;\n"),
};

// The builds run side by side, so none may clean up after another has started.
rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  library,
  withoutRunTime("esm"),
  withoutRunTime("cjs"),
  forProduction,
  command,
  plugin,
  lintRules,
  addon,
]);
