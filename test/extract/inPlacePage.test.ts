import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";
import { withChromium } from "../support/browser/chromium";
import { takeWarnings } from "../support/warnings";
import { buildProject, buildWithVite, project, viteConfig } from "./project";

const openPage = withChromium();

const IMPORT = `import { lazy, Suspense } from "react"; import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
import { componentVariants, defineTheme, generateHelpers, keyframes, styled, StyleSheetManager, ThemeProvider, withVariants } from "styled-foundry";
const show = (element) => flushSync(() => createRoot(document.body.appendChild(document.createElement("main"))).render(element));\n`;

const STRICT = { inPlace: true, strict: true };

const styleOf = (page: Page, selector: string, ...names: string[]) =>
  page
    .locator(selector)
    .evaluate(
      (element, all) => all.map((name) => getComputedStyle(element).getPropertyValue(name)).join(" "),
      names,
    );

async function open(url: string) {
  const page = await openPage();
  // A development server compiles the toolkit's source for its first page, which is slow on a busy machine.
  await page.goto(url, { timeout: 90_000 });
  return page;
}

test.each([
  ["that the entry's own code knows of", "styled.header`top: ${(props) => props.$open ?? 0};`"],
  ["that is the first to hold a compiled module", "window.outside`top: 0;`"],
])(
  "a run-time component beats an extracted one in a lazy chunk %s, and the app's own CSS there keeps its place",
  async (_, shell) => {
    const files = {
      "outside.cjs": 'window.outside = require("styled-components").styled.header;',
      "main.tsx": `${IMPORT}import "./outside.cjs"; window.Shell = ${shell}; show(<window.Shell />); import("./Lazy");`,
      "own.css": ".own { z-index: 2; }",
      "Lazy.tsx": `${IMPORT}import "./own.css";
      const Chip = withVariants("p", componentVariants({}, { base: "order: 1; border: 1px solid var(--ink, red); border-top-color: blue;" }));
      const Restyled = styled(Chip)\`order: \${(props) => props.$open ?? 2}; z-index: 1;\`;
      setTimeout(() => show(<Restyled id="subject" className="own" />), 50);`,
    };
    const page = await open((await buildWithVite(files, { inPlace: true })).url);
    expect(await styleOf(page, "#subject", "order", "z-index", "border-left")).toBe(
      "2 2 1px solid rgb(255, 0, 0)",
    );
  },
);

test("an inner component that is loaded later still wins, as it does with no plugin", async () => {
  const files = {
    "Inner.tsx": `${IMPORT}export default styled.p\`order: 1;\`;`,
    "main.tsx": `${IMPORT}const Outer = styled(lazy(() => import("./Inner")))\`order: 2; z-index: 2;\`; show(<Suspense><Outer id="subject" /></Suspense>);`,
  };
  for (const options of [undefined, STRICT])
    expect(
      await styleOf(await open((await buildWithVite(files, options)).url), "#subject", "order", "z-index"),
    ).toBe("1 2");
});

test("an imported image is the same file as with no plugin", async () => {
  const files = {
    "art/logo.svg": `<svg xmlns="http://www.w3.org/2000/svg"><!-- ${"long ".repeat(1000)} --></svg>`,
    "ui/Logo.tsx": `${IMPORT}import logo from "../art/logo.svg";
      const reveal = keyframes\`from, to { border-image-source: url("\${logo}"); }\`;
      export const Logo = styled.p\`background-image: url(\${logo}); list-style-image: url('\${logo}#mark'); animation: \${reveal} 1s paused;\`;`,
    "main.tsx": `${IMPORT}import { Logo } from "./ui/Logo"; show(<Logo id="subject" />);`,
  };
  const images = [];
  for (const options of [undefined, STRICT]) {
    const { url } = await buildWithVite(files, options);
    const text = await styleOf(
      await open(url),
      "#subject",
      "background-image",
      "list-style-image",
      "border-image-source",
    );
    images.push(text.replaceAll(new URL(url).origin, ""));
  }
  expect(images).toEqual([
    expect.stringMatching(/^(url\("\/assets\/logo-[\w-]+\.svg(#mark)?"\) ?){3}$/),
    images[0],
  ]);
});

test("frames and shadow roots get the extracted rules and the theme's modes, and none of the app's own CSS", async () => {
  const files = {
    "theme.ts": `${IMPORT.split("const show")[0]}const brand = defineTheme({ level: 1 }, { attribute: "data-look", modes: { dark: { level: 2 } } });
      export const { level } = generateHelpers(brand.theme);`,
    "own.css": "p { flex-grow: 9; }",
    "Lazy.tsx": `${IMPORT}export default styled.b\`order: 7;\`;`,
    "main.tsx": `${IMPORT}import { StyledFrame, StyledShadowRoot } from "styled-foundry/client"; import "./own.css"; import { level } from "./theme";
      const grow = keyframes\`from, to { flex-shrink: 4; }\`;
      const Note = styled.p\`order: \${level()}; z-index: 1; animation: \${grow} 1s paused;\`;
      const Restyled = styled(Note)\`z-index: \${(props) => props.$open ?? 3};\`;
      const Lazy = lazy(() => import("./Lazy"));
      const first = (element) => { if (element) element.title ||= getComputedStyle(element).flexShrink; };
      const content = <><Restyled ref={first} /><Suspense><Lazy /></Suspense></>;
      document.documentElement.dataset.look = "dark";
      show(<><StyledFrame id="frame">{content}</StyledFrame><StyledShadowRoot id="shadow">{content}</StyledShadowRoot></>);`,
  };
  const { url, code } = await buildWithVite(files, { inPlace: true });
  expect(code).not.toContain("data-look`");
  const page = await open(url);
  for (const inside of [page.frameLocator("#frame"), page.locator("#shadow")]) {
    const read = (element: HTMLElement) => {
      const { order, zIndex, flexGrow } = getComputedStyle(element);
      return [order, zIndex, flexGrow, element.title].join();
    };
    // The title is what the element had when it was first attached.
    await expect.poll(() => inside.locator("p").evaluate(read)).toBe("2,3,0,4");
    await expect.poll(() => inside.locator("b").evaluate(read)).toBe("7,auto,0,");
  }
});

