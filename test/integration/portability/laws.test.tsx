import { classNames, componentVariants, generateHelpers, keyframes } from "styled-foundry";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { extracted } from "../../support/extracted";
import { BROWSERS, openChromium, type Scheme, type Tab } from "./browsers";
import { colorsLaw } from "./colors";
import { modesLaw } from "./modes";
import { inShadowRoot, overridesLaw } from "./overrides";
import { rangesLaw } from "./ranges";
import { readSamples, type Sample } from "./samples";
import { TOOLS } from "./tools";

// Our CSS meets other tools and other browsers. Each law must hold through each tool, in each browser.

const LAWS = {
  light: {
    modes: modesLaw("light"),
    overrides: overridesLaw("light"),
    colours: colorsLaw(),
    ranges: rangesLaw(),
  },
  dark: { modes: modesLaw("dark"), overrides: overridesLaw("dark") },
};
const toolNames = Object.keys(TOOLS);

const outputs = new Map<string, Promise<string>>();

/** The browsers share each tool's output, which takes longer to make than to read. */
function through(tool: string, samples: Sample[]) {
  return Promise.all(
    samples.map(async (sample) => {
      const key = tool + sample.css;
      if (!outputs.has(key)) outputs.set(key, TOOLS[tool]!(sample.css));
      return { ...sample, css: await outputs.get(key)! };
    }),
  );
}

describe.each(Object.entries(BROWSERS))("%s", (_, open) => {
  describe.each(["light", "dark"] as Scheme[])("on a %s system", (scheme) => {
    let tab: Tab;
    beforeAll(async () => void (tab = await open(scheme)));
    afterAll(() => tab?.close());

    test("follows a scope's override into a shadow root", async () =>
      expect(await tab.evaluate(inShadowRoot())).toBe("scope"));

    describe.each(Object.entries(LAWS[scheme]))("keeps the law of %s", (_, { samples, check }) => {
      test.each(toolNames)("through %s", async (tool) =>
        check(await readSamples(tab, await through(tool, samples))),
      );
    });
  });
});

let zoomed: Tab;
beforeAll(async () => void (zoomed = await openChromium("light", 1.1)));
afterAll(() => zoomed?.close());

describe.each(toolNames)("an extracted sheet through %s", (tool) => {
  const read = async (sample: Sample) => (await readSamples(zoomed, await through(tool, [sample])))[0]!;

  test("keeps a declaration that has a prefixed twin after it", async () => {
    const blur = { backdropFilter: "blur(4px)", WebkitBackdropFilter: "blur(4px)" };
    const held = keyframes`from, to { backdrop-filter: blur(2px); -webkit-backdrop-filter: blur(2px); }`;
    const look = { plain: blur, animated: { animationName: held, animationDuration: "99s" } };
    const { exports, sheet } = extracted({ glass: componentVariants({ look }) }, false);
    const body = (["plain", "animated"] as const).map(
      (look) => `<p class="${classNames(exports.glass, { look })}"></p>`,
    );
    expect(await read({ css: sheet, body: body.join(""), properties: ["backdrop-filter"] })).toEqual([
      ["blur(4px)", "blur(2px)"],
    ]);
  });

  test("has one range at each breakpoint, at 110% zoom", async () => {
    const widths = { a: 240, b: 480, c: 960 };
    const { breakpoints } = generateHelpers({ breakpoints: widths });
    const mixin = componentVariants(
      { n: { 1: "order: 1;", 2: "z-index: 1;", 3: "flex-grow: 1;" } },
      {
        responsive: widths,
        base: { [breakpoints.between("a", "b")]: { top: 1 }, [breakpoints.between("b", "c")]: { left: 1 } },
      },
    );
    const { exports, sheet } = extracted({ mixin }, false);
    const body = `<p class="${classNames(exports.mixin, { n: { a: 1, b: 2, c: 3 } })}"></p>`;
    const properties = ["order", "z-index", "flex-grow", "top", "left"];
    expect((await read({ css: sheet, body, properties, widths: Object.values(widths) })).flat()).toEqual([
      "1|auto|0|1px|auto",
      "0|1|0|auto|1px",
      "0|auto|1|auto|auto",
    ]);
  });
});
