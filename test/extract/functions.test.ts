import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { extractStyles } from "styled-foundry/extract";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { differences, readElements } from "../support/browser/readPage";
import { serveFolder } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";
import { BRAND, CASES, HELPERS, PROPS } from "./functionCases";
import { buildProject, project } from "./project";

const openPage = withChromium();

const spelled = (code: string) => code.replaceAll("#{", "${").replaceAll("´", "`");

const IMPORTS = `import { darken } from "polished"; import { createContext, useContext } from "react";
import styled, { css, keyframes } from "styled-components";
import byDefault, { config, count, isLarge, isSeen, isSmall, mixins, ring, seenOrder, Size, state, token } from "../helpers";
export const Child = styled.i´top: 0;´;`;

const app = {
  "brand.ts": BRAND,
  "helpers.ts": HELPERS,
  "counter.cjs": "let level = 1; module.exports = { raise: () => level++, times: (count) => count * level };",
  "later.ts": "window.later = [];",
  ...Object.fromEntries(
    CASES.map(({ before, template }, index) => [
      `case${index}/index.tsx`,
      spelled(`${IMPORTS}\n${before}\nexport const Subject = styled.p´${template}´;`),
    ]),
  ),
  "main.tsx": `import "./later"; import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
    import { ThemeProvider } from "styled-components"; import { ModeScope, useTokens } from "styled-foundry/client";
    import { brand } from "./brand"; import { config, raise } from "./helpers";
    ${CASES.map((_, index) => `import * as case${index} from "./case${index}/index";`).join("\n")}
    const sections = [${CASES.map((_, index) => `case${index}`).join()}].map(({ Subject, Child }, index) => (
      <section key={index} title={"case" + index}>{[${PROPS.join()}].map((props, key) => <Subject key={key} lang="en" {...props}><Child /></Subject>)}</section>
    ));
    const All = () => <ThemeProvider theme={useTokens(brand)}>{sections}</ThemeProvider>;
    raise();
    window.later.forEach((step) => step());
    Object.assign(config, { mode: "dense", isOn: true });
    window.isLate = true;
    flushSync(() => createRoot(document.body.appendChild(document.createElement("main"))).render(
      <><brand.GlobalStyle /><All /><ModeScope theme={brand} mode="dark"><All /></ModeScope></>,
    ));`,
};

const PROPERTIES = [
  ..."order top left right bottom width z-index color font-size font-weight line-height text-align content".split(
    " ",
  ),
  ..."margin padding border outline animation-name --size --name --icon --n --n0 --n2 --n11".split(" "),
];

