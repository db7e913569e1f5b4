import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright";
import type { Section } from "../../../src/addon/facts/sections";
import { serveFolder } from "./serve";

export interface Entry {
  id: string;
  type: "docs" | "story";
  title: string;
  importPath: string;
  tags: string[];
  anchors?: Section[];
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

  /** Goes from one docs page to another as the sidebar does, which is much quicker than a new load. */
  async function turnTo(page: Page, { id }: Pick<Entry, "id">) {
    await page.evaluate(
      `__STORYBOOK_ADDONS_CHANNEL__.emit("setCurrentStory", { storyId: "${id}", viewMode: "docs" })`,
    );
    await page.waitForFunction(
      `__STORYBOOK_ADDONS_CHANNEL__.last("docsRendered")[0] === "${id}" && !document.querySelector(".docs-story .sb-loader")`,
    );
  }
  return { ...server, entries, open, turnTo };
}
