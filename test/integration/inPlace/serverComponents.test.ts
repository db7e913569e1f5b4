import { cpSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../../scripts/manualExamples";
import { withChromium } from "../../support/browser/chromium";
import { takeWarnings } from "../../support/warnings";
import { install, type Consumer } from "../setup/consumer";
import { startNext, styleOf } from "../setup/processes";
import { librariesIn } from "../setup/scripts";

const ORDERS = {
  plain: "3",
  own: "2",
  as: "3",
  action: "4",
  extended: "3",
  "outer-default": "2",
  async: "3",
  client: "3",
  child: "3",
  "other-family": "2",
  "through-family": "3",
  nested: "1",
  responsive: "2",
  rootless: "1",
  "in-link": "2",
  "in-client": "2",
};

const openPage = withChromium();
let workspace: Consumer;

beforeAll(async () => {
  workspace = await install("examples");
  cpSync(join(ROOT, "test/integration/fixtures/serverSlots"), join(workspace.folder, "slots"), {
    recursive: true,
  });
});

const configure = (options: object) =>
  workspace.write({ ".env": `EXTRACT=${JSON.stringify(options)}` }, "slots");

const start = (...flags: string[]) =>
  startNext(join(workspace.folder, "slots"), flags, "../node_modules/next");

async function scriptsOf(url: string) {
  const html = await (await fetch(url)).text();
  const paths = new Set(html.match(/static\/chunks\/[^"\\]+\.js/g));
  return Promise.all([...paths].map(async (path) => (await fetch(new URL(`/_next/${path}`, url))).text()));
}

const weightOf = (scripts: string[]) =>
  scripts.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);

describe.each(["--turbopack", "--webpack"])("with %s", (bundler) => {
  test.each([true, false])(
    "a part gets its root's variants in a Server Component, with runtime: %s",
    async (runtime) => {
      configure({ runtime, strict: true });
      await workspace.run(`npx next build ${bundler}`, "slots");
      const { url } = await start("start");

      const still = await openPage({ javaScriptEnabled: false });
      await still.goto(url);
      const orders = Object.keys(ORDERS).map(async (id) => [id, await styleOf(still, `#${id}`, "order")]);
      expect(Object.fromEntries(await Promise.all(orders))).toEqual(ORDERS);
      expect([
        await styleOf(still, "#plain", "opacity"),
        await styleOf(still, "#extended", "z-index"),
      ]).toEqual(["0.5", "5"]);
      const markupOf = async (id: string) =>
        (await still.locator(`#${id}`).evaluate((element) => element.outerHTML)).replace(
          / class="[^"]*"/,
          "",
        );
      expect(await markupOf("plain")).toBe('<h2 id="plain" data-tone="loud"></h2>');
      expect(await markupOf("as")).toBe('<b id="as" data-tone="loud"></b>');
      expect(await markupOf("rootless")).toBe('<h2 id="rootless" data-tone="calm"></h2>');
      expect(await still.locator("#action").isDisabled()).toBe(true);
      expect(await still.locator("style").count()).toBe(0);

      const page = await openPage();
      await page.goto(url, { waitUntil: "networkidle" });
      expect(await styleOf(page, "body > #portal", "order")).toBe("3");
      expect(await page.locator("#child.trigger[data-has-ref]").count()).toBe(1);
      await page.getByText("Grow").click();
      await expect.poll(() => styleOf(page, "#in-client", "order")).toBe("3");
      takeWarnings().forEach((warning) => expect(warning).toContain("was preloaded"));

      const [none, one, onServer] = await Promise.all(
        ["none", "one", "still"].map((path) => scriptsOf(`${url}/${path}`)),
      );
      console.log(
        `With ${bundler} and runtime: ${runtime}, one client Button adds ${weightOf(one!) - weightOf(none!)} bytes.`,
      );
      expect(librariesIn(one!)).toEqual(runtime ? ["styled-components", "stylis"] : []);
      if (!runtime) expect(weightOf(one!) - weightOf(none!)).toBeLessThan(5000);
      // A component that only a server renders adds no script.
      expect(weightOf(onServer!)).toBeLessThanOrEqual(weightOf(none!));
    },
  );
});

test("development warns of a part that can't get them", async () => {
  configure({ runtime: false });
  const { url, output } = await start("dev");
  await fetch(url);
  expect(output.text).not.toMatch(/styled-foundry|⚠|⨯|Warning/);
  await fetch(`${url}/lone`);
  expect(output.text).toMatch(
    /card.title of families.jsx can't get \\?"size.* its target is a Server Component/,
  );
});
