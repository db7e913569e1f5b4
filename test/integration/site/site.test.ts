import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { manualPages, ROOT } from "../../../scripts/manualExamples";
import { brand } from "../../../examples/library/src/theme/theme";
import { withChromium } from "../../support/browser/chromium";
import { serveSite, type Entry } from "../../support/browser/site";
import { findSections } from "../../../src/addon/sidebar/findSections";
import { exportsByEntry } from "../../support/compiler";
import { takeWarnings } from "../../support/warnings";
import { visit } from "./asAReader";
import { compileSnippets, type Snippet } from "./compileSnippets";
import { BASELINES, compareWithBaseline } from "./screenshots";

const isUpdating = process.env.npm_lifecycle_event === "update-screenshots";
const NO_BASELINES = `${process.platform}-${process.arch} has no baseline screenshots. To make them, run: npm run update-screenshots`;
// CI runs on this platform, so there missing baselines are a failure.
const lacksBaselines = !existsSync(BASELINES) && !BASELINES.endsWith("linux-x64");
const DESKTOP = { width: 960, height: 600 };
const PHONE = { width: 375, height: 600 };

const openPage = withChromium();
const folder = mkdtempSync(join(tmpdir(), "storybook-"));
let site: Awaited<ReturnType<typeof serveSite>>;

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: "production", VITEST: "" };
  execSync(`npm run build-storybook -- --quiet --output-dir "${folder}"`, { cwd: ROOT, env, stdio: "pipe" });
  site = await serveSite(folder);
}, 300_000);

afterAll(() => {
  site?.close();
  rmSync(folder, { recursive: true });
});

const story = (id: string) => ({ id: `example-library-${id}`, type: "story" }) as const;

/** Names each mode that is no default. */
const nameOf = ({ scheme, brand, density }: Record<string, string>) =>
  [brand !== "acme" && brand, scheme, density !== "comfortable" && density].filter(Boolean).join("-");

const EVERY_LOOK = brand.axes.brand.flatMap((name) =>
  brand.axes.scheme.flatMap((scheme) =>
    brand.axes.density.map((density) => ({ brand: name, scheme, density })),
  ),
);
// Between them, these two have every mode.
const [LIGHT, OPPOSITE] = [EVERY_LOOK[0]!, EVERY_LOOK.at(-1)!];

async function capture(page: Page, { tags }: Partial<Entry> = {}) {
  if (tags?.includes("portal")) return page.screenshot({ animations: "disabled", caret: "hide" });
  const table = page.locator("#storybook-root table");
  const subject = (await table.count()) ? table : page.locator("#storybook-root");
  return subject.screenshot({ animations: "disabled", caret: "hide" });
}

