import { chromium, type Browser, type BrowserContextOptions } from "playwright";
import { afterAll, beforeAll, inject, onTestFinished } from "vitest";
import { launchChromium } from "../../../scripts/chromium";
import { warnings } from "../warnings";

/** Gives a test file the shared Chromium, or one of its own if it has arguments. A page's warnings and errors fail the test, as Node's do. */
export function withChromium(args?: string[]) {
  let browser: Browser;
  beforeAll(async () => {
    const endpoint = inject("chromiumEndpoint");
    browser = await (endpoint && !args ? chromium.connect(endpoint) : launchChromium(args));
  });
  afterAll(() => browser.close());

  return async function openPage(options?: BrowserContextOptions) {
    const context = await browser.newContext(options);
    onTestFinished(() => context.close());
    context.on("weberror", (error) => warnings.push(error.error().message));
    context.on("console", (message) => {
      if (["warning", "error"].includes(message.type())) warnings.push(message.text());
    });
    return context.newPage();
  };
}
