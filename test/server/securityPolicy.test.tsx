import type { ServerResponse } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { sendPage } from "../../stories/extracted/strictServer";
import { withChromium } from "../support/browser/chromium";
import { serve } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";
import { InlinePage, StrictPage } from "./recipePages";
import { computed, serveRecipe } from "./serveRecipe";

// A violation is an error in the console, which fails the test.
const openPage = withChromium();
const DARK = "rgb(24, 25, 27)";

async function visit(url: string) {
  const page = await openPage();
  await page.addInitScript('localStorage.setItem("acme-mode", "dark")');
  await page.goto(url);
  return page;
}

test.each(["development", "production"] as const)(
  "every style applies, with no violation, in %s",
  async (mode) => {
    const page = await visit(
      await serveRecipe("<pages.StrictPage />", mode, (response) => sendPage(response, <StrictPage />)),
    );
    expect(await computed(page, "#later", "order", "background-color")).toBe(`2 ${DARK}`);
    expect(await computed(page, "#first", "order", "background-color")).toBe(`1 ${DARK}`);
    expect(await computed(page.frameLocator("iframe"), "#framed", "order", "background-color")).toBe(
      `3 ${DARK}`,
    );
    expect(await computed(page, "#shadowed", "order", "background-color")).toBe(`4 ${DARK}`);
    expect(await computed(page, "#bar", "padding-left")).toBe("40px");
  },
);

test("the page is styled, in the saved mode, without the app's script", async () => {
  const server = await serve(({ url }, response) =>
    url === "/" ? sendPage(response, <StrictPage />) : response.end(),
  );
  onTestFinished(server.close);
  const page = await visit(server.url);
  expect(await computed(page, "#first", "order", "background-color")).toBe(`1 ${DARK}`);
});

test("without the meta tag, styled-components throws its error 17", async () => {
  const url = await serveRecipe("<pages.StrictPage />", "production", (response) => {
    const end = response.end.bind(response);
    response.end = ((html: string) => end(html.replace(/<meta.*?>/, ""))) as typeof end;
    sendPage(response, <StrictPage />);
  });
  expect(await (await visit(url)).locator("#hydrated").count()).toBe(0);
  expect(takeWarnings()).toContainEqual(expect.stringContaining("errors.md#17"));
});

async function visitInlinePage(prepare?: (response: ServerResponse) => void) {
  const url = await serveRecipe("<pages.InlinePage />", "production", (response) => {
    prepare?.(response);
    sendPage(response, <InlinePage />);
  });
  const page = await visit(url);
  await page.waitForSelector("#hydrated");
  return page;
}

test("a style attribute from the server is ignored, even after hydration", async () => {
  expect(await computed(await visitInlinePage(), "#bar", "padding-left")).toBe("0px");
  expect(takeWarnings()).toEqual([expect.stringContaining("inline style")]);
});

test("style-src-attr allows that attribute", async () => {
  const page = await visitInlinePage((response) => {
    const writeHead = response.writeHead.bind(response);
    response.writeHead = ((status: number, headers: Record<string, string>) => {
      headers["Content-Security-Policy"] += "; style-src-attr 'unsafe-inline'";
      return writeHead(status, headers);
    }) as typeof writeHead;
  });
  expect(await computed(page, "#bar", "padding-left")).toBe("40px");
});
