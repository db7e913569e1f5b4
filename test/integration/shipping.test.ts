import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { manualExamples, ROOT } from "../../scripts/manualExamples";
import { withChromium } from "../support/browser/chromium";
import { serveFolder } from "../support/browser/serve";
import { install, type Consumer } from "./setup/consumer";
import { styleOf } from "./setup/processes";

const SOURCES = ["brands.ts", "Callout.tsx", "DarkModeButton.tsx", "index.ts"];
const CALLOUT = "text=Orders ship today.";

const openPage = withChromium();
let app: Consumer;

const blocksOf = (page: string, language: string) =>
  [
    ...readFileSync(join(ROOT, "docs", page), "utf8").matchAll(
      new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"),
    ),
  ].map(([, code]) => code!);
const example = (file: string) => manualExamples().find(({ name }) => name === file)!.code;
const [LAYOUT, STATIC_IMPORTS] = blocksOf("shipping.md", "jsx");

// The library is made from the manual's own code blocks.
beforeAll(async () => {
  const library = await install("test/integration/fixtures/shipping");
  library.write({
    ...Object.fromEntries(SOURCES.map((file) => [`src/${file}`, example(file)])),
    "tsconfig.json": blocksOf("start.md", "json")[0]!.replace("{", '{ "include": ["src"],'),
    "vite.config.ts": example("vite.config.ts"),
    "package.json": blocksOf("shipping.md", "json")[0]!,
  });
  await library.run("npm run build && npm pack");
  expect(library.read("dist/index.d.ts")).toContain("Callout");
  app = await install("examples/next-run-time", {
    versions: { "@acme/ui": `file:${join(library.folder, "acme-ui-1.0.0.tgz")}` },
  });
});

async function openApp(files: Record<string, string>) {
  for (const path of ["app", "pages", "next.config.js", "next.config.ts", "next.config.mjs"])
    rmSync(join(app.folder, path), { recursive: true, force: true });
  app.write(files);
  const output = await app.run("npm run build");
  const server = await serveFolder(join(app.folder, "out"));
  onTestFinished(server.close);
  const page = await openPage();
  await page.goto(`${server.url}/index.html`, { waitUntil: "networkidle" });
  expect(app.read("out/index.html")).not.toContain("<style data-");
  return { page, output };
}

test("an app's plugin extracts the package and its own extension, in the brand, and switches", async () => {
  const { page, output } = await openApp({
    "next.config.ts": example("next.config.ts").replace("({},", '({ output: "export" },'),
    "app/layout.jsx": LAYOUT!,
    "app/page.jsx": `import { DarkModeButton } from "@acme/ui";
      export default function Page() { return <DarkModeButton />; }`,
  });
  expect(output).toMatch(/(\d+) of \1 definitions extracted/);
  expect(await styleOf(page, CALLOUT, "background-color")).toBe("rgb(26, 112, 73)");
  expect(await styleOf(page, CALLOUT, "border-radius")).toBe("2px");
  expect(await styleOf(page, CALLOUT, "padding")).toBe("32px");
  await page.getByText("Go dark").click();
  await expect.poll(() => styleOf(page, CALLOUT, "background-color")).toBe("rgb(61, 214, 140)");
});

test("an app with no plugin takes the built stylesheet", async () => {
  const { page } = await openApp({
    "next.config.js": 'module.exports = { output: "export" };',
    "app/layout.jsx":
      'export default ({ children }) => <html data-shop="globex"><body>{children}</body></html>;',
    "app/page.jsx": `${STATIC_IMPORTS}
      export default function Page() { return <Callout tone="loud">Orders ship today.</Callout>; }`,
  });
  expect(await styleOf(page, CALLOUT, "background-color")).toBe("rgb(26, 112, 73)");
  expect(await styleOf(page, CALLOUT, "padding")).toBe("16px");
});
