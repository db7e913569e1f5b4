import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { extractStyles } from "styled-foundry/extract";
import { expect, onTestFinished, test } from "vitest";
import { manualExamples } from "../../scripts/manualExamples";
import { project } from "./project";
import { withChromium } from "../support/browser/chromium";
import { differences, forceStates, readElements } from "../support/browser/readPage";
import { serveFolder } from "../support/browser/serve";

const openPage = withChromium();

const examples = manualExamples().filter(({ page }) => page === "docs/from-styled-components.md");

const MAIN = `import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
  import { renderToString } from "react-dom/server"; import { ThemeProvider } from "styled-components";
  import { Document } from "./ShopDocument"; import { PortedButton } from "./PortedButton";
  import { ShopButton } from "./ShopButton"; import { darkTheme, lightTheme } from "./shopThemes";
  const [step, mode] = location.search.slice(1).split("-");
  const [Button, primary] = step === "ported" ? [PortedButton, { primary: true }] : [ShopButton, { $primary: true }];
  const buttons = <><Button>A</Button><Button {...primary}>B</Button><Button {...primary} aria-disabled>C</Button></>;
  const own = <html><body><ThemeProvider theme={mode === "dark" ? darkTheme : lightTheme}>{buttons}</ThemeProvider></body></html>;
  window.html = renderToString(<Document cookie={mode}>{buttons}</Document>);
  flushSync(() => createRoot(document).render(step === "before" ? own : <Document cookie={mode}>{buttons}</Document>));`;

async function serveBuild(plugins: ReturnType<typeof extractStyles.esbuild>[]) {
  const folder = project({
    ...Object.fromEntries(examples.map(({ name, code }) => [name, code])),
    "main.tsx": MAIN,
  });
  const define = { "process.env.NODE_ENV": '"production"' };
  await build({
    absWorkingDir: folder,
    entryPoints: ["main.tsx"],
    outdir: ".",
    bundle: true,
    logLevel: "silent",
    define,
    plugins,
  });
  const sheet = plugins.length ? '<link rel="stylesheet" href="main.css">' : "";
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><link rel="icon" href="data:,">${sheet}<body><script src="main.js"></script>`,
  );
  const { url, close } = await serveFolder(folder);
  onTestFinished(close);
  return `${url}/index.html`;
}

test("each step of the guide gives the same buttons, in both modes and under the pointer", async () => {
  const [plain, extracted] = await Promise.all([
    serveBuild([]),
    serveBuild([extractStyles.esbuild({ theme: "shop.ts", strict: true })]),
  ]);
  const page = await openPage({ colorScheme: "dark" });
  async function read(url: string) {
    await page.goto(url);
    const atRest = await readElements(page);
    await forceStates(page, "button");
    return [...atRest, ...(await readElements(page))].map((line) => line.replace(/--store-[^;]*; /g, ""));
  }
  for (const mode of ["light", "dark"]) {
    const expected = await read(`${plain}?before-${mode}`);
    expect(new Set(expected).size).toBeGreaterThan(3);
    for (const url of [`${plain}?moved`, `${plain}?ported`, `${extracted}?moved`, `${extracted}?ported`])
      expect(differences(await read(`${url}-${mode}`), expected), url).toEqual([]);
    expect(await page.evaluate("html")).toContain(`<html data-store="${mode}">`);
  }
});
