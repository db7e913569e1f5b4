import type { Page } from "playwright";
import { PROPERTIES } from "../random/randomPrograms";
import { forceStates, readElements } from "./readPage";

/** Every element of a random app, once it has loaded its chunks: narrow, wide, and then with some elements hovered. */
export async function readApp(page: Page, url: string) {
  await page.goto(url);
  await page.waitForFunction("window.isReady");
  await page.waitForLoadState("networkidle");
  const lines: string[] = [];
  for (const width of [599, 600]) {
    await page.setViewportSize({ width, height: 400 });
    lines.push(...(await readElements(page, PROPERTIES)));
  }
  await forceStates(page, "[data-on]");
  return [...lines, ...(await readElements(page, PROPERTIES))];
}
