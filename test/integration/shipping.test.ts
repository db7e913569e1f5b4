import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { manualExamples, ROOT } from "../../scripts/manualExamples";
import { withChromium } from "../support/browser/chromium";
import { serveFolder } from "../support/browser/serve";
import { install, type Consumer } from "./setup/consumer";

const SOURCES = [
  "brands.ts",
  "brands.styles.ts",
  "Callout.styles.ts",
  "Callout.tsx",
  "index.ts",
  "client.tsx",
];

const openPage = withChromium();

const manualPage = (name: string) => readFileSync(join(ROOT, "docs", name), "utf8");
const blockOf = (page: string, language: string) =>
  new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "ms").exec(manualPage(page))![1]!;
const example = (file: string) => manualExamples().find(({ name }) => name === file)!.code;

function write({ folder }: Consumer, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Makes the manual's library from its own code blocks, with the client entry point, and gives the tarball's path. */
async function packLibrary() {
  const library = await install("test/integration/fixtures/shipping");
  const manifest = JSON.parse(blockOf("shipping.md", "json"));
  const [, clientExport] = /Add `("\.\/client".*?)` to `exports`/.exec(manualPage("shipping.md"))!;
  Object.assign(manifest.exports, JSON.parse(`{${clientExport}}`));
  write(library, {
    ...Object.fromEntries(SOURCES.map((file) => [`src/${file}`, example(file)])),
    "tsconfig.json": blockOf("start.md", "json"),
    "tsup.config.ts": example("tsup.config.ts").replace('"src/index.ts"', '$&, "src/client.tsx"'),
    "package.json": JSON.stringify(manifest),
  });
  await library.run("npx tsc --noEmit && npm run build && npm pack");
  return join(library.folder, "acme-ui-1.0.0.tgz");
}

test("the manual's steps give a package that its Next.js layout shows in the brand, and switches", async () => {
  const app = await install("examples/next-run-time", {
    versions: { "@acme/ui": `file:${await packLibrary()}` },
  });
  for (const path of ["app", "pages"]) rmSync(join(app.folder, path), { recursive: true });
  write(app, {
    "next.config.js": 'module.exports = { output: "export" };',
    "app/layout.jsx": blockOf("shipping.md", "jsx"),
    "app/page.jsx": `import { DarkModeButton } from "@acme/ui/client";
      export default function Page() { return <DarkModeButton />; }`,
  });
  await app.run("npm run build");
  const server = await serveFolder(join(app.folder, "out"));
  onTestFinished(server.close);

  const page = await openPage();
  await page.goto(`${server.url}/index.html`, { waitUntil: "networkidle" });
  const callout = () =>
    page.getByText("Orders ship today.").evaluate((element) => {
      const { backgroundColor, borderRadius } = getComputedStyle(element);
      return [backgroundColor, borderRadius];
    });
  expect(await callout()).toEqual(["rgb(26, 112, 73)", "2px"]);
  await page.getByText("Go dark").click();
  await expect.poll(callout).toEqual(["rgb(61, 214, 140)", "2px"]);
});
