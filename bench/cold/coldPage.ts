import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Browser } from "playwright";
import { launchChromium } from "../../scripts/chromium";
import { summarize, type Summary } from "../statistics";
import { workspace } from "../workspace";
import { buildContender, NEXT_YAK, reactScript, SERVER_REACT, type Built } from "./bundles";
import { CONTENDERS } from "./sources";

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
  /** These three are gzipped bytes. The last is the CSS in the server's HTML. */
  script: number;
  stylesheet: number;
  inlineCss: number;
}

const gzipped = (text: string) => (text ? gzipSync(text, { level: 9 }).length : 0);

/** A page of a new context, from adding the stylesheet and the script to layout. */
async function inFreshPage(browser: Browser, react: string, { script, css }: Built, round: number) {
  const page = await browser.newPage();
  try {
    await page.setContent("<!doctype html><main></main>");
    await page.addScriptTag({ content: react });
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
function inFreshProcess({ folder }: Built): [time: number, inlineCss: string] {
  const code = `${JSON.stringify(SERVER_REACT)}.forEach((name) => require(name));
    const start = performance.now();
    const [html, css] = require("./out/server.cjs").respond();
    Buffer.from(css + html);
    console.log(JSON.stringify([performance.now() - start, css]));`;
  const env = { ...process.env, NODE_ENV: "production" };
  return JSON.parse(execFileSync(process.execPath, ["-e", code], { cwd: folder, env, encoding: "utf8" }));
}

/** `given` is a workspace to use and to keep, so that its bundles can be profiled. */
export async function coldPage(
  names = Object.keys(CONTENDERS),
  rounds = 41,
  given?: string,
): Promise<Record<string, ColdFigures>> {
  const folder = given ?? workspace(NEXT_YAK);
  const react = await reactScript(folder);
  const built: Built[] = [];
  for (const name of names) built.push(await buildContender(folder, name));
  const turns = (round: number) => built.map((_, turn) => built[(round + turn) % built.length]!);
  const samples = new Map(
    built.map((each) => [each, { browser: [] as number[], server: [] as number[], inlineCss: "" }]),
  );

  const browser = await launchChromium();
  try {
    // The first round only checks the styles, and warms the browser's own caches.
    let expected: string | undefined;
    for (const each of built) {
      const { styles } = await inFreshPage(browser, react, each, 0);
      if (!styles || styles !== (expected ??= styles))
        throw new Error(`${each.name} gives other styles than ${names[0]}.`);
    }
    for (let round = 1; round <= rounds; round++) {
      for (const each of turns(round))
        samples.get(each)!.browser.push((await inFreshPage(browser, react, each, round)).time);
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

  if (!given) rmSync(folder, { recursive: true });
  return Object.fromEntries(
    [...samples].map(([{ name, module, css }, { browser, server, inlineCss }]) => [
      name,
      {
        browser: summarize(browser),
        server: summarize(server),
        script: gzipped(module),
        stylesheet: gzipped(css),
        inlineCss: gzipped(inlineCss),
      },
    ]),
  );
}
