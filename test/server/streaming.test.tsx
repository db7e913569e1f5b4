import { setTimeout as delay } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { streamPage } from "../../stories/extracted/streamingServer";
import { withChromium } from "../support/browser/chromium";
import { serve } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";
import { StreamedPage } from "./recipePages";
import { computed, serveRecipe } from "./serveRecipe";

const openPage = withChromium();

function slowData() {
  let release!: () => void;
  const data = new Promise<string>((resolve) => (release = () => resolve("loaded")));
  return { data, release };
}

test.each([
  ["development", "hydrates"],
  ["production", "hydrates"],
  ["production", "has no app script"],
] as const)("the shell comes first, and each piece is styled, in a %s page that %s", async (mode, script) => {
  const { data, release } = slowData();
  const url = await serveRecipe("<pages.StreamedPage />", mode, (response) =>
    streamPage(response, <StreamedPage data={data} />),
  );
  const page = await openPage({ colorScheme: "dark" });
  if (script !== "hydrates") await page.route("**/app.js", (route) => route.fulfill({ body: "" }));
  await page.goto(url, { waitUntil: "commit" });
  if (script === "hydrates") await page.waitForSelector("#hydrated");
  expect(await computed(page, "#first", "order", "background-color")).toBe("1 rgb(24, 25, 27)");
  expect([await page.locator("#fallback").count(), await page.locator("#slow").count()]).toEqual([1, 0]);

  release();
  await page.waitForSelector("main #slow");
  await page.waitForLoadState();
  expect(await computed(page, "#slow", "order", "background-color")).toBe("2 rgb(24, 25, 27)");
  expect(await page.evaluate("document.compatMode")).toBe("CSS1Compat");
});

test("on a slow connection, no style tag lands inside another tag", async () => {
  const server = await serve((_, response) => {
    // A corked socket takes nothing, as a slow one does.
    response.cork();
    streamPage(response, <StreamedPage rows={500} data={delay(100, "loaded")} />);
    setTimeout(() => response.uncork(), 400);
  });
  onTestFinished(server.close);
  const html = await (await fetch(server.url)).text();
  expect(html.match(/<i title="x{500}"><\/i>/g)).toHaveLength(500);
  expect(html).toMatch(/<style[^>]*>[^<]*order:2[^<]*<\/style><div hidden/);
});

test("a shell that throws gives a 500", async () => {
  const Broken = () => {
    throw new Error("broken");
  };
  const server = await serve((_, response) => streamPage(response, <Broken />));
  onTestFinished(server.close);
  expect((await fetch(server.url)).status).toBe(500);
  expect(takeWarnings()).toEqual([expect.stringContaining("broken")]);
});

test("a visitor who leaves stops the render", async () => {
  const server = await serve((_, response) => streamPage(response, <StreamedPage data={slowData().data} />));
  onTestFinished(server.close);
  await (await fetch(server.url)).body!.cancel();
  await expect.poll(takeWarnings).toEqual([expect.stringContaining("aborted")]);
});
