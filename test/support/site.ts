import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import type { Page } from "playwright";
import { serve } from "./serve";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface Entry {
  id: string;
  type: "docs" | "story";
  tags: string[];
}

/** Serves a built Storybook. */
export async function serveSite(folder: string) {
  const server = await serve((request, response) => {
    const file = join(folder, new URL(request.url!, "http://localhost").pathname);
    response.writeHead(existsSync(file) ? 200 : 404, {
      "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
    });
    response.end(existsSync(file) ? readFileSync(file) : "");
  });
  const entries: Entry[] = Object.values(
    JSON.parse(readFileSync(join(folder, "index.json"), "utf8")).entries,
  );

  /** Opens a story or a docs page, and waits until it has rendered, played and loaded its fonts. */
  async function open(page: Page, { id, type }: Pick<Entry, "id" | "type">, globals: Record<string, string>) {
    const pairs = Object.entries(globals).map((pair) => pair.join(":"));
    await page.goto(
      `${server.url}/iframe.html?id=${id}&viewMode=${type}&globals=${pairs.join(";")};a11y.manual:!true`,
    );
    const event = type === "docs" ? "docsRendered" : "storyFinished";
    await page.waitForFunction(
      `window.__STORYBOOK_ADDONS_CHANNEL__?.last("${event}") && !document.querySelector(".docs-story .sb-loader")`,
    );
    await page.evaluate("document.body.offsetWidth, document.fonts.ready");
  }
  return { ...server, entries, open };
}
