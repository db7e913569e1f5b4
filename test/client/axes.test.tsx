import type { Page as Tab } from "playwright";
import { defineTheme } from "styled-foundry";
import { renderWithStyles } from "styled-foundry/server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { withChromium } from "../support/browser/chromium";
import { serve } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";
import { Page } from "./axesPage";

declare const probe: { renders: number; setMode: (mode: unknown) => void };

const openPage = withChromium();
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const script = await bundle(
    `import { hydrateRoot } from "react-dom/client";
     import { Page } from "./test/client/axesPage";
     hydrateRoot(document, <Page />);`,
    "development",
  );
  const { html, styleTags } = renderWithStyles(<Page />);
  const scriptOnly = `<!doctype html>${html.replace("</head>", `${styleTags}</head>`)}`;
  const listed = defineTheme({ a: 1 }, { modes: { dark: {}, forest: {} } });
  const pages: Record<string, string> = {
    "/": scriptOnly.replace("</body>", '<script src="/app.js"></script></body>'),
    "/script-only": scriptOnly,
    "/sent-light": scriptOnly
      .replace('"forest"', '"light"')
      .replace("</body>", '<script src="/app.js"></script></body>'),
    "/no-axes": `<!doctype html><html data-mode="forest">${renderWithStyles(<listed.ModeScript />).html}`,
    "/blank": "<!doctype html>",
    "/app.js": script,
  };
  server = await serve((request, response) => {
    response.setHeader("Content-Type", request.url === "/app.js" ? "text/javascript" : "text/html");
    response.end(pages[request.url!]);
  });
});
afterAll(() => server.close());

async function visit(tab: Tab, path = "/", saved?: string) {
  if (saved) await tab.addInitScript((mode) => localStorage.setItem("sf-mode", mode), saved);
  await tab.goto(new URL(path, server.url).href);
  if (/^\/(sent|$)/.test(path)) await expect.poll(() => tab.evaluate(() => !!probe.setMode)).toBe(true);
  return tab;
}

const setMode = (tab: Tab, mode: unknown) => tab.evaluate((next) => probe.setMode(next), mode);
const saved = (tab: Tab) => tab.evaluate(() => localStorage.getItem("sf-mode"));
const expectSeen = (tab: Tab, look: string) =>
  expect
    .poll(() =>
      tab
        .locator("main")
        .evaluate((main) => getComputedStyle(main).getPropertyValue("--seen").trim().replace(/\s+/g, " ")),
    )
    .toBe(look);
const expectHook = (tab: Tab, text: string) =>
  expect.poll(() => tab.locator("output").textContent()).toBe(text);

test.each([
  ["dark", "forest dark thin"],
  ["system acme", "acme light thin"],
  ["sepia strong", "forest light thick"],
])(
  "the saved %j joins the server's brand, with the script alone and after hydration",
  async (choice, look) => {
    await expectSeen(await visit(await openPage(), "/script-only", choice), look);
    await expectSeen(await visit(await openPage(), "/", choice), look);
  },
);

test("each axis follows its query with JavaScript off", async () => {
  const tab = await openPage({ colorScheme: "dark", contrast: "more", javaScriptEnabled: false });
  await expectSeen(await visit(tab, "/script-only"), "forest dark thick");
});

test("a choice covers only its axes, and system hands one back to its query", async () => {
  const tab = await visit(await openPage({ contrast: "more" }));
  await expectHook(tab, "system,forest,system: light,forest,strong");
  await setMode(tab, { scheme: "dark" });
  await setMode(tab, { contrast: "normal" });
  await expectHook(tab, "dark,forest,normal: dark,forest,normal");
  await expectSeen(tab, "forest dark thin");
  expect(await saved(tab)).toBe("dark normal");

  await setMode(tab, { contrast: "system" });
  await expectSeen(tab, "forest dark thick");
  await tab.emulateMedia({ contrast: "no-preference" });
  await expectHook(tab, "dark,forest,system: dark,forest,normal");
  expect(await saved(tab)).toBe("dark system:contrast");
});