test("every docs page loads with no error and fits a phone, its links lead to headings, and its code compiles", async () => {
  const page = await openPage({ viewport: { width: 390, height: 800 } });
  const docs = site.entries.filter(({ type }) => type === "docs");
  expect(docs.filter(({ id }) => id.startsWith("manual-"))).toHaveLength(manualPages().length - 1);
  const [places, links, snippets] = [new Set<string>(), new Set<string>(), [] as Snippet[]];
  for (const [place, entry] of docs.entries()) {
    await (place ? site.turnTo(page, entry) : site.open(page, entry, { scheme: "dark" }));
    await page.locator(".next-page a").waitFor();
    await page.waitForFunction(() => !document.querySelector(".docs-story [id$=-inner]:empty"));
    await page.$$eval(".docblock-code-toggle", (all) => all.forEach((each) => (each as HTMLElement).click()));
    const code = page.locator("pre.prismjs:not(.manual *)");
    await expect
      .poll(() => code.count(), { timeout: 20_000 })
      .toBe(await page.locator(".docblock-code-toggle").count());
    // Until its story has printed itself, a block has the story's own object.
    await expect.poll(() => code.filter({ hasText: /^{/ }).count(), { timeout: 20_000 }).toBe(0);
    for (const text of await code.allTextContents())
      snippets.push({ importPath: entry.importPath, code: text });

    const found = await page.evaluate(() => ({
      title: document.querySelector("#storybook-docs h1")?.textContent,
      modes: document.documentElement.dataset.mode,
      width: document.documentElement.scrollWidth,
      ids: [...document.querySelectorAll("#storybook-docs [id]")].map(({ id }) => id),
      links: [...document.querySelectorAll(":is(.manual, .next-page) a")].map((link) =>
        link.getAttribute("href")!,
      ),
    }));
    expect
      .soft(found, entry.id)
      .toMatchObject({ title: expect.any(String), modes: "dark acme comfortable", width: 390 });
    for (const id of ["", ...found.ids]) places.add(`?path=/docs/${entry.id}${id && `#${id}`}`);
    // The search leads to each of a page's sections.
    const sections = entry.importPath.endsWith(".mdx") ? entry.anchors!.map(({ id }) => `#${id}`) : [];
    for (const link of [...found.links, ...sections].filter((each) => !each.startsWith("http")))
      links.add(link.replace(/^#/, `?path=/docs/${entry.id}#`));
  }
  expect.soft([...links].filter((link) => !places.has(link))).toEqual([]);
  expect(links.size).toBeGreaterThan(300);

  // The other stories of the library show their code in a panel.
  const stories = site.entries.filter(({ type, id }) => type === "story" && id.startsWith("example-library"));
  for (const entry of stories.filter(({ tags }) => !tags.includes("autodocs"))) {
    await site.open(page, entry, LIGHT);
    const code = await page.evaluate<string>(
      '__STORYBOOK_ADDONS_CHANNEL__.last("storybook/docs/snippet-rendered")[0].source',
    );
    snippets.push({ importPath: entry.importPath, code });
  }
  expect(snippets).toHaveLength(stories.length);
  expect(snippets.filter(({ code }) => !/^import .*\n[^]*<[A-Z]/.test(code))).toEqual([]);
  expect(compileSnippets(snippets)).toEqual([]);
});

const read = async (address: string) =>
  visit(
    await openPage({ viewport: { width: 1280, height: 800 } }),
    `${site.url}/index.html?path=/docs/${address}`,
  );

// Storybook's own manager warns of its own deprecations.
afterEach(() => expect(takeWarnings().filter((warning) => !warning.includes("Storybook 11"))).toEqual([]));

test("a family's page has its props and its parts, and code that follows a control through a switch of the toolbar", async () => {
  const reader = await read("example-library-dialog--docs");
  const { preview } = reader;
  const rows = preview.locator(".docblock-argstable").first().locator("tbody tr");
  await rows.first().waitFor();
  expect((await rows.allInnerTexts()).join("\n")).toMatch(
    /^size\s+How wide[^]*"sm"[^]*onOpenChange\s+Called when/,
  );
  expect(await preview.getByRole("heading", { level: 3 }).allInnerTexts()).toEqual(
    expect.arrayContaining(["Dialog.trigger", "Dialog.content", "Dialog.close"]),
  );

  await preview.getByText("Show code").first().click();
  await preview.locator("select[id$=size]").selectOption("sm");
  const code = () => preview.locator("pre.prismjs").first().textContent();
  await expect
    .poll(code)
    .toMatch(
      /^import { Button, Dialog } from "acme-components";\n\n<Dialog.root size="sm">\n {2}<Dialog.trigger>/,
    );
  await preview.locator("html").evaluate(() => scrollTo(0, 500));
  await reader.choose("scheme", "dark");
  await expect
    .poll(() => preview.locator(".sbdocs-wrapper").evaluate((each) => getComputedStyle(each).backgroundColor))
    .not.toBe("rgb(255, 255, 255)");
  expect([await reader.scrollY(), await code()]).toEqual([500, expect.stringContaining('size="sm"')]);
});

test("a link lands on its heading and keeps the modes, and one press of Back returns", async () => {
  const reader = await read("manual-reference--docs#tokentable");
  const { preview } = reader;
  const page = preview.owner().page();
  await reader.expectToBeAt("tokentable");
  await page.mouse.move(700, 400);
  await page.mouse.wheel(0, 100);
  await page.waitForTimeout(300);
  const before = await reader.scrollY();
  await reader.choose("scheme", "dark");
  await page.waitForTimeout(500);
  expect([reader.address(), await reader.scrollY()]).toEqual([
    "?path=/docs/manual-reference--docs&globals=scheme:dark#tokentable",
    before,
  ]);

  const link = preview.locator('a[href$="manual-storybook--docs#show-your-tokens"]').last();
  await link.scrollIntoViewIfNeeded();
  const left = await reader.scrollY();
  await link.click();
  await reader.expectToBeAt("show-your-tokens");
  expect(reader.address()).toBe("?path=/docs/manual-storybook--docs&globals=scheme:dark#show-your-tokens");
  await page.goBack();
  await expect.poll(reader.scrollY, { timeout: 30_000 }).toBe(left);

  await preview.locator('a[href="#createslots"]').last().click();
  await reader.expectToBeAt("createslots");
  await page.goBack();
  await expect.poll(reader.address).toMatch(/#tokentable$/);
  await page.goForward();
  await page.reload();
  await reader.expectToBeAt("createslots");
  expect(await reader.modes()).toContain("dark");
});

test("the search finds headings and text, leads to the section, and keeps no stale results", async () => {
  const reader = await read("manual-islands--docs#portals");
  const page = reader.preview.owner().page();
  for (const section of ["frames-and-shadow-roots", "portals"])
    await reader.preview.locator(`a[href="#${section}"]`).first().dispatchEvent("click");
  await reader.field.click();
  const { names } = await reader.search("createSlots");
  expect(names[0]).toContain("createSlots");
  expect(names.filter((name) => name.includes("Islands"))).toEqual([]);
  await reader.field.press("ArrowDown");
  await reader.field.press("Enter");
  await reader.expectToBeAt("createslots");

  const portal = await reader.search("portal");
  expect(portal.names.join()).toContain("Portals");
  expect(portal.texts[0]!.split("\n")[0]).toBe("Portals");
  expect((await reader.search("visitors who ask for more contrast")).texts.join()).toContain(
    "Following queries",
  );
  await page.getByRole("button", { name: /^Following queries/ }).click();
  await reader.expectToBeAt("following-queries");
});

test("the search has every export", () => {
  const pages = site.entries.filter(({ id }) => id.startsWith("manual-"));
  const names = Object.values(exportsByEntry())
    .flat()
    .filter((name) => name !== "default");
  expect(names.length).toBeGreaterThan(100);
  const documented = readFileSync(join(ROOT, "docs/reference.md"), "utf8");
  expect(names.filter((name) => documented.includes(name) && !findSections(pages, name).length)).toEqual([]);
});

test("a demo that is opened alone links to its section", async () => {
  const page = await openPage();
  await site.open(page, { id: "manual-islands--brand-menu", type: "story" }, LIGHT);
  expect(await page.getByRole("link").getAttribute("href")).toBe(
    "./?path=/docs/manual-islands--docs#portals",
  );
});

test("each matrix and the Settings page look as they did, in each mode", async ({ skip }) => {
  skip(!isUpdating && lacksBaselines, NO_BASELINES);
  if (isUpdating) rmSync(BASELINES, { recursive: true, force: true });
  mkdirSync(BASELINES, { recursive: true });
  const page = await openPage({ reducedMotion: "reduce" });
  const problems = new Map<string, string | undefined>();

  async function check(entry: Entry, look: typeof LIGHT, viewport: typeof DESKTOP) {
    const name = `${entry.id.replace("example-library-", "")}-${nameOf(look)}${viewport === PHONE ? "-phone" : ""}`;
    await page.setViewportSize(viewport);
    await site.open(page, entry, look);
    const screenshot = await capture(page, entry);
    if (isUpdating) writeFileSync(join(BASELINES, `${name}.png`), screenshot);
    problems.set(`${name}.png`, compareWithBaseline(name, screenshot));
  }

  for (const entry of site.entries.filter(({ tags, type }) => type === "story" && tags.includes("visual"))) {
    const isPage = entry.id.includes("settings");
    const hasPortal = entry.tags.includes("portal");
    for (const look of isPage ? EVERY_LOOK : [LIGHT, OPPOSITE])
      await check(entry, look, hasPortal ? PHONE : DESKTOP);
    for (const look of isPage ? [LIGHT, OPPOSITE] : []) await check(entry, look, PHONE);
  }
  expect([...problems.values()].filter(Boolean)).toEqual([]);
  expect([...problems.keys()].sort()).toEqual(readdirSync(BASELINES).sort());
}, 300_000);

test.for([
  ["one colour token", "--ui-palette-brand-600: #4164ea"],
  ["one padding, by 2px,", "--ui-spacing-4: 18px"],
])("changing %s fails, and leaves a picture", async ([, declaration], { skip }) => {
  skip(lacksBaselines, NO_BASELINES);
  const page = await openPage({ reducedMotion: "reduce", viewport: DESKTOP });
  await site.open(page, story("button--matrix"), LIGHT);
  await page.addStyleTag({ content: `html:root { ${declaration} }` });
  const differences = mkdtempSync(join(folder, "differences-"));
  expect(compareWithBaseline("button--matrix-light", await capture(page), differences)).toMatch(
    /differs in \d+ pixels/,
  );
  expect(readdirSync(differences)).toContain("button--matrix-light.diff.png");
});

test("controls show hover and focus, and stand still where motion is reduced", async () => {
  const page = await openPage({ reducedMotion: "reduce" });
  await site.open(page, story("settings-page--page"), LIGHT);
  // Radix gives a list of tabs one stop, and gives its panel one too.
  const stops = page.locator(
    "main :is(button, input):not([data-state=inactive]), main [role=tabpanel]:visible",
  );
  expect(await stops.count()).toBeGreaterThan(12);
  for (const control of await stops.all()) {
    const look = () =>
      control.evaluate((element) =>
        ["background-color", "border-color"].map((name) => getComputedStyle(element).getPropertyValue(name)),
      );
    await page.keyboard.press("Tab");
    expect(await control.evaluate((element) => getComputedStyle(element).outline)).toMatch(/solid 2px/);
    if ((await control.getAttribute("role")) === "tabpanel") continue;
    const before = await look();
    await control.hover();
    expect(await look()).not.toEqual(before);
  }
  const running = () =>
    page.evaluate("document.querySelector('main').getAnimations({ subtree: true }).length");
  expect(await running()).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await running()).toBe(1);
});
