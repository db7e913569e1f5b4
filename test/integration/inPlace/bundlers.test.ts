import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { withChromium } from "../../support/browser/chromium";
import { readApp } from "../../support/browser/readApp";
import { differences } from "../../support/browser/readPage";
import { serveFolder } from "../../support/browser/serve";
import { randomApp } from "../../support/random/randomPrograms";
import { staticApp } from "../../support/random/staticApp";
import { takeWarnings } from "../../support/warnings";
import { install, type Consumer } from "../setup/consumer";
import { librariesIn, scriptsIn } from "../setup/scripts";
import { SLOWLY, startVite, styleOf } from "../setup/processes";

// This project has the oldest peers, React 18 and styled-components 6.1.

const openPage = withChromium();
let project: Consumer;

// It knows nothing of the toolkit, and is shipped as it was written.
const KIT = {
  "package.json":
    '{ "name": "acme-kit", "type": "module", "main": "index.js", "peerDependencies": { "styled-components": "6" } }',
  "index.js": 'import styled from "styled-components"; export const Tag = styled.b`order: 7;`;',
  "index.d.ts": 'export const Tag: "b";',
};

beforeAll(async () => {
  project = await install("test/integration/fixtures/inPlace");
  project.write(randomApp(2, 24), "random");
  project.write(await staticApp(4, 24), "static");
  project.write(KIT, "node_modules/acme-kit");
});

let builds = 0;

/** Builds an entry, and serves it until the test ends. */
async function built(bundler: string, entry: string, options?: object, below = ".") {
  const out = `out/${builds++}`;
  const log = await project.run(
    `node build.js ${bundler} ${entry} ${out} ${options ? `'${JSON.stringify(options)}'` : ""}`,
    below,
  );
  const { url, close } = await serveFolder(join(project.folder, below, out));
  onTestFinished(close);
  return { url: `${url}/index.html`, log, scripts: scriptsIn(join(project.folder, below, out)) };
}

let atRunTime: Promise<string[]> | undefined;

test.each(["esbuild", "rollup", "webpack", "vite"])(
  "%s gives a random app the same page with the plugin",
  async (bundler) => {
    const expected = await (atRunTime ??= built("esbuild", "random/main.jsx").then(async ({ url }) =>
      readApp(await openPage(), url),
    ));
    const { url, log } = await built(bundler, "random/main.jsx", { theme: "./random/theme.js" });
    expect(differences(await readApp(await openPage(), url), expected)).toEqual([]);
    expect(log).toMatch(
      /\b1\d\d of 1\d\d definitions extracted[^]*random\/program\d+\/file\d\.jsx:\d+ C\d: /,
    );
  },
);

let staticAtRunTime: Promise<string[]> | undefined;

test.each(["esbuild", "rollup", "webpack", "vite"])(
  "%s gives one the same page with no run time",
  async (bundler) => {
    const expected = await (staticAtRunTime ??= built("esbuild", "static/main.jsx").then(async ({ url }) =>
      readApp(await openPage(), url),
    ));
    const { url, scripts } = await built(bundler, "static/main.jsx", { runtime: false });
    expect(differences(await readApp(await openPage(), url), expected)).toEqual([]);
    expect(librariesIn(scripts)).toEqual([]);
    expect(librariesIn((await built("esbuild", "static/main.jsx", {})).scripts)).toEqual([
      "styled-components",
      "stylis",
    ]);
  },
);