test.each([
  [
    "<ThemeProvider theme={{ level: { a: 2 } }}><Note /><Note /></ThemeProvider>",
    /Note of main.tsx is extracted, so a ThemeProvider doesn't change it: "level.a" stays "var.*, and isn't 2/,
  ],
  [
    "<ThemeProvider theme={{ level: { a: 2 } }}><Chip /></ThemeProvider>",
    /Chip of main.tsx is extracted, so a ThemeProvider/,
  ],
  [
    '<StyleSheetManager namespace="#app"><Note /></StyleSheetManager>',
    /is extracted, so the plugins and the namespace of a StyleSheetManager/,
  ],
  ["<Note as={Open} />", /has a target that is styled at run time, whose "order" beats/],
  [
    "<ThemeProvider theme={brand.theme}><ThemeProvider theme={brand.raw()}><Note /><Chip /></ThemeProvider></ThemeProvider>",
    undefined,
  ],
  [
    "<ThemeProvider theme={{ level: { b: 2 } }}><StyleSheetManager enableVendorPrefixes><Note /></StyleSheetManager></ThemeProvider>",
    undefined,
  ],
])("in development, %s warns with %s", async (element, message) => {
  const main = `${IMPORT}const brand = defineTheme({ level: { a: 1, b: 1 } }); const { level } = generateHelpers(brand.theme);
    const Open = styled.p\`order: \${(props) => props.$open ?? 5};\`;
    const Note = styled.p\`order: \${level("a")};\`;
    const Chip = withVariants("p", componentVariants({}, { base: { order: level("a") } }));
    show(${element});`;
  const define = { "process.env.NODE_ENV": '"development"' };
  const { code, sheet } = await buildProject(
    { "main.tsx": main },
    { inPlace: true },
    { format: "iife", platform: "browser", external: [], define, minify: true },
  );
  const page = await openPage();
  await page.setContent(`<!doctype html><style>${sheet}</style><body>`);
  await page.addScriptTag({ content: code });
  await page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
  expect(takeWarnings()).toEqual(message ? [expect.stringMatching(message)] : []);
});

test.each([true, false])(
  "with server.hmr off and inPlace %s, the script and the stylesheet are both new after an edit",
  async (inPlace) => {
    const folder = project({
      "tokens.ts": "export const order = 1;",
      "a.styles.ts":
        'import { componentVariants } from "styled-foundry"; import { order } from "./tokens"; export const a = componentVariants({}, { base: { order } });',
      "main.ts":
        'import { classNames } from "styled-foundry"; import { a } from "./a.styles"; document.body.className = classNames(a);',
    });
    const server = { hmr: false, host: "127.0.0.1", port: 0, fs: { allow: [folder, ROOT] } };
    const running = await (
      await createServer(viteConfig(folder, "main.ts", { inPlace }, { server }).config)
    ).listen();
    onTestFinished(() => running.close());
    const page = await open(running.resolvedUrls!.local[0]!);
    await expect.poll(() => styleOf(page, "body", "order")).toBe("1");
    const changed = new Promise((resolve) => running.watcher.once("change", resolve));
    writeFileSync(
      join(folder, "tokens.ts"),
      readFileSync(join(folder, "tokens.ts"), "utf8").replace("1", "2"),
    );
    await changed;
    await page.reload();
    await expect.poll(() => styleOf(page, "body", "order")).toBe("2");
    await page.close();
  },
);

test("a running page follows a file that is made after it was imported", async () => {
  const source = (
    gap: string,
  ) => `${IMPORT} ${gap} const Box = styled.p\`order: \${gap};\`; export const Other = styled.b\`top: 0;\`;
    createRoot(document.body.appendChild(document.createElement("div"))).render(<Box />);`;
  const folder = project({ "main.tsx": source("const gap = 1;") });
  const server = { host: "127.0.0.1", port: 0, fs: { allow: [folder, ROOT] } };
  const { config } = viteConfig(folder, "main.tsx", { inPlace: true }, { server });
  const running = await (await createServer(config)).listen();
  onTestFinished(() => running.close());
  const page = await open(running.resolvedUrls!.local[0]!);
  const slowly = { timeout: 20_000 };
  await expect.poll(() => styleOf(page, "p", "order"), slowly).toBe("1");
  writeFileSync(join(folder, "main.tsx"), source('import { gap } from "./gap";'));
  const sheet = async () => (await running.transformRequest("/main.tsx.extracted.css"))!.code;
  await expect.poll(sheet, slowly).not.toContain("order");
  // A page that is still reloading has no connection, and would miss the next update.
  await page.locator("vite-error-overlay").waitFor({ state: "attached" });
  writeFileSync(join(folder, "gap.ts"), "export const gap = 2;");
  await expect.poll(sheet, slowly).toContain("order:2");
  await expect.poll(() => styleOf(page, "p", "order").catch(() => ""), slowly).toBe("2");
  await page.close();
  // The browser has reported the import that failed.
  takeWarnings();
});
