import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import fc from "fast-check";
import { transform } from "lightningcss";
import { expect, onTestFinished, test } from "vitest";
import { Compiler, type Request } from "../../src/extract/build/Compiler";
import { readOptions } from "../../src/extract/build/options";
import type { Sheet } from "../../src/extract/plan/planModule";
import { withChromium } from "../support/browser/chromium";
import { readApp } from "../support/browser/readApp";
import { differences } from "../support/browser/readPage";
import { serveFolder } from "../support/browser/serve";
import { randomApp } from "../support/random/randomPrograms";
import { staticApp } from "../support/random/staticApp";
import { buildWithVite, project } from "./project";

const openPage = withChromium();

const SEED = Number(process.env.LAW_SEED ?? 1);
const app = randomApp(SEED, 24);

const defining = (withGlobalStyle: boolean) => ({ WITH_GLOBAL_STYLE: String(withGlobalStyle) });

let atRunTime: Promise<string[]> | undefined;
let staticPage: Promise<readonly [Record<string, string>, string[]]> | undefined;

const expectedPage = () =>
  (atRunTime ??= buildWithVite(app, undefined, { define: defining(true) }).then(async ({ url }) =>
    readApp(await openPage(), url),
  ));

test("a random app gives the same page with and without the plugin, in lazy chunks and through Vite's minifier", async () => {
  const expected = await expectedPage();
  const { url, report } = await buildWithVite(app, { theme: "./theme.js" }, { define: defining(false) });
  expect(differences(await readApp(await openPage(), url), expected)).toEqual([]);

  // Both kinds of definition are there, in each order of wrapping.
  const [extracted, all] = /(\d+) of (\d+) definitions/.exec(report)!.slice(1).map(Number) as [
    number,
    number,
  ];
  expect(extracted / all).toBeGreaterThan(0.5);
  for (const reason of ["computes on theme.", "gives the open value", "it wraps"])
    expect(report).toContain(reason);
  expect(new Set(expected.map((line) => line.split(">")[1])).size).toBeGreaterThan(200);
});

test.each([
  ["which flattens nested rules", {}],
  ["for browsers that read nested rules", { build: { cssTarget: "chrome130" } }],
])("so does one with no run time, through Vite's minifier %s", async (_, config) => {
  const [files, expected] = await (staticPage ??= staticApp(SEED, 24).then(async (made) => {
    const { url } = await buildWithVite(made, undefined, { define: defining(true) });
    return [made, await readApp(await openPage(), url)] as const;
  }));
  const { url, css } = await buildWithVite(files, { runtime: false }, { ...config, define: defining(true) });
  expect(differences(await readApp(await openPage(), url), expected)).toEqual([]);
  expect(css.includes("&:hover")).toBe("build" in config);
});

/** Builds the app as for webpack or Turbopack, and gives its stylesheets apart. */
async function buildWithLooseSheets(folder: string) {
  const compiler = new Compiler(readOptions({ theme: "./theme.js" }, folder), {
    isDevelopment: false,
    define: {},
    keepsOrder: false,
    bundlesUrls: true,
  });
  const sheets = new Map<string, Sheet>();
  const request: Request = {
    resolve: async () => undefined,
    watch: () => {},
    sheetImport(sheet) {
      sheets.set(JSON.stringify(sheet), sheet);
      return "data:text/javascript,";
    },
  };
  const compile = async (path: string) =>
    (await compiler.compile(path, undefined, request)).replacement?.code ?? readFileSync(path, "utf8");
  await build({
    absWorkingDir: folder,
    entryPoints: ["main.jsx"],
    outfile: "main.js",
    bundle: true,
    minify: true,
    jsx: "automatic",
    define: defining(false),
    plugins: [
      {
        name: "loose-sheets",
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.jsx?$/ }, async ({ path }) =>
            dirname(path).startsWith(folder) ? { contents: await compile(path), loader: "jsx" } : undefined,
          ),
      },
    ],
  });
  const inOrder = [...sheets].sort(([a], [b]) => a.localeCompare(b)).map(([, sheet]) => sheet);
  return Promise.all(inOrder.map((sheet) => compiler.sheet(sheet, sheet.file, request)));
}

test("it does so in any order of the stylesheets, where a bundler may repeat or reorder them", async () => {
  const expected = await expectedPage();
  const folder = project(app);
  const sheets = await buildWithLooseSheets(folder);
  const { url, close } = await serveFolder(folder);
  onTestFinished(close);
  const [shuffled] = fc.sample(fc.shuffledSubarray(sheets, { minLength: sheets.length }), {
    seed: SEED,
    numRuns: 1,
  });
  for (const order of [sheets.toReversed(), shuffled!]) {
    const { code } = transform({ filename: "all.css", code: Buffer.from(order.join("")), minify: true });
    writeFileSync(
      join(folder, "index.html"),
      `<!doctype html><link rel="icon" href="data:,"><style>${code}</style><body><script src="main.js"></script>`,
    );
    expect(differences(await readApp(await openPage(), `${url}/index.html`), expected)).toEqual([]);
  }
});
