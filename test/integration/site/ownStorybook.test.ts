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
  const colorOf = (text: string) =>
    preview
      .getByText(text, { exact: true })
      .first()
      .evaluate((each) => getComputedStyle(each).color);
  expect([await colorOf("0"), await colorOf("Pinned")]).toEqual(["rgb(0, 0, 0)", "rgb(255, 255, 255)"]);
  for (const toggle of await preview.locator(".docblock-code-toggle").all()) await toggle.click();
  const blocks = preview.locator("pre.prismjs");
  await blocks.nth(3).waitFor();
  const snippets = await blocks.allTextContents();
  expect(snippets.slice(1)).toEqual([
    expect.stringMatching(
      /^import { Tag } from "@acme\/tags";\n.*\n\nfunction Counter\(\) {[^]*}\n\n<Counter \/>$/,
    ),
    expect.stringMatching(/ = { size: "lg" };\n\nfunction Example\(\) {\n {2}const \[count, setCount\]/),
    expect.stringContaining("onClick={(event) => event.preventDefault()}"),
  ]);
  project.write(
    Object.fromEntries(
      snippets.map((code, place) => [`pasted${place}.tsx`, code.replace("@acme/tags", "./Tag")]),
    ),
  );
  expect(await project.run("npx tsc")).toBe("");

  await page.locator("#storybook-explorer-searchfield").fill("whole sentence");
  await page.getByRole("region", { name: "In the text" }).getByRole("button").click();
  await expect.poll(() => page.url()).toMatch(/guide--docs.*#wording$/);

  // A page with no story has the toolbar's mode and the tokens' descriptions too.
  await page.goto(`${site.url}/index.html?path=/docs/guide--docs&globals=mode:dark`);
  await preview.getByText("For all text.").waitFor();
  const brightness = (property: "color" | "backgroundColor", selector: string) =>
    preview
      .locator(selector)
      .first()
      .evaluate((each, name) => Number(/\d+/.exec(getComputedStyle(each)[name])![0]), property);
  await expect.poll(() => brightness("backgroundColor", ".sbdocs-wrapper")).toBeLessThan(60);
  expect(await brightness("color", "[scope=row]")).toBeGreaterThan(180);
  // Storybook's own manager warns of its own deprecations.
  expect(takeWarnings().filter((warning) => !warning.includes("Storybook 11"))).toEqual([]);
});