async function show(options?: { theme: string }) {
  const folder = project(app);
  const { warnings } = await build({
    absWorkingDir: folder,
    entryPoints: ["main.tsx"],
    outdir: ".",
    bundle: true,
    // The development form also warns where a provider's token isn't the one that was built.
    define: { "process.env.NODE_ENV": '"development"' },
    logLevel: "silent",
    plugins: options ? [extractStyles.esbuild(options)] : [],
  });
  const sheet = options ? '<link rel="stylesheet" href="main.css">' : "";
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><link rel="icon" href="data:,">${sheet}<body><script src="main.js"></script>`,
  );
  const { url, close } = await serveFolder(folder);
  const page = await openPage();
  await page.goto(`${url}/index.html`);
  const lines = await readElements(page, PROPERTIES);
  await close();
  expect(takeWarnings()).toEqual([]);
  return { lines, report: warnings.map(({ text }) => text).join("\n") };
}

let pages: Promise<Awaited<ReturnType<typeof show>>[]> | undefined;

test.each(CASES.map((each, index) => ({ ...each, folder: `case${index}` })))(
  "$name",
  async ({ folder, left }) => {
    const [plain, extracted] = await (pages ??= Promise.all([show(), show({ theme: "./brand" })]));
    const [expected, actual] = [plain!, extracted!].map(({ lines }) =>
      lines.filter((line) => line.startsWith(`${folder} `)),
    );
    expect(expected).toHaveLength(2 * (1 + PROPS.length * 2));
    expect(differences(actual!, expected!)).toEqual([]);
    const reasons = extracted!.report.match(new RegExp(`/${folder}/.*`, "g")) ?? [];
    expect(reasons).toEqual(left ? [expect.stringContaining(left)] : []);
  },
);

const SMALL = `import { defineTheme } from "styled-foundry";
export const brand = defineTheme({ ink: "#111", layers: { top: 5 }, name: "a" }, { modes: { dark: { ink: "#eee", name: "b" } }, literal: ["name"] });`;

const withTemplate = (template: string, brand = SMALL) => ({
  "brand.ts": brand,
  "main.tsx": spelled(`import styled from "styled-components"; export const A = styled.p´${template}´;`),
});

const THEME = { theme: "./brand.ts" };

describe("what comes out", () => {
  test("a lookup is a variable, and brings the theme's stylesheet but none of its code", async () => {
    const { css, code } = await buildProject(
      withTemplate("color: #{(p) => p.theme.ink}; z-index: #{(p) => p.theme.layers.top};"),
      THEME,
    );
    expect(css).toMatch(
      /--sf-ink:#eee.*\{color:var\(--sf-ink,#111\);z-index:var\(--sf-layers-top_number,5\);\}/,
    );
    expect(code).not.toContain("#111");
  });

  test("choices by one test share one reader and its classes, and need no theme", async () => {
    const template =
      "color: #{(p) => (p.$on ? 'red' : 'blue')}; margin: #{({ $on }) => ($on ? 0 : '1px')} #{({ $on }) => ($on ? '2px' : 0)};";
    const { css, code } = await buildProject(withTemplate(template), { inPlace: true, strict: true });
    expect(code.match(/props\.\$on \? 1 : 2/g)).toHaveLength(1);
    expect(new Set(css.match(/\.[\w-]+(?=\{)/g)).size).toBe(2);
    expect(css.match(/margin:[^;]*/g)).toEqual(["margin:02px", "margin:1px0"]);
  });

  test("with no theme option, a lookup stays and the report names the option", async () => {
    const { warnings } = await buildProject(withTemplate("color: #{(p) => p.theme.ink};"), { inPlace: true });
    expect(warnings.join()).toContain("reads the theme. Name the theme's module in the option theme");
  });

  test("Babel's older form of a template counts", async () => {
    const main = `import styled from "styled-components"; var _t;
      function _tagged(texts) { return Object.freeze(Object.defineProperties(texts, { raw: { value: texts.slice(0) } })); }
      export var A = styled.p(_t || (_t = _tagged(["color: ", ";"])), function (p) { return p.theme.ink; });`;
    const { css } = await buildProject({ "brand.ts": SMALL, "main.tsx": main }, { ...THEME, strict: true });
    expect(css).toContain("{color:var(--sf-ink,#111);}");
  });

  test("a client from a package isn't started, and its functions aren't called", async () => {
    const files = {
      "vendor/node_modules/flags/package.json": '{ "name": "flags" }',
      "vendor/node_modules/flags/index.js":
        "exports.Client = class { constructor() { globalThis.startedClients++; } }; exports.t = (key) => (globalThis.startedClients++, key);",
      "vendor/A.ts":
        spelled(`import styled from "styled-components"; import { Client, t } from "flags"; const flags = new Client();
        export const A = styled.p´order: #{() => (flags.isOn ? 1 : 2)};´, B = styled.p´content: "#{() => t("a")}";´;`),
      "main.tsx": 'export * from "./vendor/A";',
    };
    vi.stubGlobal("startedClients", 0);
    onTestFinished(() => void vi.unstubAllGlobals());
    const { warnings } = await buildProject(files, { inPlace: true });
    expect(warnings.join()).toMatch(/1 of 2 [^]* B: .*reads t\(\), which may change/);
    expect(Reflect.get(globalThis, "startedClients")).toBe(0);
  });

  test("a prop named theme is still compared on the page", async () => {
    const { code } = await buildProject(withTemplate("order: #{(p) => (p.theme === 'dark' ? 1 : 2)};"), {
      ...THEME,
      strict: true,
    });
    expect(code).toContain('props.theme === "dark" ? 1 : 2');
  });

  test("a function that gives itself stays", async () => {
    const main = spelled(
      'import styled from "styled-components"; const again = (p) => p.$on && again; const deep = (p) => p.$on && deep(p); export const A = styled.p´#{again}´, B = styled.p´#{deep}´;',
    );
    const { warnings } = await buildProject({ "main.tsx": main }, { inPlace: true });
    expect(warnings.join()).toMatch(/A: .*gives itself[^]*B: .*calls itself/);
  });
});

