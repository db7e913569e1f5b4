import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { compile } from "tailwindcss";
import { expect, test } from "vitest";
import { withChromium } from "../../support/browser/chromium";
import { expectedTokens, inForce, NAMES, randomTheme, type Tokens } from "../../support/random/randomThemes";
import { enterFolder, writeFiles } from "../import/importer";
import { succeed, themeModule } from "./exporter";

const openPage = withChromium();
const TAILWIND = readFileSync(createRequire(import.meta.url).resolve("tailwindcss/index.css"), "utf8");

/** A page with Tailwind's own output for its classes, and the theme's stylesheet. */
async function pageOf(module: string, body: string, before = "") {
  writeFiles({ "a.ts": module });
  const [theme, sheet] = ["tailwind", "css"].map((format) => succeed(`export a.ts --format ${format}`));
  const classes = [...body.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names!.split(" "));
  const css = (await compile(`${before}${TAILWIND}\n${theme!.stdout}`)).build(classes);
  return {
    html: `<!doctype html><style>${css}</style><style>${sheet!.stdout}</style>${body}`,
    stderr: theme!.stderr,
  };
}

const READ = (properties: string[]) =>
  `[...document.querySelectorAll("p")].map((each) => ${JSON.stringify(properties)}.map((name) => getComputedStyle(each).getPropertyValue(name)))`;

test("a utility has its token's value in the nearest modes", async () => {
  enterFolder();
  const page = await openPage();
  const UTILITIES = {
    pt: "padding-top",
    pb: "padding-bottom",
    mt: "margin-top",
    mb: "margin-bottom",
    w: "width",
    h: "height",
  };
  const size = fc.integer({ min: 200, max: 999 });
  const themes = randomTheme((index) =>
    index
      ? fc.oneof(
          size,
          fc.nat(index - 1).map((target) => `{t${target}}`),
        )
      : size,
  );
  const spaced = (tokens: Tokens) =>
    JSON.parse(JSON.stringify({ spacing: tokens }).replace(/\{(t\d)\}/g, "{spacing.$1}"));
  const probe = `<p class="${Object.keys(UTILITIES)
    .map((name, index) => `${name}-${NAMES[index]}`)
    .join(" ")} box-content"></p>`;
  for (const { axes, base, modes, levels } of fc.sample(themes, { seed: 1, numRuns: 12 })) {
    const options = {
      axes,
      modes: Object.fromEntries(Object.entries(modes).map(([key, tokens]) => [key, spaced(tokens)])),
    };
    const body = levels.map((names) => `<div data-mode="${names.join(" ")}">${probe}`).join("");
    await page.setContent((await pageOf(themeModule(spaced(base), options), body)).html);
    const lists = Object.values(axes);
    expect(await page.evaluate(READ(Object.values(UTILITIES)))).toEqual(
      levels.map((_, depth) =>
        expectedTokens(lists, base, modes, inForce(lists, levels.slice(0, depth + 1))).map(
          (each) => `${each}px`,
        ),
      ),
    );
  }
});

test("each kind of token has its utilities, even with no prefix", async () => {
  enterFolder();
  const tokens = `{ color: { main: shades("#ff0000"), onMain: "blue" }, palette: { grey: { 100: "#010101" } }, space: { 0.5: 2 }, control: { height: "30px" },
    radii: { DEFAULT: 3, md: 5 }, font: { body: "Lora, serif", size: { big: 21 }, weight: { firm: 650 } }, lineHeights: { airy: 2 }, shadow: { low: "0 1px red" },
    text: { note: { fontSize: 11, lineHeight: "13px" } }, zIndex: { top: 9 }, breakpoints: { phone: 100, wall: "@media (min-width: 9000px)", print: "@media print" }, opacity: { half: 0.5 },
    duration: { slow: "2s" }, curve: { soft: "ease-in" }, borderWidth: { thick: 7 }, maxWidth: { page: "90px" }, blur: { far: 6 }, grid: "1fr 2fr" }`;
  const cases = {
    "bg-main": ["background-color", "rgb(255, 0, 0)"],
    "bg-main-dark/50": ["background-color", expect.stringMatching(/^oklab\(0\.53.* \/ 0\.5\)$/)],
    "text-on-main": ["color", "rgb(0, 0, 255)"],
    "border-palette-grey-100": ["border-top-color", "rgb(1, 1, 1)"],
    "-mt-0.5": ["margin-top", "-2px"],
    "h-control-height": ["height", "30px"],
    rounded: ["border-radius", "3px"],
    "rounded-md": ["border-radius", "5px"],
    "font-body": ["font-family", "Lora, serif"],
    "text-big": ["font-size", "21px"],
    "font-firm": ["font-weight", "650"],
    "leading-airy": ["line-height", "32px"],
    "shadow-low": ["box-shadow", expect.stringContaining("rgb(255, 0, 0) 0px 1px")],
    "text-note": ["line-height", "13px"],
    "bg-main/half": ["background-color", expect.stringMatching(/ \/ 0\.5\)$/)],
    "opacity-half": ["opacity", "0.5"],
    "duration-slow": ["transition-duration", "2s"],
    "ease-curve-soft": ["transition-timing-function", "ease-in"],
    "border-thick": ["border-top-width", "7px"],
    "max-w-page": ["max-width", "90px"],
    "blur-far": ["filter", "blur(6px)"],
    "z-top": ["z-index", "9"],
    "phone:order-1 wall:order-2": ["order", "1"],
  };
  const body = Object.keys(cases)
    .map((name) => `<p class="${name}"></p>`)
    .join("");
  const { html, stderr } = await pageOf(themeModule(tokens, { prefix: "" }), body);
  const page = await openPage();
  await page.setContent(html);
  const read = (await page.evaluate(READ(Object.values(cases).map(([property]) => property)))) as string[][];
  expect(read.map((values, index) => values[index])).toEqual(Object.values(cases).map(([, value]) => value));
  expect(stderr).toContain('no utility takes is left out ("breakpoints.print", "grid")');
});

test.each([
  { modes: { dark: {} } },
  { modes: { dark: {} }, colorScheme: false },
  { axes: { scheme: ["light", "dark"], brand: ["acme", "globex"] } },
])("dark: follows the system and the islands of %j", async (options) => {
  enterFolder();
  const probe = '<p class="dark:order-1"></p>';
  const { html } = await pageOf(
    themeModule({ a: 1 }, options),
    `${probe}<div data-mode="dark">${probe}<div data-mode="light">${probe}`,
  );
  for (const [colorScheme, onPage] of [
    ["light", "0"],
    ["dark", "1"],
  ] as const) {
    const page = await openPage({ colorScheme });
    await page.setContent(html);
    expect(await page.evaluate(READ(["order"]))).toEqual([[onPage], ["1"], ["0"]]);
  }
});

test("in the manual's order of layers, a utility beats a component, and the reset doesn't", async () => {
  enterFolder();
  const [order] = /@layer theme.*;/.exec(
    readFileSync(new URL("../../../docs/export.md", import.meta.url), "utf8"),
  )!;
  const component = "<style>@layer ui { .button { padding: 7px; } }</style>";
  const page = await openPage();
  await page.setContent(
    (await pageOf(themeModule({ spacing: { md: 3 } }), `${component}<p class="button pt-md"></p>`, order))
      .html,
  );
  expect(await page.evaluate(READ(["padding-top", "padding-left"]))).toEqual([["3px", "7px"]]);
});
