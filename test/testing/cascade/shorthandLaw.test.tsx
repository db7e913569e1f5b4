import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { matchers } from "styled-foundry/testing";
import { expect, test } from "vitest";
import { withChromium } from "../../support/browser/chromium";
import { findOverrides } from "./findOverrides";

const openPage = withChromium();

// Every word of the specifications' grammars is tried as a value, after some values that aren't words.
const specifications = readFileSync(createRequire(import.meta.url).resolve("@webref/css/css.json"), "utf8");
const { properties, types } = JSON.parse(specifications);
const grammars = [...properties, ...types].map(({ syntax = "" }) => syntax).join(" ");
const VALUES = [
  ...["7px 7px", "7px", "7", "0.5", "7%", "7s", "7deg", "red", "--a", '"a"', '"abcd" 1', "7px 7px red"],
  ...["linear-gradient(red, red)", "url(#a)", "circle()", "blur(7px)", "scale(7)", "rect(0, 0, 0, 0)"],
  // These come first, since `hidden` and `auto` change what other properties compute to.
  ...["dotted", "scroll"],
  ...new Set(grammars.match(/(?<![<'\w-])[a-z][a-zA-Z-]*(?![>(\w-])/g)),
];

const LOGICAL = /block|inline|start|end|before|after|logical/;

test.each([
  ["", /./, 600],
  ["direction: rtl;", LOGICAL, 100],
  ["writing-mode: vertical-rl;", LOGICAL, 100],
  ["writing-mode: vertical-lr; direction: rtl;", LOGICAL, 100],
  ["writing-mode: sideways-lr;", LOGICAL, 100],
])(
  "the matcher agrees with Chromium on which properties override which, after %j",
  async (flow, names, least) => {
    const page = await openPage();
    const { found, missedShorthands } = await page.evaluate(findOverrides, { flow, names, values: VALUES });
    const disagreements: string[] = [];
    function check(property: string, later: string[], survives: boolean) {
      const css = `${flow} ${property}: initial; ${later.map((name) => `${name}: inherit;`).join("")}`;
      if (matchers.toHaveStyleRule({ css }, property, "initial").pass !== survives)
        disagreements.push(
          `${property} ${survives ? "survives" : "yields to"} ${later.length > 30 ? "the rest" : later}`,
        );
    }

    for (const { property, whole, twins, partial, together, unrelated } of found) {
      check(property, unrelated, true);
      // A prefixed declaration is for browsers that lack its twin, so the matcher keeps it.
      for (const other of whole)
        check(property, [other], property.startsWith("-webkit-") && twins.includes(other));
      for (const other of partial) check(property, [other], true);
      if (together) check(property, partial, false);
    }
    expect(disagreements).toEqual([]);
    expect(found.length).toBeGreaterThan(least);
    expect(missedShorthands).toEqual([]);
  },
);
