import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { defineTheme } from "../../src";
import { withChromium } from "../support/browser/chromium";
import { install, type Consumer } from "./setup/consumer";

const openPage = withChromium();
let project: Consumer;
beforeAll(async () => void (project = await install("test/integration/fixtures/tokens")));

const shipped = (path: string) => project.read(`node_modules/${path}`);

/** Runs the packed command with no flags but the output's, and checks the manual's line against its summary. */
async function importWhole(name: string, input: string) {
  const log = await project.run(`npx styled-foundry import node_modules/${name}/${input} --out theme.json`);
  expect(log).not.toContain("left out");
  const [, count] = /(\d+) tokens, \d+ modes?/.exec(log)!;
  const row = readFileSync(join(ROOT, "docs/import.md"), "utf8")
    .split("\n")
    .find((line) => line.includes(`\`${name}\``));
  expect(row).toContain(`\`${input}\``);
  expect(row).toContain(` ${Number(count).toLocaleString("en")} `);
  const { tokens, ...options } = JSON.parse(project.read("theme.json"));
  return defineTheme(tokens, options).raw as (modes?: string) => Record<string, unknown>;
}

const leaves = (node: unknown, keys: string[] = []): [string[], string][] =>
  typeof node === "object"
    ? Object.entries(node!).flatMap(([key, child]) => leaves(child, [...keys, key]))
    : [[keys, String(node)]];

interface System {
  name: string;
  input: string;
  /** For each mode, the package's own CSS, and the root's attributes that turn it on. */
  css: Record<string, { files: string[]; attributes?: string; colorScheme?: "dark" }>;
  variable?: (keys: string[]) => string;
}

const PRIMER_SCHEMES = [
  ...["light", "light-colorblind", "light-tritanopia"],
  ...["dark", "dark-colorblind", "dark-tritanopia", "dark-dimmed"],
].flatMap((scheme) => [scheme, `${scheme}-high-contrast`]);

const PRIMER_SHARED = [
  ...["motion/motion", "size/size", "size/z-index", "typography/typography"].map((file) => `base/${file}`),
  ...["motion/motion", "spacing/space", "typography/typography"].map((file) => `functional/${file}`),
  ...["border", "breakpoints", "radius", "size", "size-coarse", "size-fine", "z-index"].map(
    (file) => `functional/size/${file}`,
  ),
];

function primerCss(scheme: string) {
  const [mode] = scheme.split("-");
  return {
    files: [...PRIMER_SHARED, `functional/themes/${scheme}`].map((file) => `dist/css/${file}.css`),
    attributes: `data-color-mode="${mode}" data-${mode}-theme="${scheme.replaceAll("-", "_")}"`,
  };
}

const SYSTEMS: System[] = [
  {
    name: "@amsterdam/design-system-tokens",
    input: "dist/index.json",
    css: { light: { files: ["dist/index.css"] } },
    variable: (keys) => keys.join("-").replace(/^(ams-color-.*)-default$/, "$1"),
  },
  {
    name: "@hashicorp/design-system-tokens",
    input: "dist/docs/products/tokens.json",
    css: { light: { files: ["dist/products/css/tokens.css"] } },
    variable: (keys) => ["token", ...keys].join("-"),
  },
  {
    name: "@metamask/design-tokens",
    input: "dist/styles.css",
    css: {
      light: { files: ["dist/styles.css"] },
      dark: { files: ["dist/styles.css"], attributes: 'class="dark"' },
    },
  },
  { name: "@mozilla-protocol/tokens", input: "tokens", css: { light: { files: ["dist/index.css"] } } },
  {
    name: "@primer/primitives",
    input: "dist/css",
    css: Object.fromEntries(PRIMER_SCHEMES.map((scheme) => [`${scheme} pointer-fine`, primerCss(scheme)])),
  },
  {
    name: "gestalt-design-tokens",
    input: "tokens/classic",
    css: {
      light: { files: ["dist/css/classic/variables.css"] },
      dark: { files: ["dist/css/classic/variables.css", "dist/css/classic/variables-dark.css"] },
    },
  },
  {
    name: "open-props",
    input: "open-props.min.css",
    css: {
      light: { files: ["open-props.min.css"] },
      dark: { files: ["open-props.min.css"], colorScheme: "dark" },
    },
  },
];

