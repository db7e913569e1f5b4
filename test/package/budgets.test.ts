import { describe, expect, test } from "vitest";
import { gzippedSizes, IMPORTS, PEERS, productionBundle } from "../../bench/sizes";
import { bundle } from "../support/bundle";

// Each budget is a tripwire about 5% over what was measured. The first two may never pass 3,500 and 9,800, nor toneFrom 3,000.
const BYTES = {
  core: 3450,
  components: 9800,
  extracted: 5810,
  "modes and frames": 4840,
  toneFrom: 3000,
  defineTheme: 12900,
  "defineTheme and overrideTheme": 21750,
  "styled-foundry": 40150,
  "styled-foundry/client": 7990,
  "styled-foundry/styled-lib": 12950,
  "styled-foundry/server": 21400,
  "styled-foundry/testing": 77350,
  "styled-foundry/storybook": 39600,
};

test("each import stays within its bytes", async () => {
  const sizes = await gzippedSizes();
  expect(Object.keys(sizes)).toEqual(Object.keys(BYTES));
  for (const [name, budget] of Object.entries(BYTES)) expect(sizes[name], name).toBeLessThanOrEqual(budget);
});

describe("a production bundle", () => {
  const from = (entry: string, names = "*") => `export ${names} from "styled-foundry${entry}";`;

  const MESSAGES = {
    "": ["console.warn", "is left out", "so it is ignored", "has no value", "won't work"],
    "/client": ["console.warn", "is ignored", "there is no mode"],
    "/styled-lib": ["console.warn"],
  };

  // A development bundle must have each one, so that a reworded message can't leave this with nothing to find.
  test.each(Object.entries(MESSAGES))(
    "of styled-foundry%s has no development messages",
    async (entry, messages) => {
      const development = await bundle(from(entry), "development", { format: "esm", external: PEERS });
      const production = await productionBundle(from(entry));
      expect(messages.filter((text) => development.includes(text))).toEqual(messages);
      expect(messages.filter((text) => production.includes(text))).toEqual([]);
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
