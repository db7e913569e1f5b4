import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright";
import { serveFolder } from "./serve";

export interface Entry {
  id: string;
  type: "docs" | "story";
  tags: string[];
}

/** Serves a built Storybook. */
export async function serveSite(folder: string) {
  const server = await serveFolder(folder);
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
