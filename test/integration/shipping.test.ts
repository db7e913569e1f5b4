import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { manualExamples, ROOT } from "../../scripts/manualExamples";
import { withChromium } from "../support/browser/chromium";
import { serveFolder } from "../support/browser/serve";
import { takeWarnings } from "../support/warnings";
import { install, type Consumer } from "./setup/consumer";
import { SLOWLY, startNext, styleOf } from "./setup/processes";

const SOURCES = ["theme.ts", "Button.tsx", "ModeSwitch.tsx", "index.ts"];
const [APP, LIBRARY] = ["apps/web", "packages/ui"];

const openPage = withChromium();
let monorepo: Consumer;

const textOf = (page: string) => readFileSync(join(ROOT, "docs", page), "utf8");
const blocksOf = (page: string, language: string) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, code]) => code!);
const example = (file: string) => manualExamples().find(({ name }) => name === file)!.code;
const [MANIFEST, TSCONFIG, PUBLISHED] = blocksOf("shipping.md", "json").map((text) => JSON.parse(text));
const NEXT_CONFIG = example("next.config.ts").replace("{},", '{ output: "export" },');

const CUSTOMER_ROUTES = {
  "app/layout.jsx": `import Link from "next/link"; import { Button } from "@acme/ui";
    export const metadata = { icons: "data:," };
    export default function Layout({ children }) {
      return <html><body>
        <Link href="/">Home</Link> <Link href="/for/2">2</Link> <Link href="/for/20">20</Link>
        <Button tone="primary">Sign in</Button>{children}
      </body></html>;
    }`,
  "app/page.jsx": "export default function Page() { return null; }",
  "app/for/[radius]/page.jsx": `import { brand } from "@acme/ui"; import { overrideTheme } from "styled-foundry";
    export const generateStaticParams = () => [{ radius: "2" }, { radius: "20" }];
    export default async function Page({ params }) {
      const own = overrideTheme(brand, { radius: { md: (await params).radius } });
      return <main><own.GlobalStyle /></main>;
    }`,
};

const MISSING_ROUTES = {
  "app/layout.jsx": CUSTOMER_ROUTES["app/layout.jsx"]
    .replace("{ Button }", "{ brand, Button }")
    .replace("<html>", "<html suppressHydrationWarning><head><brand.ModeScript /></head>"),
  "app/page.jsx": CUSTOMER_ROUTES["app/page.jsx"],
  "app/nobody/page.jsx": `import { notFound } from "next/navigation";
    export default function Page() { notFound(); }`,
  "app/for/loading.jsx": "export default function Loading() { return <p>Wait</p>; }",
  "app/for/[radius]/layout.jsx": `import { brand } from "@acme/ui"; import { overrideTheme } from "styled-foundry";
    export default async function Layout({ params, children }) {
      const own = overrideTheme(brand, { radius: { md: (await params).radius } });
      return <main><own.GlobalStyle />{children}</main>;
    }`,
  "app/for/[radius]/page.jsx": CUSTOMER_ROUTES["app/page.jsx"],
  "app/for/[radius]/missing/page.jsx": `import { notFound } from "next/navigation";
    export default async function Page() { await new Promise((done) => setTimeout(done, 400)); notFound(); }`,
};

async function expectRadiusAfterEachLink(page: Page, steps: [link: string, radius: string][]) {
  for (const [link, radius] of steps) {
    await page.getByRole("link", { name: link, exact: true }).click();
    await expect.poll(() => styleOf(page, "text=Sign in", "border-radius"), SLOWLY).toBe(radius);
  }
}

// The library is made from the manual's own code blocks.
beforeAll(async () => {
  monorepo = await install("test/integration/fixtures/shipping");
  monorepo.write(
    {
      ...Object.fromEntries(SOURCES.map((file) => [`src/${file}`, example(file)])),
      "package.json": JSON.stringify(MANIFEST),
    },
    LIBRARY,
  );
});

function buildApp(files: Record<string, string>) {
  for (const path of ["app", ".next", "next.config.ts"])
    rmSync(join(monorepo.folder, APP, path), { recursive: true, force: true });
  monorepo.write(files, APP);
  return monorepo.run("npm run build", APP);
}

async function openApp(files: Record<string, string>) {
  const output = await buildApp(files);
  const server = await serveFolder(join(monorepo.folder, APP, "out"));
  onTestFinished(server.close);
  const page = await openPage();
  await page.goto(`${server.url}/index.html`, { waitUntil: "networkidle" });
  expect(monorepo.read(`${APP}/out/index.html`)).not.toContain("<style data-");
  return { page, output };
}

async function expectStaticLayout(config: string) {
  const { page, output } = await openApp({
    "next.config.ts": config,
    "app/layout.jsx": blocksOf("shipping.md", "jsx")[0]!,
    "app/page.jsx": "export default function Page() { return null; }",
  });
  expect(output).toMatch(/(\d+) of \1 definitions extracted/);
  expect(await styleOf(page, "text=Delete", "background-color")).toBe("rgb(206, 44, 49)");
  expect(await styleOf(page, "text=Delete", "border-radius")).toBe("8px");
  expect(await styleOf(page, "text=Delete", "padding")).toBe("32px");
  await page.getByText("Go dark").click();
  await expect.poll(() => styleOf(page, "text=Delete", "background-color")).toBe("rgb(255, 149, 146)");
}

