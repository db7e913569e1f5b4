import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { withChromium } from "../../support/browser/chromium";
import { serveSite } from "../../support/browser/site";
import { takeWarnings } from "../../support/warnings";
import { install } from "../setup/consumer";

const openPage = withChromium();

test("the Storybook helpers work in another project's Storybook", async () => {
  const project = await install("test/integration/fixtures/storybook");
  expect(await project.run("npx tsc")).toBe("");
  await project.run("npx storybook build --quiet");
  const site = await serveSite(join(project.folder, "storybook-static"));
  onTestFinished(site.close);

  const page = await openPage();
  await page.goto(`${site.url}/index.html?path=/story/tag--everything`);
  const preview = page.frameLocator("#storybook-preview-iframe");
  const style = () =>
    preview
      .locator("#subject")
      .evaluate((tag) => [getComputedStyle(tag).fontSize, getComputedStyle(tag).color]);
  expect(await style()).toEqual(["10px", "rgb(0, 0, 0)"]);
  expect(await preview.getByRole("rowheader").allTextContents()).toEqual([
    "size: sm",
    "size: lg",
    "ink",
    "paper",
    "ink on paper",
  ]);

  await page.locator("select[id$=size]").selectOption("lg");
  await page.getByRole("button", { name: /The theme's mode/ }).click();
  await page.getByRole("option", { name: "dark" }).click();
  await expect.poll(style, { timeout: 10_000 }).toEqual(["30px", "rgb(255, 255, 255)"]);
  await preview.getByText("For all text.").waitFor();

  await page.goto(`${site.url}/index.html?path=/docs/tag--docs`);
  await preview.getByText("One word about a thing.").waitFor();
  expect(await preview.locator(".docblock-argstable tbody tr").first().innerText()).toMatch(
    /^size\*\s+How tall it is/,
  );
  await preview.getByText("Show code").last().click();
  await expect
    .poll(() => preview.locator("pre.prismjs").last().textContent(), { timeout: 10_000 })
    .toMatch(
      /^import { Tag } from "@acme\/tags";\nimport { useState } from "react";\n\nfunction Counter\(\) {.*}\n\n<Counter \/>$/s,
    );

  await page.locator("#storybook-explorer-searchfield").fill("whole sentence");
  await page.getByRole("region", { name: "In the text" }).getByRole("button").click();
  await expect.poll(() => page.url()).toMatch(/guide--docs.*#wording$/);
  // Storybook's own manager warns of its own deprecations.
  expect(takeWarnings().filter((warning) => !warning.includes("Storybook 11"))).toEqual([]);
});
