import { copyFileSync, mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { bundle, runCommand, serve, withChromium } from "../harness";
import { readings } from "./program";
import savedModes from "./savedModes.json";
import * as tools from "./tools";

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const openPage = withChromium();

const DARK_INK = "rgb(238, 238, 238)";
const STYLES = {
  body: { "background-color": "rgb(24, 25, 27)", "color-scheme": "dark" },
  "#calm": {
    color: DARK_INK,
    padding: "4px 2px",
    margin: "-4px 0px",
    opacity: "0.5",
    order: "2",
    "border-radius": "6px",
  },
  "#link": { color: DARK_INK, padding: "0px" },
  "#submit": { padding: "6px", "font-weight": "700" },
  "#chip": { color: "rgb(128, 128, 128)", padding: "4px 2px" },
  "#rating": { order: "3" },
  "#card": { padding: "6px" },
  "#title": { "font-size": "20px", "line-height": "30px", margin: "0px" },
  "#bar": { width: "40px" },
  "#note": {
    color: DARK_INK,
    padding: "6px",
    top: "9px",
    position: "relative",
    "border-width": "3px",
    order: "5",
    "text-transform": "uppercase",
  },
  "#island": { color: "rgb(17, 17, 17)", padding: "8px", "border-width": "1px" },
  "#themed": { color: "rgb(0, 128, 128)", "letter-spacing": "2px", "font-weight": "600" },
  "#legacy": { color: "rgb(62, 99, 221)", order: "7", margin: "3px" },
  "#imported": { color: "rgb(158, 177, 255)", padding: "2px" },
  "#in-shadow": { color: DARK_INK },
};

test("the program hydrates in its saved modes, with its styles and attributes", async () => {
  const script = await bundle(
    `import { hydrateRoot } from "react-dom/client";
     import { App } from ${JSON.stringify(here("program"))};
     hydrateRoot(document.getElementById("app"), <App />);`,
    "development",
  );
  const server = await serve((_, response) =>
    response.setHeader("Content-Type", "text/html").end(tools.renderPage()),
  );
  onTestFinished(server.close);
  const page = await openPage({ viewport: { width: 800, height: 600 }, colorScheme: "dark" });
  await page.addInitScript((saved) => Object.assign(localStorage, saved), savedModes);
  await page.goto(server.url);
  expect(await page.getAttribute("html", "data-look")).toBe("dark compact");
  await page.addScriptTag({ content: script });
  await page.getByText("dark compact is dark compact").waitFor();

  for (const [selector, styles] of Object.entries(STYLES)) {
    const computed = await page
      .locator(selector)
      .evaluate(
        (element, names) => names.map((name) => [name, getComputedStyle(element).getPropertyValue(name)]),
        Object.keys(styles),
      );
    expect(Object.fromEntries(computed), selector).toEqual(styles);
  }
  const inFrame = page.frameLocator("iframe").locator("#in-frame");
  expect(await inFrame.evaluate((note) => getComputedStyle(note).color)).toBe(DARK_INK);

  const markup = await page.$$eval("#calm, #link, #submit, #titled, #rating, #themed", (elements) =>
    elements.map((element) => element.outerHTML.replace(/ class="[^"]*"/, "")),
  );
  expect(markup).toEqual([
    '<button id="calm" disabled=""></button>',
    '<a id="link" href="/"></a>',
    '<button id="submit" type="submit"></button>',
    '<b id="titled" title="About titled"></b>',
    '<i id="rating">lg</i>',
    '<p id="themed">color,tracking</p>',
  ]);

  await page.click("#switch");
  await page.getByText("system is dark").waitFor();
  expect(await page.evaluate(() => localStorage.getItem("app-mode"))).toBe("system");
});

test("the program reads the same values", () => {
  expect(readings).toEqual({
    ink: "var(--app-color-ink, #111111)",
    asText: "var(--app-spacing-1, 4px) var(--app-spacing-2, 8px)",
    variable: "var(--app-spacing-0_2e_5, 2px)",
    plain: ["#eeeeee", 6, "#0b5fff"],
    modeNames: ["light", "dark", "compact"],
    hasStylesheet: true,
    colors: ["#004ad7", "#3e80ff", "#3f3f3f", "#bfbfbf", "rgba(0,0,0,0.75)", "#7f007f", "navy"],
    statics: [
      ["tone", "size", "disabled"],
      { tone: ["calm", "loud"], size: ["sm", "lg"], disabled: [true] },
      { size: "sm" },
    ],
    split: [{ tone: "calm" }, { id: "a" }],
    slots: ["root", "title"],
    names: [".sf-Button", ".chip", ".sf-Card__title"],
    imported: [["light", "dark"], "#9eb1ff"],
    predicates: Array(5).fill("function"),
  });
});

test("its tools give the same results", () => {
  expect(tools.readings).toEqual({
    checks: {
      toHaveStyleRule: true,
      toNotHaveStyleRule: true,
      toHaveComponent: true,
      toHaveKeyframeRule: true,
    },
    adapters: ["function", "function", false],
    amp: "<style amp-custom>.a{top:0}</style>",
    contrast: [
      ["light", true],
      ["dark", true],
      ["compact", true],
    ],
    toolbar: ["light", ["light", "dark", "compact"], 1],
    control: [["sm", "lg"], '"sm"'],
    tables: [3, 4, 2],
  });
});

test("its command line still runs, and may overwrite the generated module", () => {
  const out = join(mkdtempSync(join(tmpdir(), "released-")), "generated.ts");
  copyFileSync(here("generated.ts"), out);
  const args = [
    "import",
    "--mode",
    `light=${here("tokens.json")}`,
    "--mode",
    `dark=${here("tokens.dark.json")}`,
  ];
  expect(runCommand([...args, "--out", out, "--format", "ts", "--strict"]).status).toBe(0);
  expect(runCommand([...args, "--out", out, "--check"]).status).toBe(0);
  expect(readFileSync(out, "utf8")).toMatch(/export const tokens = .*export const brand = defineTheme\(/s);
});