test("the first component builds to a stylesheet", async () => {
  monorepo.write(
    {
      "vite.config.ts": example("vite.config.ts"),
      "Tag.tsx": example("Tag.tsx"),
      "index.html": '<script type="module">import { Tag } from "./Tag"; window.Tag = Tag;</script>',
    },
    "start",
  );
  expect(await monorepo.run("npx vite build", "start")).toMatch(/(\d+) of \1 definitions extracted/);
  expect(await monorepo.run("cat dist/assets/*.css", "start")).toContain("background:#ce2c31");
});

test("an app in the monorepo extracts the library's source and its own extension, and switches", () =>
  expectStaticLayout(NEXT_CONFIG));

test.each([true, false])(
  "a customer's page keeps its own brand where Next.js keeps the others hidden, with runtime: %s",
  async (runtime) => {
    await buildApp({
      "next.config.ts": example("next.config.ts")
        .replace("{},", "{ cacheComponents: true },")
        .replace("strict: true", `runtime: ${runtime}`),
      ...CUSTOMER_ROUTES,
    });
    const { url } = await startNext(join(monorepo.folder, APP), ["start"], "../../node_modules/next");
    const page = await openPage();
    await page.goto(`${url}/for/20`, { waitUntil: "networkidle" });
    await expectRadiusAfterEachLink(page, [
      ["2", "2px"],
      ["Home", "8px"],
      ["20", "20px"],
      ["2", "2px"],
    ]);
    expect(await page.locator("style[data-override]").count()).toBe(2);
  },
);

test.each([true, false])(
  "a page that isn't found leaves no brand behind, and keeps the saved mode, with runtime: %s",
  async (runtime) => {
    await buildApp({
      "next.config.ts": example("next.config.ts").replace("strict: true", `runtime: ${runtime}`),
      ...MISSING_ROUTES,
      // With a run time, a Server Component's script is a plain one, so there the manual asks for a switch in the layout.
      ...(runtime && {
        "app/layout.jsx": MISSING_ROUTES["app/layout.jsx"]
          .replace("{ brand, Button }", "{ brand, Button, ModeSwitch }")
          .replace("<body>", "<body><ModeSwitch />"),
      }),
    });
    const { url } = await startNext(join(monorepo.folder, APP), ["start"], "../../node_modules/next");
    const page = await openPage();
    await page.goto(`${url}/for/20/missing`, { waitUntil: "networkidle" });
    await expectRadiusAfterEachLink(page, [
      ["2", "2px"],
      ["Home", "8px"],
      ["20", "20px"],
    ]);
    expect(await page.locator("[hidden] style[data-override]").count()).toBe(1);

    await page.evaluate(() => localStorage.setItem("acme-mode", "dark"));
    const response = await page.goto(`${url}/nobody`, { waitUntil: "networkidle" });
    expect(await response!.text()).toContain('id="__next_error__"');
    await expect.poll(() => page.locator("html").getAttribute("data-acme"), SLOWLY).toBe("dark");
    // The browser and React each report a page that isn't found.
    expect(takeWarnings().filter((text) => !/status of 404|React error #419/.test(text))).toEqual([]);
  },
);

describe("the published package", () => {
  beforeAll(async () => {
    const exports = { ...PUBLISHED.exports, ...JSON.parse(blocksOf("without-the-plugin.md", "json")[0]!) };
    monorepo.write(
      {
        "package.json": JSON.stringify({ ...MANIFEST, ...PUBLISHED, exports }),
        "tsconfig.lib.json": JSON.stringify(TSCONFIG),
        "vite.lib.config.ts": example("vite.lib.config.ts"),
        "vite.static.config.ts": example("vite.static.config.ts"),
      },
      LIBRARY,
    );
    await monorepo.run("npm run build && npx vite build -c vite.static.config.ts && npm pack", LIBRARY);
    // The app's own copy hides the workspace's link.
    const copy = `${APP}/node_modules/@acme/ui`;
    await monorepo.run(`mkdir -p ${copy} && tar -xf ${LIBRARY}/*.tgz -C ${copy} --strip-components 1`);
    expect(monorepo.read(`${copy}/dist/index.d.ts`)).toContain("ModeSwitch");
  });

  test("is extracted by an app's plugin", () =>
    expectStaticLayout(
      NEXT_CONFIG.replace("strict: true", `$&, ${/include: \[.*\]/.exec(textOf("shipping.md"))![0]}`),
    ));

  test("gives an app with no plugin a built stylesheet", async () => {
    const { page } = await openApp({
      "next.config.ts": 'export default { output: "export" };',
      "app/layout.jsx":
        'export default ({ children }) => <html data-acme="dark"><body>{children}</body></html>;',
      "app/page.jsx": `${blocksOf("without-the-plugin.md", "jsx")[0]}
        export default function Page() { return <Button tone="primary">Save</Button>; }`,
    });
    expect(await styleOf(page, "text=Save", "background-color")).toBe("rgb(158, 177, 255)");
    expect(await styleOf(page, "text=Save", "padding")).toBe("4px 8px");
  });
});