test.each(SYSTEMS)(
  "$name imports whole, with the values of its own CSS",
  async ({ name, input, css, variable }) => {
    const raw = await importWhole(name, input);
    for (const [mode, { files, attributes = "", colorScheme }] of Object.entries(css)) {
      const page = await openPage({ colorScheme });
      const sheets = files.map((file) => `<style>${shipped(`${name}/${file}`)}</style>`);
      await page.setContent(`<html ${attributes}>${sheets.join("")}<p></p></html>`);
      const values = leaves(raw(mode)).map(([keys, value]) => [
        `--${(variable?.(keys) ?? keys.join("-")).toLowerCase()}`,
        value,
      ]);
      const differences = await page.evaluate((all) => {
        const root = getComputedStyle(document.documentElement);
        const probe = document.querySelector("p")!;
        const normal = (given: string) => {
          // A variable can't hold these keywords. And Gestalt puts an alpha right after a var(), which a browser keeps apart.
          const value = given.replace(/^(inherit|initial)$|\/\*\*\//, "");
          if (!CSS.supports("color", value)) return value.replace(/["'\s]/g, "").replace(/\b0px/g, "0");
          // A colour has many spellings, so the browser is asked for its channels.
          probe.style.color = `color(from ${value} srgb r g b / alpha)`;
          return getComputedStyle(probe).color.replace(/[\d.]+/g, (share) =>
            String(Math.round(+share * 255)),
          );
        };
        const declared = new Map([...root].map((each) => [each.toLowerCase(), root.getPropertyValue(each)]));
        const imported = new Map(all as [string, string][]);
        return [...new Set([...declared.keys(), ...imported.keys()])]
          .filter(
            (each) =>
              each.startsWith("--") &&
              normal(declared.get(each) ?? "?") !== normal(imported.get(each) ?? "!"),
          )
          .map((each) => `${each}: ${imported.get(each)}, not ${declared.get(each)}`);
      }, values);
      expect(differences, mode).toEqual([]);
    }
  },
);

test("the summary follows a long module, where both go to one slow pipe", async () => {
  const command = "npx styled-foundry import node_modules/@adobe/spectrum-tokens/src";
  const oneAfterTheOther = await project.run(command);
  // The reader waits for the first byte, and then lets the pipe fill up.
  const piped = await project.run(`${command} 2>&1 | (dd bs=1 count=1 2>/dev/null; sleep 1; cat)`);
  expect(piped.indexOf("Detected")).toBe(oneAfterTheOther.indexOf("Detected"));
});

test("Spectrum imports whole, with the colours and lengths of its own built file", async () => {
  const raw = await importWhole("@adobe/spectrum-tokens", "src");
  expect([raw()["blue-100"], raw("dark")["blue-100"]]).toEqual(["rgb(245, 249, 255)", "rgb(14, 23, 63)"]);
  expect([raw()["component-height-100"], raw("mobile")["component-height-100"]]).toEqual(["32px", "40px"]);

  const built = Object.entries(JSON.parse(shipped("@adobe/spectrum-tokens/dist/json/variables.json")));
  for (const modes of ["light desktop", "dark desktop", "wireframe desktop", "light mobile", "dark mobile"]) {
    const valueOf = ({ sets, value }: { sets?: Record<string, object>; value?: unknown }): unknown =>
      sets ? valueOf(sets[modes.split(" ").find((mode) => mode in sets)!] ?? {}) : value;
    const expected = built
      .map(([name, token]) => [name, valueOf(token as object)])
      .filter(([, value]) => /^rgb|px$/.test(String(value)));
    expect(expected.length).toBeGreaterThan(2000);
    expect(raw(modes)).toMatchObject(Object.fromEntries(expected));
  }
});

// Each has a component's styles twice: with the grouped theme's helpers, and with the source's own variables.
const GROUPED = [
  {
    input: "node_modules/bootstrap/dist/css/bootstrap.css",
    modes: { light: "", dark: 'data-bs-theme="dark"' },
    helpers:
      'color: ${color("body.color")}; background: ${color("primary-rgb")}; border-radius: ${radius("lg")}; ${mediaQuery.min("md")} { box-shadow: ${shadow("sm")} }',
    own: "color: var(--bs-body-color); background: rgb(var(--bs-primary-rgb)); border-radius: var(--bs-border-radius-lg); box-shadow: var(--bs-box-shadow-sm)",
  },
  {
    input: "node_modules/@radix-ui/themes/tokens.css --axis accent-color=indigo",
    modes: {
      light: 'data-accent-color="indigo" data-radius="medium" data-scaling="100%"',
      "dark ruby 110": 'class="dark" data-accent-color="ruby" data-radius="medium" data-scaling="110%"',
    },
    helpers:
      'color: ${color("accent.11")}; background: ${color("gray.a3")}; border-radius: ${radius("3")}; padding: ${spacing(2, 4)}; box-shadow: ${shadow("2")}',
    own: "color: var(--accent-11); background: var(--gray-a3); border-radius: var(--radius-3); padding: var(--space-2) var(--space-4); box-shadow: var(--shadow-2)",
  },
  {
    input: "daisy.css",
    modes: { light: "", dark: 'data-theme="dark"', nord: 'data-theme="nord"' },
    helpers:
      'color: ${color("base.content")}; background: ${color("primary")}; border-radius: ${radius("box")}',
    own: "color: var(--color-base-content); background: var(--color-primary); border-radius: var(--radius-box)",
  },
  {
    input: "twoLevels.css",
    modes: { light: "", dark: 'class="dark"' },
    helpers:
      'color: ${color("blue.500")}; background: ${color("primary")}; border-radius: ${radius("md")}; ${mediaQuery.min("md")} { padding: ${spacing(1.5, 4)} }',
    own: "color: var(--color-blue-500); background: var(--color-primary); border-radius: var(--radius-md); padding: calc(var(--spacing) * 1.5) calc(var(--spacing) * 4)",
  },
];

test.each(GROUPED)(
  "a component on $input, grouped, looks as on its own CSS",
  async ({ input, modes, helpers, own }) => {
    await project.run(`npx styled-foundry import ${input} --group --out grouped.json`);
    project.write({
      "render.js": `import { readFileSync } from "node:fs";
      import { createElement } from "react";
      import { renderToString } from "react-dom/server";
      import { ServerStyleSheet } from "styled-components";
      import { defineTheme, generateHelpers, styled } from "styled-foundry";
      const { tokens, ...options } = JSON.parse(readFileSync("grouped.json", "utf8"));
      const brand = defineTheme(tokens, options);
      const { color, mediaQuery, radius, shadow, spacing } = generateHelpers(brand.theme, { onMissing: "throw" });
      const sheet = new ServerStyleSheet();
      const html = renderToString(sheet.collectStyles(createElement(styled.article\`${helpers}\`)));
      console.log("<style>" + brand.css + "</style>" + sheet.getStyleTags() + html);`,
    });
    const grouped = await project.run("node render.js");
    const [file] = input.split(" ");
    const css = file!.startsWith("node_modules")
      ? project.read(file!)
      : await project.run(`node compile.js ${file}`);

    const page = await openPage();
    async function styleIn(html: string) {
      await page.setContent(html);
      return page.locator("article").evaluate((element) => {
        const { color, backgroundColor, borderRadius, padding, boxShadow } = getComputedStyle(element);
        return { color, backgroundColor, borderRadius, padding, boxShadow };
      });
    }
    for (const [mode, attributes] of Object.entries(modes)) {
      const inner = attributes.replace('class="dark"', "");
      const source = `<html ${attributes}><style>${css}</style><body class="radix-themes" ${inner}><article style="${own}">`;
      expect(await styleIn(`<html data-mode="${mode}">${grouped}`), mode).toEqual(await styleIn(source));
    }
  },
);
