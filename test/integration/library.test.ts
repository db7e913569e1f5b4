import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { Page } from "playwright";
import { beforeAll, expect, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { DIFFERENCES } from "./site/screenshots";
import { install, type Consumer } from "./setup/consumer";

const openPage = withChromium();
let library: Consumer;
const pages = { built: "", source: "" };

/** The Settings page as an app would bundle it, on the built package or on the source with no plugin. */
async function pageOn(entry: "dist/static/index.js" | "src/index.ts") {
  const isBuilt = entry.startsWith("dist");
  const { outputFiles } = await build({
    stdin: {
      contents: `import { createRoot } from "react-dom/client";
        import { brand } from "./${entry}";
        import { Settings } from "./src/pages/Settings";
        createRoot(document.querySelector("#app")).render(<>${isBuilt ? "" : "<brand.GlobalStyle />"}<Settings /></>);`,
      resolveDir: library.folder,
      loader: "tsx",
    },
    bundle: true,
    write: false,
    jsx: "automatic",
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"development"' },
    plugins: [
      {
        name: "library",
        setup: ({ onResolve }) =>
          onResolve({ filter: /^\.\.$/ }, ({ importer }) =>
            importer.includes("pages") ? { path: join(library.folder, entry) } : undefined,
          ),
      },
    ],
  });
  const script = Buffer.from(outputFiles[0]!.contents).toString("base64");
  const sheet = isBuilt ? `<style>${library.read("dist/static/styles.css")}</style>` : "";
  return `<!doctype html><meta charset="utf-8">${sheet}<body style="margin: 0"><div id="app"></div><script src="data:text/javascript;base64,${script}"></script>`;
}

beforeAll(async () => {
  library = await install("examples/library");
  const output = await library.run("npm run build");
  expect(output).toMatch(/\[styled-foundry\] (\d+) of \1 definitions extracted/);
  expect(output).not.toMatch(/warn(?!ings)/i);
  pages.built = await pageOn("dist/static/index.js");
  pages.source = await pageOn("src/index.ts");
});

// Each opens one portal from the keyboard.
const PORTALS = {
  tooltip: (page: Page) => page.getByLabel("Close settings").focus(),
  listbox: (page: Page) => page.getByRole("combobox").press("Enter"),
  menu: (page: Page) => page.getByText("Manage").press("Enter"),
  dialog: (page: Page) => page.getByText("Delete workspace").press("Enter"),
};

async function screenshots(html: string, modes: string[], width: number) {
  // The window is as tall as the page, since scrolling would close a tooltip.
  const page = await openPage({ viewport: { width, height: 2700 }, reducedMotion: "reduce" });
  await page.setContent(html);
  await page.getByRole("main").waitFor();
  const shots = new Map<string, Buffer>();
  const take = async (name: string) =>
    shots.set(`${name} ${width}`, await page.screenshot({ caret: "hide" }));
  for (const mode of modes) {
    await page.evaluate((names) => (document.documentElement.dataset.mode = names), mode);
    await take(mode);
  }
  for (const [role, open] of Object.entries(PORTALS)) {
    await open(page);
    await page.locator(`[role=${role}]`).waitFor({ state: "attached" });
    // Radix places a portal and moves the focus in later frames.
    await page.waitForTimeout(400);
    await take(role);
    await page.keyboard.press("Escape");
    await page.locator(`[role=${role}]`).waitFor({ state: "detached" });
  }
  const runtimeRules = await page.$$eval<string, HTMLStyleElement>("style[data-styled]", (all) =>
    all.flatMap(({ sheet }) => [...sheet!.cssRules].map((rule) => rule.cssText)).join(""),
  );
  return { shots, runtimeRules };
}

const COMBINATIONS = ["dark", "light"].flatMap((scheme) =>
  ["acme", "globex"].flatMap((brand) =>
    ["comfortable", "compact"].map((density) => `${scheme} ${brand} ${density}`),
  ),
);

test.each([960, 375])("at %dpx, the built library looks like its source with no plugin", async (width) => {
  const built = await screenshots(pages.built, COMBINATIONS, width);
  const source = await screenshots(pages.source, COMBINATIONS, width);
  expect([built.runtimeRules, source.runtimeRules]).toEqual([
    "",
    expect.stringContaining("--ui-color-focus"),
  ]);
  // No two of them are alike, so each mode and each portal is really there.
  expect(new Set([...built.shots.values()].map((shot) => shot.toString("base64"))).size).toBe(12);

  const differing = [...built.shots.keys()].filter(
    (name) => !built.shots.get(name)!.equals(source.shots.get(name)!),
  );
  for (const name of differing) {
    mkdirSync(DIFFERENCES, { recursive: true });
    writeFileSync(join(DIFFERENCES, `${name} built.png`), built.shots.get(name)!);
    writeFileSync(join(DIFFERENCES, `${name} source.png`), source.shots.get(name)!);
  }
  expect(differing).toEqual([]);
});

test.each([
  ["with the plugin", 'extractStyles.vite({ inPlace: true, strict: true, include: "dist/**" })'],
  ["with no plugin", ""],
])("an app that imports only the badge ships only the badge, %s", async (_, plugin) => {
  async function shipped(name: string) {
    library.write({
      "app/main.js": `import { ${name} } from "../dist/index.js"; console.log(${name});`,
      "app/vite.config.js": `import { extractStyles } from "styled-foundry/extract";
        export default { plugins: [${plugin}], build: { outDir: "app/out", assetsDir: "", rolldownOptions: { input: "app/main.js" } } };`,
    });
    await library.run("npx vite build --config app/vite.config.js");
    return readdirSync(join(library.folder, "app/out"))
      .map((file) => library.read(`app/out/${file}`))
      .join();
  }
  const [badge, dialog] = [await shipped("Badge"), await shipped("Dialog")];
  // The first mark is Radix's, and the others are the dialog's own name and styles.
  for (const mark of [/DialogContent/, /ui-dialog/, /position: ?.?fixed/]) {
    expect(dialog).toMatch(mark);
    expect(badge).not.toMatch(mark);
  }
  expect(badge).toMatch(/displayName: ?.Badge/);
});
