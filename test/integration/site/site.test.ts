import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright";
import { afterAll, beforeAll, expect, test } from "vitest";
import { manualPages, ROOT } from "../../../scripts/manualExamples";
import { brand } from "../../../examples/library/src/theme/theme";
import { withChromium } from "../../support/browser/chromium";
import { serveSite, type Entry } from "../../support/browser/site";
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

test("every docs page loads without an error, and its links lead to pages", async () => {
  const page = await openPage();
  const docs = site.entries.filter(({ type }) => type === "docs");
  expect(docs.filter(({ id }) => id.startsWith("manual-"))).toHaveLength(manualPages().length - 1);
  const linked = new Set<string>();
  for (const entry of docs) {
    await site.open(page, entry, { scheme: "dark" });
    expect(await page.locator("#storybook-docs h1").first().textContent(), entry.id).toBeTruthy();
    expect(await page.evaluate("document.documentElement.dataset.mode"), entry.id).toBe(
      "dark acme comfortable",
    );
    const links = await page.$$eval(".manual a[href*='path=']", (all) =>
      all.map((link) => /\/docs\/([\w-]+)/.exec(link.getAttribute("href")!)![1]),
    );
    expect(docs.map(({ id }) => id)).toEqual(expect.arrayContaining(links));
    for (const id of links) linked.add(id!);
  }
  // The pages link to most of the others, so a selector that finds no links can't pass.
  expect(linked.size).toBeGreaterThan(manualPages().length / 2);
}, 300_000);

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
