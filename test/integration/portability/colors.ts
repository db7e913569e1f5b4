import fc from "fast-check";
import { darken, lighten, mix, shade, tint, transparentize } from "styled-foundry";
import { expect } from "vitest";
import { parseCssColor } from "../../../src/css/color/parseCssColor";
import { amount } from "../../css/color/anyColor";
import { difference } from "../../css/color/expectedColor";
import type { Law } from "./samples";

type Adjust = (by: number, color: string) => string;

const ADJUSTMENTS: Adjust[] = [
  darken,
  lighten,
  tint,
  shade,
  transparentize,
  (by, color) => mix(by, color, "#c04080"),
  (by, color) => lighten(0.05, darken(by / 4, color)),
  (by, color) => transparentize(by, lighten(0.1, color)),
];

const hex = fc.nat(0xffffff).map((number) => `#${number.toString(16).padStart(6, "0")}`);

const channelsOf = (color: string) => [...parseCssColor(color)!, 1].slice(0, 4);

/** A colour function gives on a variable what it gives on the plain colour, to within 2/255. */
export function colorsLaw(): Law {
  const cases = fc.sample(fc.tuple(fc.constantFrom(...ADJUSTMENTS), amount, hex), { seed: 1, numRuns: 400 });
  const css = cases
    .map(([adjust, by], index) => `#c${index} { color: ${adjust(by, "var(--c)")}; }`)
    .join("\n");
  const body = cases.map(([, , color], index) => `<p id="c${index}" style="--c: ${color}"></p>`).join("");
  return {
    samples: [{ css, body, properties: ["color"] }],
    check([readings]) {
      const wrong = cases
        .map(([adjust, by, color], index) => ({ expected: adjust(by, color), actual: readings![0]![index]! }))
        .filter(({ expected, actual }) => difference(channelsOf(actual), channelsOf(expected)) > 2);
      expect(wrong).toEqual([]);
    },
  };
}
