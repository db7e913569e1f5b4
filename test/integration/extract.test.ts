import { cpSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { serve } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";
import { install, type Consumer } from "./setup/consumer";
import { follow, SLOWLY, startNext, startVite, styleOf } from "./setup/processes";

const LEFT =
  /Bar\.styles\.ts is left at run time: in the export "bar", the base holds a function of the props/;

const openPage = withChromium();
let project: Consumer;

beforeAll(async () => {
  project = await install("test/integration/fixtures/extract");
});

async function expectLibraryStyles(page: Page) {
  expect(await styleOf(page, "#button", "padding")).toBe("8px");
  expect(await styleOf(page, "#button", "color")).toBe("rgb(1, 1, 1)");
  expect(await styleOf(page, "#link", "color")).toBe("rgb(2, 2, 2)");
  expect(await page.textContent("#link")).toBe("light,dark");
  await page.setViewportSize({ width: 599, height: 400 });
  expect(await styleOf(page, "#button", "padding")).toBe("4px");
}

async function expectAppStyles(page: Page) {
  await expectLibraryStyles(page);
  expect(await styleOf(page, "#restyled", "order")).toBe("5");
  expect([await styleOf(page, "#bar", "z-index"), await styleOf(page, "#bar", "padding")]).toEqual([
    "3",
    "4px",
  ]);
}

/** Opens a page of one built script and one stylesheet. */
async function openBuilt(script: string, css: string) {
  const html = `<!doctype html><link rel="icon" href="data:,"><style>${css}</style><div id="root"></div><script type="module" src="/main.js"></script>`;
  const { url, close } = await serve((request, response) => {
    const isPage = request.url === "/";
    response.setHeader("content-type", isPage ? "text/html" : "text/javascript").end(isPage ? html : script);
  });
  onTestFinished(close);
  const page = await openPage();
  await page.goto(url);
  return page;
}

function readByEnding(folder: string, ending: string) {
  const name = readdirSync(join(project.folder, folder)).find((file) => file.endsWith(ending));
  return project.read(`${folder}/${name}`);
}

test("Vite builds an app, and a server build has its classes", async () => {
  expect(await project.run("npx vite build")).toMatch(LEFT);
  const css = readByEnding("out/vite/assets", ".css");
  await expectAppStyles(await openBuilt(readByEnding("out/vite/assets", ".js"), css));

  await project.run("npx vite build --ssr app/classes.ts --outDir out/server");
  const classes = (await project.run("node out/server/classes.js")).trim().split(" ");
  expect(classes.map((name) => css.includes(`.${name}{`))).toEqual([true, true]);
});

test("a bundle that uses only classNames imports neither React nor styled-components", async () => {
  const bundle = async (entry: string) => {
    const options = {
      entryPoints: [entry],
      bundle: true,
      minify: true,
      external: ["react", "styled-components"],
      format: "esm",
      outfile: "out/small.js",
      alias: { "@ui": "./src" },
    };
    writeFileSync(
      join(project.folder, "small.js"),
      `import { build } from "esbuild"; import { extractStyles } from "styled-foundry/extract";
      await build({ ...${JSON.stringify(options)}, plugins: [extractStyles.esbuild()] });`,
    );
    await project.run("node small.js");
    return project.read("out/small.js");
  };
  const whole = await bundle("app/App.tsx");
  for (const name of ['"react"', '"styled-components"']) expect(whole).toContain(name);
  const small = await bundle("app/classes.ts");
  expect(small).not.toMatch(/"react|"styled-components"/);
  expect(small.length).toBeLessThan(6000);
  expect(project.read("out/small.css")).toContain("--sf-color-ink:");
});

test("webpack builds the app, from the plugin's CommonJS form", async () => {
  expect(await project.run("node webpack.cjs")).toMatch(LEFT);
  await expectAppStyles(
    await openBuilt(project.read("out/webpack/main.js"), project.read("out/webpack/main.css")),
  );
  for (const mark of ["data-styled", "react.transitional.element"]) {
    expect(project.read("out/webpack/main.js")).toContain(mark);
    expect(project.read("out/webpack/classes.js")).not.toContain(mark);
  }
  expect(project.read("out/webpack/classes.css")).toContain("--sf-color-ink:");
});

test("Rollup builds the library", async () => {
  await project.run("npx rollup -c --failAfterWarnings");
  const output = await project.run(
    `node -e "Promise.all([import('./out/rollup/index.js'), import('styled-foundry')]).then(([ui, sf]) => console.log(ui.brand.modeNames.join(), sf.classNames(ui.button)))"`,
  );
  const [modes, base, small] = output.trim().split(" ");
  expect(modes).toBe("light,dark");
  for (const part of [`.${base}{color:`, `.${small}{padding:`, "--sf-color-ink:"])
    expect(project.read("out/rollup/index.css")).toContain(part);
});

test.each(["esbuild", "rollup", "webpack", "vite"])(
  "%s in watch mode follows a styles module and its theme, through a syntax error",
  async (bundler) => {
    const { edit } = project;
    const output = follow(project.folder, "watch.js", bundler);
    const next = async (change: () => void, expected: RegExp) => {
      output.text = "";
      change();
      await expect.poll(() => output.text, SLOWLY).toMatch(expected);
    };
    // The fixture's package says that only CSS has side effects, and its theme is imported for the stylesheet alone.
    await next(() => {}, /order: ?1[^]*--sf-color-ink:/);
    await next(() => edit("src/Button.styles.ts", "order: 1", "order: 2"), /order: ?2/);
    await next(
      () => edit("src/theme.ts", "2: 8", "2: 9"),
      /var\(--sf-spacing-2, ?9px\)[^]*--sf-spacing-2: ?9px/,
    );
    await next(() => edit("src/theme.ts", "2: 9", "2: ="), /theme\.ts:4:\d+/);
    await next(() => edit("src/theme.ts", "2: =", "2: 7"), /var\(--sf-spacing-2, ?7px\)/);
  },
);

test("Vitest takes the plugin from the Vite config, and runs a test again when its theme changes", async () => {
  const { edit } = project;
  const output = follow(project.folder, "node_modules/vitest/vitest.mjs", "--watch");
  await expect.poll(() => output.text, SLOWLY).toMatch(/Tests +3 passed[^]*Waiting for file changes/);
  const classesIn = () => [...output.text.matchAll(/classes: (button_\w+)/g)].map(([, name]) => name);
  edit("src/theme.ts", "2: 8", "2: 9");
  await expect.poll(() => new Set(classesIn()).size, SLOWLY).toBe(2);
});

test("Vite reads the source that an alias puts in the place of a package's build", async () => {
  await project.run("npx vite build --config aliased/vite.config.js");
  expect(readByEnding("out/aliased", ".css")).toMatch(/^\.\w+\{order:7\}/);
});

test("Vite needs no esbuild for it", async () => {
  const [present, absent] = ["esbuild", "esbuild-away"].map((name) =>
    join(project.folder, "node_modules", name),
  );
  renameSync(present!, absent!);
  onTestFinished(() => renameSync(absent!, present!));
  await project.run("npx vite build");
  expect(readByEnding("out/vite/assets", ".css")).toContain("--sf-color-ink:");
});

test("a running Vite page follows a styles module and its theme, and shows an error's line", async () => {
  const { edit } = project;
  const page = await openPage();
  await page.goto((await startVite(project.folder)).url);
  await expectAppStyles(page);
  expect(await page.getAttribute("#link", "class")).toMatch(/^button_\w+ button-size-sm_\w+$/);
  await page.click("#button");

  edit("src/Button.styles.ts", "order: 1", "order: 2");
  await expect.poll(() => styleOf(page, "#button", "order"), SLOWLY).toBe("2");
  await expect.poll(() => styleOf(page, "#bar", "order"), SLOWLY).toBe("2");
  expect(await styleOf(page, "#restyled", "order")).toBe("5");
  edit("src/theme.ts", "rgb(2, 2, 2)", "rgb(3, 3, 3)");
  await expect.poll(() => styleOf(page, "#link", "color"), SLOWLY).toBe("rgb(3, 3, 3)");
  expect(await page.textContent("#button")).toBe("Clicked 1");
  expect(takeWarnings()).toEqual([]);

  edit("src/Button.styles.ts", 'size: "sm"', 'size: "xl"');
  expect(await page.locator("vite-error-overlay .message-body").textContent()).toMatch(
    /Button\.styles\.ts:6:\d+: .*the default "xl" is no value of "size"/,
  );
  edit("src/Button.styles.ts", 'size: "xl"', 'size: "lg"');
  await expect.poll(() => styleOf(page, "#link", "padding"), SLOWLY).toBe("8px");
  await page.close();
  // The browser logs the requests that failed meanwhile.
  expect(takeWarnings().filter((warning) => !/500|Failed to reload|\[vite\]|"xl"/.test(warning))).toEqual([]);
});

test("the Next.js example uses a library built with tsup, with no plugin and no registry", async () => {
  await project.run("npx tsup && npm pack");
  const versions = { "acme-static": `file:${join(project.folder, "acme-static-1.0.0.tgz")}` };
  const app = await install("examples/next-run-time", { versions });
  for (const folder of ["app", "pages"]) rmSync(join(app.folder, folder), { recursive: true });
  cpSync(join(project.folder, "next"), join(app.folder, "app"), { recursive: true });
  await app.run("npm run build");
  const { url } = await startNext(app.folder, ["start"]);

  const withoutScripts = await openPage({ javaScriptEnabled: false });
  await withoutScripts.goto(url);
  await expectLibraryStyles(withoutScripts);
  expect(await styleOf(withoutScripts, "#toggle", "padding")).toBe("4px");
  expect(await withoutScripts.locator("style").count()).toBe(0);

  const page = await openPage();
  await page.goto(url, { waitUntil: "networkidle" });
  await page.click("#toggle");
  await expect.poll(() => styleOf(page, "#toggle", "padding")).toBe("8px");
});
