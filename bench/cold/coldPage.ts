import { vanillaExtractPlugin } from "@vanilla-extract/esbuild-plugin";
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright";
import { launchChromium } from "../../scripts/chromium";
import { ROOT } from "../../scripts/manualExamples";
import { summarize, type Summary } from "../statistics";
import { CONTENDERS } from "./sources";

const FOLDER = join(ROOT, "bench/cold/generated");

const SETTLING_TIME = 250;

const PROPERTIES = [
  "color",
  "background-color",
  "border",
  "border-radius",
  "padding",
  "margin",
  "font",
  "outline-color",
  "min-width",
  "gap",
  "transition",
];

export interface ColdFigures {
  browser: Summary;
  server: Summary;
  /** Bytes of CSS in the server's HTML, and in a file of its own. */
  inlineCss: number;
  staticCss: number;
}

async function buildContender(name: string) {
  const { files, plugin } = CONTENDERS[name]!;
  const folder = join(FOLDER, name.replaceAll(" ", "-"));
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files())) writeFileSync(join(folder, file), text);

  for (const side of ["browser", "server"] as const) {
    await build({
      entryPoints: [join(folder, `${side}.jsx`)],
      outfile: join(folder, side === "server" ? "out/server.cjs" : "out/browser.js"),
      platform: side === "server" ? "node" : "browser",
      tsconfig: join(ROOT, "bench/tsconfig.json"),
      bundle: true,
      minify: true,
      jsx: "automatic",
      define: { "process.env.NODE_ENV": '"production"' },
      plugins: plugin
        ? [
            plugin === "extract"
              ? (await import("../../src/extract")).extractStyles.esbuild({ strict: true })
              : vanillaExtractPlugin(),
          ]
        : [],
    });
  }
  const read = (file: string) =>
    existsSync(join(folder, file)) ? readFileSync(join(folder, file), "utf8") : "";
  return {
    name,
    script: read("out/browser.js"),
    css: read("out/browser.css"),
    server: join(folder, "out/server.cjs"),
  };
}

type Built = Awaited<ReturnType<typeof buildContender>>;

/** A page of a new context, from adding the stylesheet and the script to layout. */
async function inFreshPage(browser: Browser, { script, css }: Built, round: number) {
  const page = await browser.newPage();
  try {
    await page.setContent("<!doctype html><main></main>");
    // A page's process is still starting, and the last one's is still closing. On few cores, that adds noise.
    await page.waitForTimeout(SETTLING_TIME);
    // The comment keeps the engine from reusing an earlier round's compiled code.
    const time = await page.evaluate<number>(`(() => {
      const [css, script] = ${JSON.stringify([css, `/* ${round} */${script}`])};
      const start = performance.now();
      document.head.append(Object.assign(document.createElement("style"), { textContent: css }));
      document.head.append(Object.assign(document.createElement("script"), { textContent: script }));
      document.body.offsetHeight;
      return performance.now() - start;
    })()`);
    const styles = await page.evaluate<string>(
      round
        ? '""'
        : `[...document.querySelectorAll("button")].map((each) => ${JSON.stringify(PROPERTIES)}.map((name) => getComputedStyle(each).getPropertyValue(name))).join()`,
    );
    return { time, styles };
  } finally {
    await page.close();
  }
}

/** A new process, from loading the bundle to the first response's text. */
function inFreshProcess({ server }: Built): [time: number, inlineCss: number] {
  const code = `const start = performance.now();
    const [html, css] = require(${JSON.stringify(server)}).respond();
    Buffer.from(css + html);
    console.log(JSON.stringify([performance.now() - start, css.length]));`;
  return JSON.parse(execFileSync(process.execPath, ["-e", code], { encoding: "utf8" }));
}

export async function coldPage(
  names = Object.keys(CONTENDERS),
  rounds = 41,
): Promise<Record<string, ColdFigures>> {
  rmSync(FOLDER, { recursive: true, force: true });
  const built: Built[] = [];
  for (const name of names) built.push(await buildContender(name));
  const turns = (round: number) => built.map((_, turn) => built[(round + turn) % built.length]!);
  const samples = new Map(
    built.map((each) => [each, { browser: [] as number[], server: [] as number[], inlineCss: 0 }]),
  );

  const browser = await launchChromium();
  try {
    // The first round only checks the styles, and warms the browser's own caches.
    let expected: string | undefined;
    for (const each of built) {
      const { styles } = await inFreshPage(browser, each, 0);
      if (!styles || styles !== (expected ??= styles))
        throw new Error(`${each.name} gives other styles than ${names[0]}.`);
    }
    for (let round = 1; round <= rounds; round++) {
      for (const each of turns(round))
        samples.get(each)!.browser.push((await inFreshPage(browser, each, round)).time);
    }
  } finally {
    await browser.close();
  }

  for (let round = 0; round < rounds; round++) {
    for (const each of turns(round)) {
      const [time, inlineCss] = inFreshProcess(each);
      Object.assign(samples.get(each)!, { inlineCss }).server.push(time);
    }
  }

  return Object.fromEntries(
    [...samples].map(([{ name, css }, { browser, server, inlineCss }]) => [
      name,
      { browser: summarize(browser), server: summarize(server), inlineCss, staticCss: css.length },
    ]),
  );
}
