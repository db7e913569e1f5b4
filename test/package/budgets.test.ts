import { describe, expect, test } from "vitest";
import { gzippedSizes, IMPORTS, productionBundle } from "../../bench/sizes";
import { checkTypes } from "../../bench/typeChecking";

// Each budget is at most 5% over what was measured. None depends on the clock.
const BYTES = {
  core: 3360,
  components: 9800,
  extracted: 5360,
  "styled-foundry": 29850,
  "styled-foundry/client": 3300,
  "styled-foundry/styled-lib": 12901,
  "styled-foundry/server": 20671,
  "styled-foundry/testing": 77344,
  "styled-foundry/storybook": 35600,
};
const INSTANTIATIONS = 1_364_000;

test("each import stays within its bytes", async () => {
  const sizes = await gzippedSizes();
  expect(Object.keys(sizes)).toEqual(Object.keys(BYTES));
  for (const [name, budget] of Object.entries(BYTES)) expect(sizes[name], name).toBeLessThanOrEqual(budget);
});

test("2,000 tokens and 200 components stay within their type instantiations", () => {
  expect(checkTypes("styled-foundry").instantiations).toBeLessThanOrEqual(INSTANTIATIONS);
});

describe("a production bundle", () => {
  const from = (entry: string, names = "*") => `export ${names} from "styled-foundry${entry}";`;

  test.each(["", "/client", "/styled-lib"])(
    "of styled-foundry%s has no development messages",
    async (entry) => {
      expect(await productionBundle(from(entry))).not.toMatch(
        /console\.warn|is left out|is skipped|is ignored|has no value/,
      );
    },
  );

  // Each mark is looked for where it belongs too, so that this can't pass on a mark that is never there.
  test.each([
    ["lodash.get", "__lodash_hash_undefined__", IMPORTS["styled-foundry"], from("/styled-lib")],
    ["the colour names", "rebeccapurple", IMPORTS.components, from("", "{ darken }")],
    [
      "the colour names, beside themeParse and modes",
      "rebeccapurple",
      from("", "{ createThemeParse, defineTheme }"),
      from("", "{ shades }"),
    ],
    ["polished", "polished/blob", IMPORTS["styled-foundry"], from("/styled-lib")],
    ["a CSS parser", "CssSyntaxError", IMPORTS["styled-foundry"], from("/server", "{ ampStyleTag }")],
    ["a colour parser", "prophoto-rgb", IMPORTS["styled-foundry"], from("/testing")],
  ])("holds %s only where that is used", async (_, mark, without, using) => {
    expect([
      (await productionBundle(without)).includes(mark),
      (await productionBundle(using)).includes(mark),
    ]).toEqual([false, true]);
  });
});