test("an app with no run time wraps, selects and reads the tokens of a library that was built so, in development too", async () => {
  project.write({
    "kit/index.js": `import { componentVariants, generateHelpers, withVariants } from "styled-foundry";
      export const { text } = generateHelpers({ text: { small: { fontSize: 11, marginTop: 3 } } }, { objectKeys: ["text"] });
      export const Chip = withVariants("span", componentVariants({ on: { true: { order: 1, zIndex: 1 } } }), { displayName: "KitChip" });`,
    "kit/build.js": `import { build } from "esbuild"; import { extractStyles } from "styled-foundry/extract";
      await build({ entryPoints: ["kit/index.js"], outdir: "node_modules/built-kit", bundle: true, format: "esm", packages: "external", plugins: [extractStyles.esbuild({ runtime: false })] });`,
    "node_modules/built-kit/package.json":
      '{ "name": "built-kit", "type": "module", "main": "index.js", "peerDependencies": { "styled-foundry": "*" } }',
    "user/main.jsx": `import "built-kit/index.css"; import { Chip, text } from "built-kit";
      import { createRoot } from "react-dom/client"; import styled from "styled-components";
      const Wide = styled(Chip)({ ...text("small"), order: 2 }); const Row = styled.p\`\${Chip} { flex-grow: 4; }\`;
      createRoot(document.body.appendChild(document.createElement("main"))).render(<Row><Wide on as="b" /></Row>);`,
    "user/index.html":
      '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/main.jsx"></script>',
    "user/vite.config.js": `import { extractStyles } from "styled-foundry/extract"; export default { plugins: [extractStyles.vite({ runtime: false })] };`,
  });
  await project.run("node kit/build.js");
  const { url, log, scripts } = await built("vite", "user/main.jsx", { runtime: false });
  expect([log.includes("keeps that run time"), librariesIn(scripts)]).toEqual([false, []]);
  for (const address of [url, (await startVite(project.folder, "user")).url]) {
    const page = await openPage();
    await page.goto(address);
    const values = ["order", "z-index", "font-size", "margin-top", "flex-grow"].map((name) =>
      styleOf(page, "b", name),
    );
    expect(await Promise.all(values)).toEqual(["2", "1", "11px", "3px", "4"]);
    await page.close();
  }
});

const INCLUDE = ["app/**", "node_modules/acme-kit/**"];

test("webpack builds in a folder named C#, with its constants, and ts-loader finds no fault in the rewritten code", async () => {
  for (const name of ["app", "build.js", "tsconfig.json"])
    cpSync(join(project.folder, name), join(project.folder, "C#", name), { recursive: true });
  const { url, log } = await built("webpack", "app/main.tsx", { include: INCLUDE }, "C#");
  expect(log).toMatch(/6 of 7 definitions extracted. These stay at run time:\s+app\/Counter.tsx:\d+ Wide: /);
  const page = await openPage();
  await page.goto(url);
  const orders = ["#button", "#wide", "#link", "#brand", "#tag"].map((id) => styleOf(page, id, "order"));
  expect(await Promise.all(orders)).toEqual(["1", "3", "2", "5", "7"]);
  expect(await styleOf(page, "#link", "color")).toBe("rgb(2, 2, 2)");
});

test("a running Vite page follows an edit of a template or a token, keeps its state, and shows an error's line", async () => {
  const { edit } = project;
  edit("app/Counter.tsx", "process.env.BRAND", "import.meta.env.MODE");
  const { url, output } = await startVite(project.folder);
  const page = await openPage();
  await page.goto(url);
  await page.click("#button");
  expect(await styleOf(page, "#button span", "z-index")).toBe("1");
  // A package that is included must not be bundled ahead.
  expect(await page.getAttribute("#tag", "class")).toMatch(/ Tag_sf_/);
  expect(output.text.match(/Left at run time: .*/g)).toEqual([
    expect.stringMatching(/app\/Counter.tsx:\d+ Wide: /),
  ]);

  edit("app/Counter.tsx", "GAP = 4", "GAP = 9");
  await expect.poll(() => styleOf(page, "#button span", "margin-left"), SLOWLY).toBe("9px");
  edit("app/theme.ts", "rgb(2, 2, 2)", "rgb(3, 3, 3)");
  await expect.poll(() => styleOf(page, "#link", "color"), SLOWLY).toBe("rgb(3, 3, 3)");
  expect([await page.textContent("#button"), await styleOf(page, "#wide", "order")]).toEqual([
    "Clicked 1",
    "3",
  ]);
  expect(takeWarnings()).toEqual([]);

  edit("app/Counter.tsx", "{ base:", '{ defaultVariants: { size: "xl" }, base:');
  expect(await page.locator("vite-error-overlay .message-body").textContent()).toMatch(
    /Counter\.tsx:\d+:\d+: .*the default "xl" is no value of "size"/,
  );
  edit("app/Counter.tsx", '"xl"', '"l"');
  await page.locator("vite-error-overlay").waitFor({ state: "detached" });
  await page.close();
  // The browser logs the requests that failed meanwhile.
  expect(takeWarnings().filter((warning) => !/500|Failed to reload|\[vite\]|"xl"/.test(warning))).toEqual([]);
});

test("under Vitest, components keep their run-time styles", async () => {
  expect(await project.run("npx vitest run --dir app")).toMatch(/Tests +2 passed/);
});
