import { expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { withChromium } from "../support/browser/chromium";

const openPage = withChromium();

test.each(["development", "production"] as const)(
  "frames and shadow roots keep their styles inside, in %s",
  async (mode) => {
    const page = await openPage();
    await page.setContent("<!doctype html><main></main>");
    await page.addScriptTag({
      content: await bundle('import { start } from "./test/client/framesPage"; start();', mode),
    });

    // For each host: the context's text, then what a mode, another mode, a global style and keyframes set.
    const expectInside = (expected: Record<string, string>) =>
      expect
        .poll(() =>
          page.$$eval("[id]", (hosts) =>
            Object.fromEntries(
              hosts.map((host) => {
                const text = (host.shadowRoot ?? (host as HTMLIFrameElement).contentDocument!).querySelector(
                  "p",
                );
                const style = text && getComputedStyle(text);
                return [
                  host.id,
                  [text?.textContent, style?.order, style?.zIndex, style?.flexGrow, style?.flexShrink].join(
                    " ",
                  ),
                ];
              }),
            ),
          ),
        )
        .toEqual(expected);

    const light = "carried 1 1 3 4";
    await expectInside({ a: light, b: light, c: light, d: "carried 1 2 3 4" });

    const dark = { a: "carried 2 1 3 4", b: "carried 2 1 3 4", c: light, d: "carried 2 2 3 4" };
    await page.emulateMedia({ colorScheme: "dark" });
    await expectInside(dark);
    await page.emulateMedia({ colorScheme: "light" });
    await page.evaluate('document.documentElement.dataset.mode = "dark"');
    await expectInside(dark);

    for (const state of ["{ generation: 1 }", "{ generation: 1, isReversed: true }"]) {
      await page.evaluate(`setState(${state}), new Promise((done) => setTimeout(done, 100))`);
      await expectInside(dark);
    }
    await page.evaluate("setState({ generation: 1, isHalved: true })");
    await expectInside({ a: dark.a, b: dark.b });

    await page.locator("#b p").click();
    expect(await page.evaluate("clicks")).toBe(1);
    expect(await page.evaluate('document.querySelector("iframe").contentDocument.compatMode')).toBe(
      "CSS1Compat",
    );
    expect(
      await page.evaluate("[...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).length"),
    ).toBe(0);
  },
);
