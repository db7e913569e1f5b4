import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../support/bundle";
import { withChromium } from "../support/browser/chromium";
import { serve } from "../support/browser/serve";
import { Content, SuspensePage } from "./suspensePage";

const openPage = withChromium();

test.each([
  ["development", "dark", "light", "dark: dark"],
  ["production", "dark", "light", "dark: dark"],
  ["production", "", "dark", "system: dark"],
  ["development", "", "light", "system: light"],
] as const)(
  "a boundary below the hook keeps the server's HTML in %s, with %j saved and a %s system",
  async (build, saved, colorScheme, expected) => {
    const server = await serve((_, response) => {
      response.setHeader("Content-Type", "text/html");
      response.end(`<!doctype html><main>${renderToString(<SuspensePage Body={Content} />)}</main>`);
    });
    onTestFinished(server.close);
    const page = await openPage({ colorScheme });
    await page.goto(server.url);
    await page.evaluate(
      `localStorage.setItem("sf-mode", "${saved}"); window.original = document.querySelector("p")`,
    );
    await page.addScriptTag({
      content: await bundle(
        `import { hydrateRoot } from "react-dom/client";
         import { LazyContent, SuspensePage } from "./test/client/suspensePage";
         hydrateRoot(document.querySelector("main"), <SuspensePage Body={LazyContent} />);`,
        build,
      ),
    });
    await page.waitForFunction("window.setMode && window.load");
    await page.evaluate("new Promise((done) => requestIdleCallback(done))");
    expect(await page.locator("p").allTextContents()).toEqual(["content"]);
    expect(await page.locator("html").getAttribute("data-mode")).toBe(saved || null);

    await page.evaluate("load()");
    await expect.poll(() => page.textContent("output")).toBe(expected);
    expect(await page.evaluate("original.isConnected")).toBe(true);

    // After hydration the hook follows the store, and a new reader has the choice in its first render.
    await page.evaluate('setMode("dark compact"), setOpen(true)');
    expect(await page.textContent("samp")).toBe("dark compact");
    expect(await page.textContent("output")).toBe("dark compact: dark compact");
  },
);
