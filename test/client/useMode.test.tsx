import type { Page as Tab } from "playwright";
import { renderToString } from "react-dom/server";
import { ServerStyleSheet } from "styled-components";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { withChromium } from "../support/browser/chromium";
import { serve } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";
import { NONCE, Page } from "./modePage";

declare const probe: { renders: number; setMode: (mode: string) => void };

const WHITE = "rgb(255, 255, 255)";
const BLACK = "rgb(0, 0, 0)";
const openPage = withChromium();
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const script = await bundle(
    `import { hydrateRoot } from "react-dom/client";
     import { Page } from "./test/client/modePage";
     hydrateRoot(document, <Page />);`,
    "development",
  );
  const sheet = new ServerStyleSheet();
  const markup = renderToString(sheet.collectStyles(<Page />));
  // It runs while the page is parsed: before the first paint, and before any of the app's code.
  const firstPaint = 'window.firstPaint = getComputedStyle(document.querySelector("main")).backgroundColor';
  const html = `<!doctype html>${markup}`
    .replace("</head>", `${sheet.getStyleTags()}</head>`)
    .replace(
      "</body>",
      `<script nonce="${NONCE}">${firstPaint}</script><script nonce="${NONCE}" src="/app.js"></script></body>`,
    );
  const pages: Record<string, string> = {
    "/app.js": script,
    "/compact": html.replace("<html", '<html data-mode="compact"'),
    "/mismatch": html.replace("<output>", "<output>Not what the browser renders: "),
  };
  server = await serve((request, response) => {
    response.setHeader("Content-Security-Policy", `script-src 'nonce-${NONCE}'`);
    response.setHeader("Content-Type", request.url === "/app.js" ? "text/javascript" : "text/html");
    response.end(pages[request.url!] ?? html);
  });
});
afterAll(() => server.close());

async function visit(tab: Tab, { saved = undefined as string | undefined, path = "" } = {}) {
  if (saved) await tab.addInitScript((mode) => localStorage.setItem("sf-mode", mode), saved);
  await tab.goto(server.url + path);
  await expect.poll(() => tab.evaluate(() => !!probe.setMode)).toBe(true);
  return tab;
}

const setMode = (tab: Tab, mode: string) => tab.evaluate((next) => probe.setMode(next), mode);
const shown = (tab: Tab) =>
  tab
    .locator("main")
    .evaluate((main) => [
      main.textContent,
      getComputedStyle(main).backgroundColor,
      getComputedStyle(main).padding,
    ]);
const expectShown = (tab: Tab, ...expected: string[]) => expect.poll(() => shown(tab)).toEqual(expected);

test("a saved dark mode is dark at first paint, and hydrates with no warning", async () => {
  const tab = await visit(await openPage(), { saved: "dark" });
  expect(await tab.evaluate("firstPaint")).toBe(BLACK);
  expect(await tab.evaluate("getComputedStyle(document.body).colorScheme")).toBe("dark");
  await expectShown(tab, "dark: dark", BLACK, "4px");
});

test("a saved mode outlives a hydration error, after which React remounts <html>", async () => {
  const tab = await visit(await openPage(), { saved: "dark", path: "/mismatch" });
  await expectShown(tab, "dark: dark", BLACK, "4px");
  expect(takeWarnings()).toContainEqual(expect.stringContaining("Hydration failed"));
});

test("the script alone puts a saved mode back", async () => {
  const tab = await openPage();
  await tab.route("**/app.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await tab.addInitScript(() => localStorage.setItem("sf-mode", "dark"));
  await tab.goto(server.url);
  await tab.evaluate('document.documentElement.removeAttribute("data-mode")');
  await expectShown(tab, "system: light", BLACK, "4px");
});

test("with no axes, a mode that the page writes holds, unless the attribute was cleared first", async () => {
  const tab = await visit(await openPage(), { saved: "dark" });
  await expectShown(tab, "dark: dark", BLACK, "4px");
  await tab.evaluate('document.documentElement.dataset.mode = "light"');
  await expectShown(tab, "dark: dark", WHITE, "4px");
  await tab.evaluate(
    'delete document.documentElement.dataset.mode; document.documentElement.dataset.mode = "compact"',
  );
  await expectShown(tab, "dark: dark", BLACK, "4px");
});

test("with nothing saved it follows the system, live", async () => {
  const tab = await visit(await openPage({ colorScheme: "dark" }));
  await expectShown(tab, "system: dark", BLACK, "4px");
  await setMode(tab, "system compact");
  await expectShown(tab, "system compact: dark compact", BLACK, "2px");
  await tab.emulateMedia({ colorScheme: "light" });
  await expectShown(tab, "system compact: light compact", WHITE, "2px");
});

test("it follows the system with JavaScript off", async () => {
  const tab = await openPage({ colorScheme: "dark", javaScriptEnabled: false });
  await tab.goto(server.url);
  await expectShown(tab, "system: light", BLACK, "4px");
});

test("a choice beats the system, is saved as plain names, and follows across tabs", async () => {
  const first = await visit(await openPage({ colorScheme: "dark" }));
  const second = await visit(await first.context().newPage());
  await setMode(first, "light compact");
  await expectShown(second, "light compact: light compact", WHITE, "2px");
  expect(await first.evaluate("({ ...localStorage })")).toEqual({ "sf-mode": "light compact" });
  await first.evaluate("localStorage.clear()");
  await expectShown(second, "system: dark", BLACK, "4px");
});

test("the server's own mode holds until there is a choice", async () => {
  await expectShown(await visit(await openPage(), { path: "/compact" }), "compact: compact", WHITE, "2px");
});

test("blocked storage falls back quietly, and a choice still holds", async () => {
  const tab = await openPage();
  await tab.addInitScript(
    'Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })',
  );
  await expectShown(await visit(tab), "system: light", WHITE, "4px");
  await setMode(tab, "dark");
  await expectShown(tab, "dark: dark", BLACK, "4px");
});

test.each([
  ["sepia", "system: dark", BLACK, "4px"],
  ["sepia compact", "compact: compact", WHITE, "2px"],
])("the saved mode %j, which no longer exists, falls back quietly", async (saved, ...expected) => {
  const tab = await visit(await openPage({ colorScheme: "dark" }), { saved });
  expect(await tab.evaluate("firstPaint")).toBe(expected[1]);
  await expectShown(tab, ...expected);
});

test("an unknown mode warns and changes nothing", async () => {
  const tab = await visit(await openPage(), { saved: "dark" });
  await setMode(tab, "drak");
  await expectShown(tab, "dark: dark", BLACK, "4px");
  expect(takeWarnings()).toEqual([
    expect.stringContaining('setMode: "drak" is ignored. Use one of: "light", "dark"'),
  ]);
});

test("a switch re-renders no styled component and adds no rule", async () => {
  const tab = await visit(await openPage());
  const counts = () =>
    tab.evaluate(() => [
      probe.renders,
      [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).length,
    ]);
  const before = await counts();
  await setMode(tab, "dark compact");
  await expectShown(tab, "dark compact: dark compact", BLACK, "2px");
  expect(await counts()).toEqual(before);
  expect(Math.min(...before)).toBeGreaterThan(0);
});