describe("with no run time", () => {
  const OPTIONS = { ...THEME, runtime: false };

  test("lookups need no provider, in a global style too", async () => {
    const main = spelled(`import styled, { createGlobalStyle } from "styled-components";
      export const A = styled.p´color: #{(p) => p.$on && p.theme.ink};´, G = createGlobalStyle´a { color: #{(p) => p.theme.ink}; }´;`);
    const { css, code } = await buildProject({ "brand.ts": SMALL, "main.tsx": main }, OPTIONS);
    expect(css).toMatch(/--sf-ink:#eee.*\{color:var\(--sf-ink,#111\);\}/);
    expect(code).toContain("a{color:var(--sf-ink, #111);}");
  });

  test("a test of the theme is refused", async () => {
    await expect(
      buildProject(withTemplate("#{(p) => p.theme.name === 'a' && 'top: 0;'}"), OPTIONS),
    ).rejects.toThrow("tests a token on the page, where the build leaves no provider");
  });
});

describe("the option theme", () => {
  const LOOKUP = "color: #{(p) => p.theme.ink};";

  test("may name a module that passes the theme on, beside other exports", async () => {
    const files = {
      ...withTemplate(LOOKUP),
      "index.ts": 'export { brand as default, brand } from "./brand"; export const width = innerWidth;',
    };
    expect((await buildProject(files, { theme: "index.ts", strict: true })).css).toContain("--sf-ink:#eee");
  });

  test.each([
    [
      "exports none",
      "export const brand = { ink: 'red' };",
      THEME,
      /brand\.ts, which exports no result of defineTheme/,
    ],
    [
      "exports two",
      `${SMALL} export const other = defineTheme({});`,
      THEME,
      "exports several themes: brand, other.",
    ],
    ["is missing", SMALL, { theme: "./bran.ts" }, 'theme names "./bran.ts", but there is no such script in'],
    ["is no path", SMALL, { theme: {} as string }, "theme must be the path of a module"],
    ["meets inPlace: false", SMALL, { ...THEME, inPlace: false }, "theme implies inPlace"],
  ])("says so where it %s", async (_, brand, options, message) => {
    await expect(async () => buildProject(withTemplate(LOOKUP, brand), options)).rejects.toThrow(message);
  });

  test("leaves lookups at run time where the theme needs a browser", async () => {
    const { warnings } = await buildProject(
      withTemplate(LOOKUP, SMALL.replace('"#111"', "window.ink")),
      THEME,
    );
    expect(warnings.join()).toContain("reads the theme, which can't be made at build time: it reads window");
  });
});

describe("beside a global style", () => {
  const GLOBAL = spelled(`import { createGlobalStyle, css } from "styled-components";
    export const Reset = createGlobalStyle´
      * { margin: 0; } [hidden] { display: none; } .note { top: 0; } :where(:hover) { left: 0; } [type="radio"] { padding: 0; } a:hover { order: 1; }
      #{({ theme }) => css´*:focus-visible { outline: 2px solid #{theme.ink.trim()}; width: #{(p) => p.$width}; }´}
      html { top: #{window.length}; }
    ´;`);

  async function leftOf(main: string, options: object = THEME) {
    const files = {
      "brand.ts": SMALL,
      "app/Reset.ts": GLOBAL,
      "app/broken.ts": "createGlobalStyle(",
      "app/Reset.stories.ts": GLOBAL.replace("[hidden]", ":hover"),
      "main.tsx": spelled(`import styled, { createGlobalStyle } from "styled-components"; ${main}`),
    };
    return (await buildProject(files, options)).warnings.join().match(/\w+: it .*/g) ?? [];
  }

  test("a component that may tie with one stays, wherever in the project that is", async () => {
    const left =
      await leftOf(`export const Field = styled.p´outline-color: red;´, Wide = styled(Field)´top: 0;´;
      export const Radio = styled.input´padding-top: 1px;´;
      export const List = styled.ul´a { order: 2; }´;
      export const Open = styled.p´width: 1px;´;`);
    expect(left).toEqual([
      'Field: it ties with "*:focus-visible" in the global style Reset of Reset.ts. If components should win, put that selector in :where().',
      expect.stringContaining("Wide: it wraps Field"),
      expect.stringContaining("Radio: it ties with"),
      expect.stringContaining('List: it ties with "a:hover"'),
      expect.stringContaining("Open: it ties with"),
    ]);
  });

  test("the report counts what the global style holds back", async () => {
    const files = {
      "brand.ts": SMALL,
      "Reset.ts": GLOBAL,
      "main.tsx": withTemplate("outline: 0;")["main.tsx"],
    };
    expect((await buildProject(files, THEME)).warnings.join()).toMatch(
      /Reset.ts:2 Reset, which holds back 1$/,
    );
  });

  test("any other is extracted, and so is one that the global style is known to follow", async () => {
    const main = `export const A = styled.p´margin: 1px; display: flex; top: 1px; left: 1px; padding: 1px; order: 2; color: red;
        &:focus { outline: 0; } &::after { outline: 0; } b { order: 2; }´;
      export const Later = createGlobalStyle´:hover { color: blue; }´;`;
    expect(await leftOf(main)).toEqual([]);
  });

  test("a build with no theme option doesn't look for them", async () => {
    expect(await leftOf("export const A = styled.p´outline: 0;´;", { inPlace: true, strict: true })).toEqual(
      [],
    );
  });
});

test("the report ends with the components that hold the most others back", async () => {
  const main = spelled(`import styled from "styled-components";
    const Text = styled.p´top: #{(p) => p.$top};´, Alone = styled.p´top: #{(p) => p.$top};´;
    const Box = styled.p´top: #{(p) => p.$top};´;
    export const Card = styled(Box)´top: 0;´, Panel = styled(Card)´top: #{(p) => p.$top};´, Title = styled(Text)´top: 0;´;`);
  const { warnings } = await buildProject({ "main.tsx": main }, { inPlace: true });
  expect(warnings.join()).toMatch(/Panel: .*open value.*\. It also wraps Card, which stays at run time\./);
  expect(warnings.join()).toMatch(
    /\nPort these first, since others wait for them:\n {2}\S*main.tsx:3 Box, which holds back 2\n {2}\S*main.tsx:2 Text, which holds back 1$/,
  );
});
