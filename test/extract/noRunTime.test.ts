import { createElement, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { extractStyles } from "styled-foundry/extract";
import { describe, expect, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { buildProject, buildWithVite } from "./project";

const openPage = withChromium();

const OPTIONS = { runtime: false };
const IMPORT = `import { Fragment, StrictMode, useState } from "react"; import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
import { componentVariants, createGlobalStyle, css, defineTheme, generateHelpers, keyframes, modifier, styled, withVariants } from "styled-foundry";
import { ModeScope, StyledFrame, StyledShadowRoot, useMode } from "styled-foundry/client";\n`;
const THEME = `${IMPORT}export const brand = defineTheme(
  { color: { ink: "rgb(1, 1, 1)", spare: "#abcdef" } }, { modes: { dark: { color: { ink: "rgb(2, 2, 2)" } } } });
export const { color } = generateHelpers(brand.theme);`;
const MOUNT =
  'flushSync(() => createRoot(document.body.appendChild(document.createElement("main"))).render(<StrictMode><App /></StrictMode>));';

// Each is in the code of one library, or of the part of the toolkit that builds a theme.
const MARKS = { styledComponents: "data-styled-version", stylis: "@layer", defineTheme: "is an alias of" };
const marksIn = (code: string) =>
  Object.entries(MARKS).flatMap(([name, mark]) => (code.includes(mark) ? name : []));

async function open(files: Record<string, string>) {
  const built = await buildWithVite({ "theme.ts": THEME, ...files }, OPTIONS);
  const page = await openPage();
  await page.goto(built.url);
  const styleOf = (selector: string, name: string) =>
    page
      .locator(selector)
      .evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);
  return { ...built, page, styleOf };
}

test("modes switch from any module, with no styled-components, and with neither a theme's code nor its data", async () => {
  const files = {
    "Shown.tsx": `${IMPORT}import { brand } from "./theme"; export const Shown = () => <output>{useMode(brand).mode}</output>;`,
    "main.tsx": `${IMPORT}import { brand, color } from "./theme"; import { Shown } from "./Shown";
      const Text = styled.p\`color: \${color("ink")};\`;
      const { ModeScript } = brand;
      function App() {
        const { setMode } = useMode(brand);
        return <><brand.GlobalStyle /><Text id="page" onClick={() => setMode("dark")} lang={String(ModeScript.name.length > 0)}>{brand.raw("dark").color.ink}</Text><Shown />
          <ModeScope theme={brand} mode="light"><Text id="island" title={brand.theme.color.ink} /></ModeScope></>;
      } ${MOUNT}`,
  };
  const { page, code, styleOf } = await open(files);
  await page.getByText("rgb(2, 2, 2)").click();
  expect([await styleOf("#page", "color"), await styleOf("#island", "color")]).toEqual([
    "rgb(2, 2, 2)",
    "rgb(1, 1, 1)",
  ]);
  expect(await page.locator("output").textContent()).toBe("dark");
  expect(await page.locator("#island").getAttribute("title")).toBe("var(--sf-color-ink, rgb(1, 1, 1))");
  expect(await page.locator("style").count()).toBe(0);
  expect([marksIn(code), code.includes("#abcdef")]).toEqual([[], false]);

  const plain = await buildWithVite({ "theme.ts": THEME, ...files }, undefined);
  expect([marksIn(plain.code), plain.code.includes("#abcdef")]).toEqual([Object.keys(MARKS), true]);
});

test("a theme that is used whole shares its choice of modes with the parts that stand for it", async () => {
  const { page } = await open({
    "main.tsx": `${IMPORT}import { brand } from "./theme";
      const Ink = ({ theme }) => <output>{theme.raw(useMode(theme).resolvedMode).color.ink}</output>;
      const App = () => <button onClick={useMode(brand).setMode.bind(null, "dark")}><Ink theme={brand} /></button>; ${MOUNT}`,
  });
  await page.getByText("rgb(1, 1, 1)").click();
  expect(await page.locator("output").textContent()).toBe("rgb(2, 2, 2)");
});

test("a global style applies while it is mounted, where it is mounted, and adds no element there", async () => {
  const { page, code, styleOf } = await open({
    "art.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    "main.tsx": `${IMPORT}import { color } from "./theme"; import art from "./art.svg";
      const fade = keyframes\`from { opacity: 0.5; }\`;
      const Text = styled.p\`order: 1;\`;
      const First = createGlobalStyle\`
        main { color: \${color("ink")}; z-index: 1; background: url("\${art}"); \${Text} { order: 2; animation: \${fade} 9s paused; } }
        b::after { content: "</style>"; }\`;
      const Second = createGlobalStyle({ main: { zIndex: 2 }, i: { order: 3 } });
      function App() {
        const [isOn, setOn] = useState(true);
        return <><Second />{isOn && <First />}<Text title={fade.name} onClick={() => setOn(false)}>Off</Text>
          <StyledShadowRoot><Second /><i /></StyledShadowRoot><StyledFrame><Second /><i /><Text /></StyledFrame></>;
      } ${MOUNT}`,
  });
  const read = () =>
    Promise.all([
      styleOf("main", "color"),
      styleOf("main", "z-index"),
      styleOf("p", "order"),
      styleOf("p", "opacity"),
    ]);
  expect(await read()).toEqual(["rgb(1, 1, 1)", "2", "2", "0.5"]);
  expect(await styleOf("main", "background-image")).toContain("svg");
  expect(await styleOf("p", "animation-name")).toBe(await page.locator("p").getAttribute("title"));
  expect(await page.evaluate("document.querySelector('main').firstChild.tagName")).toBe("P");
  expect(await styleOf("i", "order")).toBe("3");
  const inFrame = (tag: string) =>
    page
      .frameLocator("iframe")
      .locator(tag)
      .evaluate((each) => getComputedStyle(each).order);
  expect([await inFrame("i"), await inFrame("p")]).toEqual(["3", "1"]);
  await page.getByText("Off").click();
  expect(await read()).toEqual(["rgb(0, 0, 0)", "2", "1", "1"]);
  expect(marksIn(code)).toEqual([]);
});

test("a server sends a global style as a tag that its text can't close", async () => {
  const { run } = await buildProject(
    { "main.tsx": `${IMPORT}export const Global = createGlobalStyle\`b::after { content: "</style>"; }\`;` },
    OPTIONS,
  );
  expect(renderToStaticMarkup(createElement(run().Global!, { nonce: "n" }))).toBe(
    '<style nonce="n">b::after{content:"\\3c /style>";}</style>',
  );
});

test("to a styled() outside the build, a component is an ordinary one that a selector still finds", async () => {
  const { url, report } = await buildWithVite(
    {
      "Button.tsx": `${IMPORT}export const Button = withVariants("button", componentVariants({ big: { true: { order: 1, zIndex: 1 } } }));`,
      "old/App.tsx": `${IMPORT}import { Button } from "../Button";
        const Wide = styled(Button)\`order: 2;\`; const Row = styled.div\`\${Button} { flex-grow: 3; }\`;
        export const App = () => <Row><Wide big /><Wide big forwardedAs="a" /></Row>;`,
      "main.tsx": `${IMPORT}import { App } from "./old/App"; ${MOUNT}`,
    },
    { runtime: false, include: "!old/**" },
  );
  expect(report).toMatch(/old\/App.tsx imports styled-foundry, so the bundle keeps that run time/);
  const page = await openPage();
  await page.goto(url);
  const all = await page.$$eval("button, a", (elements) =>
    elements.map((each) =>
      ["order", "z-index", "flex-grow"].map((name) => getComputedStyle(each).getPropertyValue(name)).join(),
    ),
  );
  expect(all).toEqual(["2,1,3", "2,1,3"]);
});

describe("packages", () => {
  const packageOf = (name: string, code: string) => ({
    [`app/node_modules/${name}/package.json`]: `{ "name": "${name}", "main": "index.js", "peerDependencies": { "styled-components": "*" } }`,
    [`app/node_modules/${name}/index.js`]: 'export * from "./inner.js";',
    [`app/node_modules/${name}/inner.js`]: code,
  });

  test("the build names one that imports styled-components, once, and lets one with no run time be wrapped", async () => {
    const { warnings, css } = await buildProject(
      {
        ...packageOf("old-kit", 'import { styled } from "styled-components"; export const Old = styled.b``;'),
        ...packageOf(
          "new-kit",
          'import { styled } from "styled-foundry/extract/static"; export const New = styled.b``;',
        ),
        "app/a.ts": 'export { Old } from "old-kit";',
        "app/b.ts": `${IMPORT}export { Old as Again } from "old-kit"; import { New } from "new-kit"; export const Wide = styled(New)\`order: 1;\`;`,
        "main.tsx": 'export * from "./app/a"; export * from "./app/b";',
      },
      OPTIONS,
      { external: ["react", "react-dom", "styled-components", "styled-foundry"] },
    );
    expect([warnings, css]).toEqual([
      [expect.stringContaining("old-kit imports styled-components")],
      expect.stringContaining("order:1"),
    ]);
  });
});

test("a test that reads the theme sees an empty one, and defaults are inherited", async () => {
  const { run } = await buildProject(
    {
      "main.tsx": `${IMPORT}import { createElement } from "react";
        const A = styled.p\`\${modifier((props) => props.theme.isDark, "order: 1;")}\`; A.defaultProps = { id: "a", lang: "a" };
        const B = styled(A)\`top: 0;\`; B.defaultProps = { lang: "b" };
        export const element = createElement(B);`,
    },
    OPTIONS,
  );
  expect(renderToStaticMarkup(run().element as unknown as ReactElement)).toMatch(
    /^<p id="a" lang="b" class="[^"]+"><\/p>$/,
  );
});

