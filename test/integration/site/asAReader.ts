import type { Page } from "playwright";
import { expect } from "vitest";

const SOON = { timeout: 30_000 };

/** The whole site, with its sidebar and toolbar, as a reader uses it. */
export async function visit(page: Page, url: string) {
  await page.goto(url);
  const preview = page.frameLocator("#storybook-preview-iframe");
  await preview.locator("#storybook-docs h1").first().waitFor();
  const inPreview = <Result>(read: () => Result) => preview.locator("html").evaluate(read);
  const field = page.locator("#storybook-explorer-searchfield");

  async function distanceTo(section: string) {
    return preview
      .locator(`[id="${section}"]`)
      .first()
      .evaluate((heading) => {
        const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
        const { top } = heading.getBoundingClientRect();
        return isAtEnd && top > 0 && top < innerHeight ? 0 : Math.abs(top);
      });
  }

  return {
    preview,
    field,
    scrollY: () => inPreview(() => scrollY),
    modes: () => inPreview(() => document.documentElement.dataset.mode),
    address: () => page.url().slice(page.url().indexOf("?")),
    async choose(axis: string, mode: string) {
      await page.getByRole("button", { name: new RegExp(`The theme's ${axis}`) }).click();
      await page.getByRole("option", { name: mode }).click();
      await expect.poll(this.modes, SOON).toContain(mode);
    },
    /** The heading must be at the top, and still be there once all that is above it has been drawn. */
    async expectToBeAt(section: string) {
      await expect.poll(() => distanceTo(section), SOON).toBeLessThan(24);
      await preview.locator(".docs-story .sb-loader").first().waitFor({ state: "detached" });
      await page.waitForTimeout(700);
      expect(await distanceTo(section), section).toBeLessThan(24);
    },
    async search(query: string) {
      await field.fill(query);
      await page.locator("#styled-foundry-hits").waitFor();
      return {
        names: await page.locator(".search-result-item").allInnerTexts(),
        texts: await page.locator("#styled-foundry-hits button").allInnerTexts(),
      };
    },
  };
}
