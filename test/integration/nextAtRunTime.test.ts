import { spawn } from "node:child_process";
import type { Page } from "playwright";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { ENVIRONMENT, install, type Consumer } from "./setup/consumer";
import { styleOf } from "./setup/processes";

const LIGHT = "rgb(249, 249, 251)";
const DARK = "rgb(17, 17, 19)";
const GLOBEX_LIGHT = "rgb(244, 251, 247)";
const GLOBEX_DARK = "rgb(14, 21, 18)";
const openPage = withChromium();
let app: Consumer;

beforeAll(async () => {
  app = await install("examples/next-run-time");
  await app.run("npm run build");
});

function start(command: string) {
  const server = spawn(
    process.execPath,
    ["node_modules/next/dist/bin/next", command, "-H", "127.0.0.1", "-p", "0"],
    { cwd: app.folder, env: ENVIRONMENT },
  );
  const url = new Promise<string>((resolve, reject) => {
    let output = "";
    server.stdout.on("data", (chunk) => {
      output += chunk;
      if (output.includes("Ready")) resolve(/http:\/\/127\S+/.exec(output)![0]);
    });
    server.on("exit", () => reject(new Error(output)));
  });
  return { url, stop: () => server.kill() };
}

async function saveDarkAndWatchPaints(page: Page) {
  await page.addInitScript(() => {
    localStorage.setItem("sf-mode", "dark");
    const backgrounds = new Set<string>();
    Object.assign(window, { backgrounds });
    // Each frame is looked at just before it is painted.
    (function look() {
      if (document.querySelector("main")) backgrounds.add(getComputedStyle(document.body).backgroundColor);
      requestAnimationFrame(look);
    })();
  });
}

const countRules = (page: Page) =>
  page.evaluate(() => [...document.styleSheets].reduce((sum, sheet) => sum + sheet.cssRules.length, 0));

// Only the development build warns of a mismatched attribute, so both are run.
describe.each(["start", "dev"])("next %s", (command) => {
  let url: string;
  let stop: () => void;
  beforeAll(async () => {
    const server = start(command);
    stop = server.stop;
    url = await server.url;
  });
  afterAll(() => stop());

  test.each(["/", "/classic"])(
    "%s is dark at first paint, hydrates with no warning, and switches",
    async (path) => {
      const page = await openPage();
      await saveDarkAndWatchPaints(page);
      await page.goto(url + path);
      await page.getByRole("button", { name: "dark", pressed: true }).waitFor();
      expect(await page.evaluate("[...backgrounds]")).toEqual([DARK]);

      await page.getByText("Clicked 0 times").click();
      await page.getByText("Clicked 1 times").waitFor();
      expect(await styleOf(page, "text=Clicked", "font-variant-numeric")).toBe("tabular-nums");
      await page.getByRole("button", { name: "light" }).click();
      expect(await styleOf(page, "body", "background-color")).toBe(LIGHT);
    },
  );

  test.each(["/", "/classic"])(
    "%s first paints the server's brand with the saved scheme, and no switch adds a rule",
    async (path) => {
      const page = await openPage();
      await page.context().addCookies([{ name: "tenant", value: "globex", url }]);
      await saveDarkAndWatchPaints(page);
      await page.goto(url + path);
      await page.getByRole("button", { name: "globex", pressed: true }).waitFor();
      await page.getByText("Clicked 0 times").click();
      await page.getByText("Clicked 1 times").waitFor();
      expect(await page.evaluate("[...backgrounds]")).toEqual([GLOBEX_DARK]);

      const rules = await countRules(page);
      for (const [name, background] of [
        ["light", GLOBEX_LIGHT],
        ["acme", LIGHT],
        ["dark", DARK],
        ["globex", GLOBEX_DARK],
      ]) {
        await page.getByRole("button", { name }).click();
        await page.getByRole("button", { name, pressed: true }).waitFor();
        expect([await styleOf(page, "body", "background-color"), await countRules(page)]).toEqual([
          background,
          rules,
        ]);
      }
    },
  );

  if (command === "dev") return;

  test.each(["/", "/classic"])("%s has the server's brand with JavaScript off", async (path) => {
    const page = await openPage({ javaScriptEnabled: false, colorScheme: "dark" });
    await page.context().addCookies([{ name: "tenant", value: "globex", url }]);
    await page.goto(url + path);
    expect(await styleOf(page, "body", "background-color")).toBe(GLOBEX_DARK);
  });

  test.each(["/", "/classic"])("%s is styled with JavaScript off, icons too", async (path) => {
    const page = await openPage({ javaScriptEnabled: false, colorScheme: "dark" });
    const fonts: string[] = [];
    page.on(
      "response",
      (response) => response.ok() && response.url().includes(".woff") && fonts.push(response.url()),
    );
    await page.goto(url + path);
    expect(await styleOf(page, "body", "background-color")).toBe(DARK);
    expect(await styleOf(page, "section", "padding")).toBe("24px");
    expect(await styleOf(page, "header button", "padding")).toBe("8px 16px");
    await expect.poll(() => fonts.join()).toContain("bootstrap-icons");
  });

  test.each([true, false])(
    "Server Components have their tokens, restyles and spacing, with JavaScript %s",
    async (javaScriptEnabled) => {
      const page = await openPage({ javaScriptEnabled });
      await page.goto(url, { waitUntil: "networkidle" });
      expect(await styleOf(page, "section p", "color")).toBe("rgb(96, 100, 108)");
      expect(await styleOf(page, "text=A pill", "border-radius")).toBe("999px");
      const boxes = await page.$$eval("#cards > section", (cards) =>
        cards.map((card) => card.getBoundingClientRect().toJSON()),
      );
      expect(boxes.slice(1).map((box, index) => Math.round(box.left - boxes[index].right))).toEqual([24, 24]);
      expect(await page.locator("#cards > style").count()).toBeGreaterThan(1);
      // The layout's reset gives a paragraph no margin.
      expect(await styleOf(page, "p[role=status]", "margin-top")).toBe("8px");
      const steps = await page.$$eval("ol > li", (items) =>
        items.map((item) => `${getComputedStyle(item).fontWeight} ${getComputedStyle(item).marginTop}`),
      );
      expect(steps).toEqual(["700 0px", "400 4px"]);
    },
  );

  test("the slow card is streamed after the page, with its styles", async () => {
    const html = await (await fetch(url)).text();
    expect(html).toMatch(/Loading….*<\/main>.*tabular-nums.*Streamed/s);
    const page = await openPage();
    await page.goto(url);
    expect(await styleOf(page, "main >> text=300 ms", "color")).toBe("rgb(58, 91, 199)");
  });
});
