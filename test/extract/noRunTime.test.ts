import { join } from "node:path";
import { build } from "esbuild";
import { createElement, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { extractStyles } from "styled-foundry/extract";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { Compiler } from "../../src/extract/build/Compiler";
import { readOptions } from "../../src/extract/build/options";
import { withChromium } from "../support/browser/chromium";
import { buildProject, buildWithVite, project } from "./project";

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
const MARKS = { styledComponents: "SC_DISABLE_SPEEDY", stylis: "@layer", defineTheme: "is an alias of" };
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
        ...packageOf("typed-kit", 'import "styled-components";'),
        "app/a.ts": 'import type { Kind } from "typed-kit"\nexport { Old } from "old-kit"',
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

test("what only styles needed is cut from a module, for a bundler that can't tell, but not what its loading does", async () => {
  const folder = project({
    "theme.ts": THEME,
    "logged.ts": 'console.log("loaded"); export const top = 1;',
    "main.tsx": `${IMPORT}import { color } from "./theme"; import { top } from "./logged";
      const LIMIT = 2, unrelated = 3; const shade = (name) => css\`color: \${color(name)}; top: \${top}px;\`;
      const ink = shade("ink"); const unused = css\`left: 0;\`; const MOST = 4;
      export const chip = componentVariants({ on: { true: ink } });
      export const Chip = styled.p\`\${ink} \${modifier((props) => props.$count > MOST, "order: 1;")}\`;`,
  });
  const compiler = new Compiler(readOptions(OPTIONS), {
    isDevelopment: false,
    define: {},
    keepsOrder: true,
    bundlesUrls: true,
  });
  const request = { resolve: async () => undefined, watch: () => {}, sheetImport: () => "sheet" };
  const { code } = (await compiler.compile(join(folder, "main.tsx"), undefined, request)).replacement!;
  const kept = [
    '"./theme"',
    "shade",
    "const ink",
    "componentVariants(",
    'import "./logged"',
    "unused",
    "MOST = 4",
  ];
  expect(kept.filter((text) => code.includes(text))).toEqual(['import "./logged"', "unused", "MOST = 4"]);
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
    /main.tsx:3.* ThemeProvider can't be used.*runtime: false. Read tokens/,
  ],
  [
    'import * as all from "styled-components";\nexport const useInk = () => all.useTheme();',
    /main.tsx:3.* useTheme /,
  ],
  [
    'import * as all from "styled-components";\nconst { css, withTheme } = all as any;\nexport { css, withTheme };',
    /main.tsx:3.* withTheme can't be used/,
  ],
  [
    'import * as all from "styled-components";\nconst again = all;\nexport const useInk = () => again.useTheme();',
    /main.tsx:4.* useTheme can't be used/,
  ],
  [
    "export const G = createGlobalStyle`a { background: url('a\nb'); } b { top: 0; }`;",
    /main.tsx:2.* G .*"background:url\('a.*swallow the rules after it/s,
  ],
  [
    "export const G = createGlobalStyle`@media print { a { top: calc(1px; } } b { top: 0; }`;",
    /main.tsx:2.* G .*top:calc\(1px.*swallow/s,
  ],
  [
    'import { ThemeContext } from "styled-components";\nexport const { ...parts } = ThemeContext;',
    /main.tsx:3.* ThemeContext can't be used/,
  ],
  [
    'export { ServerStyleSheet } from "styled-components";',
    /main.tsx:2.* ServerStyleSheet .*leave this file out of include/,
  ],
  ["export function make() {\n  return styled.p`top: 0;`;\n}", /main.tsx:3.* inside a function/],
  [
    "export const A = styled.p`top: ${(props) => props.$top};`;",
    /main.tsx:2.* open value props.\$top. Pass it with propVariables/,
  ],
  [
    "export const G = createGlobalStyle`a { top: ${(props) => props.$top}; }`;",
    /main.tsx:2.* G .*a function of the props.* a global style for each case/,
  ],
  [
    "const a = componentVariants({});\nexport const all = { count: 1, b: a.extend({}) };",
    /main.tsx:3.* a constant of its own/,
  ],
  ["export const make = () => createGlobalStyle`a { top: 0; }`;", /main.tsx:2.* inside a function/],
])("%j is an error", async (code, message) => {
  const imports =
    'import { componentVariants, createGlobalStyle, styled, type DefaultTheme } from "styled-foundry";\n';
  await expect(buildProject({ "main.tsx": imports + code }, OPTIONS)).rejects.toThrow(message);
});

test("what needs the run time is found behind an index that passes everything on", async () => {
  const files = {
    "index.ts": 'export * from "styled-components";',
    "main.tsx": 'import { withTheme as wrap } from "./index";\nexport const A = wrap(() => null);',
  };
  await expect(buildProject(files, OPTIONS)).rejects.toThrow(/main.tsx:2.* withTheme can't be used/);
});

test("a global style may hold what a browser only skips", async () => {
  const styles = `/* it's old */ a { *zoom: 1; content: "'("; filter: progid:DX.Alpha(Opacity=0); top: 1px\\\\9; }`;
  const { run } = await buildProject(
    {
      "main.tsx": `${IMPORT}const G = createGlobalStyle\`${styles}\`; export const element = createElement(G);
        import { createElement } from "react";`,
    },
    OPTIONS,
  );
  expect(renderToStaticMarkup(run().element as unknown as ReactElement)).toContain("Alpha(Opacity=0)");
});

test("a theme that can't be extracted is an error, though its module leaves the bundle", async () => {
  const files = {
    "theme.ts": THEME.replace("#abcdef", "url(art.png)"),
    "main.tsx": `${IMPORT}import { color } from "./theme"; export const A = styled.p\`color: \${color("ink")};\`;`,
  };
  await expect(buildProject(files, OPTIONS)).rejects.toThrow(/theme.ts:\d.* relative to the page/);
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

// Turbopack keeps a module that is imported for nothing, so these mustn't count on tree shaking.
test.each([
  ["slots/index.ts", false],
  ["slots/onServer.ts", false],
  ["static/client/index.ts", false],
  ["runtime/index.ts", true],
])("whether any file behind extract/%s imports styled-components is %s", async (entry, expected) => {
  const entryPoints = [join(ROOT, "src/extract", entry)];
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    write: false,
    metafile: true,
    packages: "external",
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports.map(({ path }) => path));
  expect(imports.includes("styled-components")).toBe(expected);
});

test("a file outside the build that only renders extracted components brings no warning", async () => {
  const { report } = await buildWithVite(
    {
      "Button.tsx": `${IMPORT}export const Button = styled.button\`order: 1;\`;`,
      "old/App.tsx": 'import { Button } from "../Button"; export const App = () => <Button />;',
      "main.tsx": `${IMPORT}import { App } from "./old/App"; ${MOUNT}`,
    },
    { runtime: false, include: "!old/**" },
  );
  expect(report).toContain("1 of 1 definitions extracted");
  expect(report).not.toContain("keeps that run time");
});

test("an import of the macro of styled-components 5 is extracted, and leaves no run time", async () => {
  const { code, report, styleOf } = await open({
    "Text.tsx": `import styled, { css } from "styled-components/macro";
      export const Text = styled.p\`\${css\`order: 3;\`}\`;`,
    "main.tsx": `${IMPORT}import { Text as App } from "./Text"; ${MOUNT}`,
  });
  expect(report).toContain("1 of 1 definitions extracted");
  expect(marksIn(code)).toEqual([]);
  expect(await styleOf("p", "order")).toBe("3");
});