test("a choice of the system beats the server's mode, also after a reload, and null gives that back", async () => {
  const tab = await visit(await openPage({ colorScheme: "dark" }), "/sent-light");
  await setMode(tab, { scheme: "system" });
  await visit(tab, "/sent-light");
  await expectSeen(tab, "acme dark thin");
  await setMode(tab, { scheme: null });
  await expectHook(tab, "light,acme,system: light,acme,normal");
  expect(await saved(tab)).toBeNull();
});

test("a list is the whole choice", async () => {
  const tab = await visit(await openPage(), "/", "acme strong");
  await setMode(tab, "dark");
  await expectSeen(tab, "forest dark thin");
});

test.each([
  ["/script-only", "forest dark"],
  ["/no-axes", "dark"],
])("on %s, a choice that another tab clears is undone", async (path, chosen) => {
  const first = await visit(await openPage(), path);
  const second = await visit(await first.context().newPage(), path);
  const attribute = () => second.locator("html").getAttribute("data-mode");
  for (const clear of ["localStorage.clear()", 'localStorage.removeItem("sf-mode")']) {
    await first.evaluate('localStorage.setItem("sf-mode", "dark")');
    await expect.poll(attribute).toBe(chosen);
    await first.evaluate(clear);
    await expect.poll(attribute).toBe("forest");
  }
});

test.each(["/", "/script-only"])(
  "on %s, the choice stays when the page changes its own brand",
  async (path) => {
    const tab = await visit(await openPage(), path, "dark");
    await tab.evaluate('document.documentElement.dataset.mode = "acme"');
    await expectSeen(tab, "acme dark thin");
  },
);

test("a switch of any axis re-renders no styled component and adds no rule", async () => {
  const tab = await visit(await openPage());
  const counts = () =>
    tab.evaluate(() => [
      probe.renders,
      [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).length,
    ]);
  const before = await counts();
  for (const choice of [{ scheme: "dark" }, { brand: "acme" }, { contrast: "strong" }])
    await setMode(tab, choice);
  await expectSeen(tab, "acme dark thick");
  expect(await counts()).toEqual(before);
  expect(Math.min(...before)).toBeGreaterThan(0);
});

test("a mode of another axis warns and changes nothing", async () => {
  const tab = await visit(await openPage());
  await setMode(tab, { scheme: "dark", brand: "strong" });
  await expectSeen(tab, "forest light thin");
  expect(takeWarnings()).toEqual([expect.stringContaining('For brand: Use one of: "acme", "forest"')]);
});

test.each(["ModeScript", "useMode"])("two themes on one attribute settle, with %s", async (reader) => {
  const script = await bundle(
    `import { createRoot } from "react-dom/client";
     import { defineTheme } from "styled-foundry";
     import { useMode } from "styled-foundry/client";
     const axes = { scheme: ["light", "dark"] };
     const themes = ["one", "two"].map((prefix) => defineTheme({}, { axes, prefix }));
     localStorage.setItem("two-mode", "dark");
     // The count ends a quarrel, which would otherwise freeze the tab.
     window.writes = 0;
     const root = document.documentElement;
     root.setAttribute = (...args) => ++writes < 50 && Element.prototype.setAttribute.apply(root, args);
     const Reader = () => void themes.map(useMode);
     if (${reader === "useMode"}) createRoot(document.createElement("div")).render(<Reader />);
     else for (const { ModeScript } of themes) (0, eval)(ModeScript({}).props.dangerouslySetInnerHTML.__html);`,
    "development",
  );
  const tab = await visit(await openPage(), "/blank");
  await tab.addScriptTag({ content: script });
  await tab.waitForFunction("writes > 0");
  expect(await tab.evaluate("[writes, document.documentElement.dataset.mode]")).toEqual([1, "dark"]);
});
