import fc from "fast-check";
import { withVariants } from "styled-foundry";
import { renderWithStyles } from "styled-foundry/server";
import { expect } from "vitest";
import { extracted } from "../../support/extracted";
import { withContainers } from "../../support/random/randomContainers";
import { entryOf, mixinOf, PROPERTIES } from "../../support/random/randomVariants";
import type { Law } from "./samples";

const VIEWPORTS = [319, 320, 479, 480, 600, 601, 767, 768, 999, 1000];

/** A responsive prop gives the style of the plain prop, at every width of the viewport and of a container. */
export function rangesLaw(): Law {
  const cases = fc.sample(withContainers(entryOf({ hasFunctions: false })), { seed: 1, numRuns: 24 });
  const samples = cases.map(({ places, props, plainAt, ...definition }, index) => {
    const mixin = mixinOf(definition);
    const { exports, sheet } = index % 2 ? { exports: { mixin }, sheet: "" } : extracted({ mixin }, false);
    const Subject = withVariants("p", exports.mixin as never) as "p" & object;
    const { html, css } = renderWithStyles(
      places.map(([container, surround], place) => (
        <div key={place}>
          {surround(<Subject {...props} />)}
          {VIEWPORTS.map((viewport) => (
            <Subject key={viewport} {...plainAt(viewport, container)} />
          ))}
        </div>
      )),
    );
    return { css: sheet + css, body: html, properties: PROPERTIES, widths: VIEWPORTS };
  });

  return {
    samples,
    check(readings) {
      const stride = VIEWPORTS.length + 1;
      const everyStride = (row: string[], start: number) =>
        row.filter((_, index) => index % stride === start);
      const responsive = readings.map((rows) => rows.map((row) => everyStride(row, 0)));
      expect(responsive).toEqual(readings.map((rows) => rows.map((row, at) => everyStride(row, at + 1))));
      expect(responsive.filter((rows) => new Set(rows.flat()).size > 1).length).toBeGreaterThan(
        cases.length / 2,
      );
    },
  };
}
