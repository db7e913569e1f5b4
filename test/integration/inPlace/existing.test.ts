import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { withChromium } from "../../support/browser/chromium";
import { differences, forceStates, readElements } from "../../support/browser/readPage";
import { serveFolder } from "../../support/browser/serve";
import { install, type Consumer } from "../setup/consumer";

// These libraries were written for styled-components alone. Each takes the steps of the guide, and no style may change.

const openPage = withChromium();
let project: Consumer;

beforeAll(async () => {
  project = await install("test/integration/fixtures/existing");
});

async function built(library: string, options?: object) {
  const out = `out/${library}-${options ? "extracted" : "plain"}`;
  const log = await project.run(
    `node build.js ${library} ${out} ${options ? `'${JSON.stringify(options)}'` : ""}`,
  );
  const { url, close } = await serveFolder(join(project.folder, out));
  onTestFinished(close);
  return { url: `${url}/index.html`, log };
}

/** Every element in light and in dark, at rest and then in all its states. The page switches while it runs. */
async function readModes(url: string) {
  const page = await openPage({ viewport: { width: 1280, height: 900 } });
  // react95 makes its ids of this.
  await page.addInitScript("Math.random = () => 0.5");
  await page.goto(url, { waitUntil: "networkidle" });
  // Grommet shows a text for screen readers for a moment.
  await page.waitForFunction('!document.getElementById("grommet-announcer")?.textContent');
  // Strapi shows an avatar's letter only after a while.
  await page.waitForFunction('document.querySelector("[title=avatars]")?.textContent !== ""');
  async function readIn(mode: string) {
    await page.evaluate(`setMode("${mode}")`);
    // Popovers place themselves over a few frames.
    await page.waitForTimeout(300);
    await page.evaluate("document.getAnimations().forEach((animation) => animation.cancel())");
    // A minifier that merges a background's longhands spells the same position in pixels.
    return (await readElements(page)).map((line) =>
      line.replaceAll("background-position: 0px 0px;", "background-position: 0% 0%;"),
    );
  }
  const atRest = { light: await readIn("light"), dark: await readIn("dark") };
  await forceStates(page, "body *", ["hover", "focus", "focus-visible", "focus-within", "active"]);
  const lines = { ...atRest, darkStates: await readIn("dark"), lightStates: await readIn("light") };
  await page.close();
  return lines;
}

const KINDS = {
  "wraps or must beat one that stays": /^it (wraps|sets|is made after|may tie)/,
  "computes on a token": /computes on|works its styles out/,
  "gives an open value": /open value/,
  "reads a theme that no option names": /reads the theme\./,
  "ties with a global style": /in the global style/,
  other: /./,
};

/** How many definitions a build extracted, and its reasons for the rest, the commonest first. */
function summaryOf(log: string) {
  const [, extracted, all] = /(\d+) of (\d+) definitions/.exec(log)!.map(Number);
  const reasons = log.match(/(?<=^ {2}\S+:\d+ \S+: ).*/gm) ?? [];
  const kinds = reasons.map(
    (reason) => Object.entries(KINDS).find(([, pattern]) => pattern.test(reason))![0],
  );
  const counts = Object.keys(KINDS).map(
    (kind) => [kind, kinds.filter((each) => each === kind).length] as const,
  );
  expect(reasons).toHaveLength(all! - extracted!);
  return {
    extracted: extracted!,
    all: all!,
    counts: counts.filter(([, count]) => count).sort((a, b) => b[1] - a[1]),
  };
}

// Of Strapi's definitions, 7 are keyframes or the theme. So 62 leave at least 55 of its 152 styled components.
// Grommet's components put their own themes into the provider, so there the option `theme` would be a false promise.
test.each([
  ["strapi", "@strapi/design-system", true, 62],
  ["react95", "react95", true, 75],
  ["garden", "@zendeskgarden", true, 35],
  ["grommet", "grommet", false, 30],
])(
  "%s looks the same as it is, under useTokens, and extracted",
  async (library, folder, hasTheme, atLeast) => {
    const plain = await built(library);
    const extracted = await built(library, {
      include: `node_modules/${folder}/**`,
      ...(hasTheme ? { theme: `./${library}/brand.js` } : { inPlace: true }),
    });
    const { all, counts, ...summary } = summaryOf(extracted.log);
    console.info(
      `${library}: ${summary.extracted} of ${all}. ${counts.map(([kind, count]) => `${count} ${kind}`).join("; ")}`,
    );
    expect(summary.extracted, extracted.log).toBeGreaterThanOrEqual(atLeast);

    const expected = await readModes(`${plain.url}?own`);
    expect(expected.light.length).toBeGreaterThan(150);
    expect(differences(expected.dark, expected.light)).not.toEqual([]);
    expect(differences(expected.lightStates, expected.light)).not.toEqual([]);
    for (const [step, { url }] of Object.entries({ useTokens: plain, extracted })) {
      for (const [name, lines] of Object.entries(await readModes(url)))
        expect.soft(differences(lines, expected[name as "light"]), `${step}, ${name}`).toEqual([]);
    }
  },
);

test("the tokens have each library's own type", async () => {
  expect(await project.run("npx tsc -p types")).toBe("");
});
