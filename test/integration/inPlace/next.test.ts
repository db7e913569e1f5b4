import { join } from "node:path";
import { build } from "esbuild";
import type { Page } from "playwright";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { withChromium } from "../../support/browser/chromium";
import { readApp } from "../../support/browser/readApp";
import { differences } from "../../support/browser/readPage";
import { serveFolder } from "../../support/browser/serve";
import { randomApp } from "../../support/random/randomPrograms";
import { takeWarnings } from "../../support/warnings";
import { install, type Consumer } from "../setup/consumer";
import { librariesIn, scriptsIn } from "../setup/scripts";
import { SLOWLY, startNext, styleOf } from "../setup/processes";

const PROMO = "rgb(142, 78, 198)";
const THEME = "library/src/theme/imported.ts";

const openPage = withChromium();
let workspace: Consumer;

/** A second app: a random one on the client, and the library by its package's name, in the Pages Router. */
const SECOND_APP = {
  ...Object.fromEntries(Object.entries(randomApp(3, 24)).map(([name, text]) => [`random/${name}`, text])),
  "package.json": "{}",
  "next.config.js": `const { extractStyles } = require("styled-foundry/extract");
    module.exports = extractStyles.next(async () => ({
      outputFileTracingRoot: require("path").join(__dirname, ".."),
      env: { BRAND: "globex" },
      compiler: { styledComponents: true, define: { WITH_GLOBAL_STYLE: "" } },
    }), { theme: "./random/theme.js", include: ["{app,pages,random}/**", "node_modules/acme-components/dist/**", "typo/**"] });`,
  "app/layout.jsx":
    'export const metadata = { icons: "data:," }; export default ({ children }) => <html><body>{children}</body></html>;',
  "app/page.jsx":
    '"use client"; import { useEffect } from "react"; export default function Page() { useEffect(() => void import("../random/main"), []); }',
  "pages/art.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>`,
  "pages/classic.jsx": `import { Badge } from "acme-components"; import { styled } from "styled-foundry"; import art from "./art.svg";
    const Wide = styled(Badge)\`order: \${process.env.BRAND === "globex" ? 1 : 2}; padding: 9px; background-image: url(\${art.src});\`;
    export default function Classic() { return <Wide id="wide" title={art.src} />; }`,
};

beforeAll(async () => {
  workspace = await install("examples");
  workspace.write(SECOND_APP, "second");
  await workspace.run("npx vite build", "library");
});

const start = (app: string, ...flags: string[]) =>
  startNext(join(workspace.folder, app), flags, "../node_modules/next");

// Next.js preloads the stylesheets of the pages that it may go to, and the browser remarks on that.
const isNoPreload = (warning: string) => !warning.includes("was preloaded");

async function expectPlans(page: Page) {
  expect(await styleOf(page, "text=Choose Team", "background-color")).toBe(PROMO);
  expect(await styleOf(page, "section:has-text('€12')", "border-top-color")).toBe(PROMO);
  expect(await styleOf(page, "section", "padding")).toBe("24px");
  // The footer gets its layout from the root.
  expect(await styleOf(page, "section > div:last-child", "flex-direction")).toBe("column");
  expect(await styleOf(page, "nav button", "border-radius")).toBe("999px");
}

/** Goes to the library's own page and back, with no load in between. */
async function expectNavigation(page: Page) {
  await page.evaluate("window.isSamePage = true");
  await page.getByRole("button", { name: "Go dark" }).click();
  await page.getByText("Choose Team").click();
  await expect.poll(() => styleOf(page, "text=Save changes", "height"), SLOWLY).toBe("36px");
  expect(await styleOf(page, "nav button", "border-radius")).toBe("999px");
  await page.getByText("Delete workspace").click();
  expect(await styleOf(page, "[role=dialog]", "max-width")).toBe("400px");
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Plans" }).click();
  await page.mouse.move(0, 0);
  await expect.poll(() => styleOf(page, "text=Choose Team", "background-color"), SLOWLY).toBe(PROMO);
  await expectPlans(page);
  expect(await page.evaluate("[window.isSamePage, getComputedStyle(document.body).colorScheme]")).toEqual([
    true,
    "dark",
  ]);
}