test.each([
  [
    'import { ThemeProvider } from "styled-foundry";\nexport const a = <ThemeProvider />;',
    /main.tsx:3.* ThemeProvider .*runtime: false. Read tokens/,
  ],
  [
    'import * as all from "styled-components";\nexport const useInk = () => all.useTheme();',
    /main.tsx:3.* useTheme /,
  ],
  [
    'export { ServerStyleSheet } from "styled-components";',
    /main.tsx:2.* ServerStyleSheet .*leave this file out of include/,
  ],
  ["export function make() {\n  return styled.p`top: 0;`;\n}", /main.tsx:3.* inside a function/],
  ["export const A = styled.p`top: ${(props) => props.$top};`;", /main.tsx:2.* a function of the props/],
  [
    "export const G = createGlobalStyle`a { top: ${(props) => props.$top}; }`;",
    /main.tsx:2.* G .*a function of the props/,
  ],
  ["export const make = () => createGlobalStyle`a { top: 0; }`;", /main.tsx:2.* inside a function/],
])("%j is an error", async (code, message) => {
  const imports = 'import { createGlobalStyle, styled, type DefaultTheme } from "styled-foundry";\n';
  await expect(buildProject({ "main.tsx": imports + code }, OPTIONS)).rejects.toThrow(message);
});

test("it can't be combined with what it implies being off", () => {
  expect(() => extractStyles.vite({ runtime: false, strict: false })).toThrow(
    "runtime: false implies strict",
  );
  expect(() => extractStyles.vite({ runtime: false, inPlace: false })).toThrow(
    "runtime: false implies inPlace",
  );
  expect(() => extractStyles.vite({ runtime: "no" as never })).toThrow(
    'runtime must be true or false, not "no"',
  );
});

test("the entry point that stands in has every value of the main one, bar those that are refused", async () => {
  const [main, standIn] = await Promise.all([
    import("styled-foundry"),
    import("styled-foundry/extract/static"),
  ]);
  expect(
    Object.keys(main)
      .filter((name) => !(name in standIn))
      .sort(),
  ).toEqual(["StyleSheetManager", "ThemeProvider", "useTheme"]);
  const [client, clientStandIn] = await Promise.all([
    import("styled-foundry/client"),
    import("styled-foundry/extract/static/client"),
  ]);
  expect(Object.keys(clientStandIn).sort()).toEqual(Object.keys(client).sort());
});