/** Whether any script of a page has a message that is in the code that builds a theme. */
async function buildsTheme(url: string, path: string) {
  const textAt = async (where: string) => (await fetch(new URL(where, url))).text();
  const files = new Set((await textAt(path)).match(/static\/chunks\/[^"\\]+\.js/g));
  expect(files.size).toBeGreaterThan(0);
  const scripts = await Promise.all([...files].map((file) => textAt(`/_next/${file}`)));
  return scripts.some((script) => script.includes("is an alias of"));
}

/** Each customer's page has its brand with no script, in either scheme. A navigation takes the brand away. */
async function expectCustomers(url: string) {
  const lookOf = (page: Page) =>
    Promise.all(
      ["background-color", "border-radius", "font-family"].map((name) => styleOf(page, "text=Sign in", name)),
    );
  const softs: string[] = [];
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await openPage({ javaScriptEnabled: false, colorScheme });
    for (const [id, ...look] of [
      ["careless", "rgb(67, 100, 223)", "8px", '"Inter Variable", system-ui, sans-serif'],
      ["harbour", "rgb(0, 0, 128)", "0px", `"O'Reilly Sans", system-ui, sans-serif`],
      ["sunny", "rgb(255, 214, 10)", "18px", "Georgia, system-ui, sans-serif"],
    ]) {
      const html = await (await page.goto(`${url}/for/${id}`))!.text();
      expect(await lookOf(page)).toEqual(look);
      expect(html).toMatch(/<style [^>]*data-override[^]*<main/);
    }
    softs.push(await styleOf(page, "text=As sunny", "background-color"));
  }
  expect(softs[0]).not.toBe(softs[1]);

  const page = await openPage();
  await page.goto(`${url}/for/sunny`, { waitUntil: "networkidle" });
  await page.getByText("As harbour").click();
  await expect.poll(() => styleOf(page, "text=Sign in", "border-radius"), SLOWLY).toBe("0px");
  await page.getByRole("link", { name: "Settings" }).click();
  await expect.poll(() => styleOf(page, "text=Save changes", "border-radius"), SLOWLY).toBe("8px");
  await page.getByText("Invite people").click();
  expect(await styleOf(page, "text=Done", "border-radius")).toBe("16px");
}

let atRunTime: Promise<string[]> | undefined;

async function randomPageWithNoPlugin() {
  const folder = join(workspace.folder, "second");
  const define = { WITH_GLOBAL_STYLE: "true" };
  await build({
    entryPoints: [join(folder, "random/main.jsx")],
    outfile: join(folder, "plain/main.js"),
    bundle: true,
    minify: true,
    jsx: "automatic",
    define,
  });
  workspace.write(
    { "index.html": '<!doctype html><link rel="icon" href="data:,"><body><script src="main.js"></script>' },
    "second/plain",
  );
  const { url, close } = await serveFolder(join(folder, "plain"));
  onTestFinished(close);
  return readApp(await openPage(), `${url}/index.html`);
}

describe.each(["--turbopack", "--webpack"])("with %s", (bundler) => {
  test("the example builds to a static stylesheet and no styled-components. That styles Server Components and outlasts a navigation", async () => {
    expect(await workspace.run(`npx next build ${bundler}`, "next")).toMatch(
      /\[styled-foundry\] (\d\d) of \1 definitions extracted\n/,
    );
    const scripts = scriptsIn(join(workspace.folder, "next/.next/static"));
    expect(librariesIn(scripts)).toEqual([]);
    const { url } = await start("next", "start");
    // Only the live preview needs the code that builds a theme.
    expect(await Promise.all(["/", "/for/sunny", "/settings"].map((path) => buildsTheme(url, path)))).toEqual(
      [false, false, true],
    );
    await expectCustomers(url);
    const withoutScripts = await openPage({ javaScriptEnabled: false });
    await withoutScripts.goto(url);
    await expectPlans(withoutScripts);
    expect(await withoutScripts.locator("style").count()).toBe(0);

    const page = await openPage();
    await page.goto(url, { waitUntil: "networkidle" });
    await expectNavigation(page);
    expect(await page.locator("style[data-styled]").count()).toBe(0);
    expect(takeWarnings().filter(isNoPreload)).toEqual([]);
  });

  test("the example runs in development with no warning, and follows an edit of a token in the library", async () => {
    const { url, output } = await start("next", "dev", bundler);
    // A route that is compiled during a navigation may reload the page.
    await fetch(`${url}/settings`);
    const page = await openPage();
    await page.goto(url, { waitUntil: "networkidle" });
    await expectPlans(page);
    await expectNavigation(page);

    workspace.edit("next/app/SchemeButton.tsx", "999px", "77px");
    await expect.poll(() => styleOf(page, "nav button", "border-radius"), SLOWLY).toBe("77px");
    expect(await page.evaluate("window.isSamePage")).toBe(true);
    expect([output.text.match(/.*(styled-foundry|⚠|⨯).*/g), takeWarnings().filter(isNoPreload)]).toEqual([
      null,
      [],
    ]);

    workspace.edit(THEME, '5: "24px"', '5: "27px"');
    await expect.poll(() => styleOf(page, "section", "padding").catch(() => ""), SLOWLY).toBe("27px");
    await page.close();
    // With or without the plugin, webpack reloads for a module that a client file with other exports than components imports.
    const isExpected = (warning: string) =>
      bundler === "--webpack" && warning.includes("performing full reload");
    expect(takeWarnings().filter((warning) => isNoPreload(warning) && !isExpected(warning))).toEqual([]);
  });

  test("a random app has the same page as with no plugin, and the Pages Router takes a package's built files", async () => {
    const expected = await (atRunTime ??= randomPageWithNoPlugin());
    const log = await workspace.run(`npx next build ${bundler}`, "second");
    expect(log).toMatch(
      /pattern "typo\/\*\*" matches no file[^]*definitions extracted. These stay at run time:\s+random\/program/,
    );
    expect(log).not.toMatch(/(classic.jsx|dist\/\S+):\d/);
    const { url } = await start("second", "start");
    const lines = await readApp(await openPage(), url);
    expect(
      differences(
        lines.filter((line) => !/^ <(div hidden|next-route)/.test(line)),
        expected,
      ),
    ).toEqual([]);

    const page = await openPage({ javaScriptEnabled: false });
    await page.goto(`${url}/classic`);
    const [order, padding, radius, image] = await Promise.all(
      ["order", "padding", "border-radius", "background-image"].map((name) => styleOf(page, "#wide", name)),
    );
    expect([order, padding, radius]).toEqual(["1", "9px", "999px"]);
    expect(await (await fetch(/"(.*)"/.exec(image!)![1]!)).text()).toContain("<svg");
  });
});
