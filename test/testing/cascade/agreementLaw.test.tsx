import "styled-foundry/testing/vitest";
import fc from "fast-check";
import { styled } from "styled-foundry";
import { expect, test } from "vitest";
import { withMeasure } from "../../support/measure";
import { componentOf, entry, PROPERTIES, randomCase, WIDTHS } from "../../support/randomVariants";

const measure = withMeasure();
const INITIAL = ["0", "auto", "0"];

test("the matcher agrees with Chromium on the winning declaration", async () => {
  const extension = fc.tuple(entry, fc.constantFrom("&", "&&", "@layer a", "@layer b", "@layer a.c"));
  const elements = fc
    .sample(fc.tuple(randomCase(entry), fc.array(extension, { maxLength: 3 })), { seed: 3, numRuns: 80 })
    .map(([each, extensions], index) => {
      // Layers are ordered across the page, so each case has its own.
      const Subject = extensions.reduce(
        (Base, [styles, block]) => styled(Base)`${block.replace("layer ", `layer l${index}`)} { ${styles} }`,
        componentOf(each),
      );
      return <Subject key={index} {...each.props} />;
    });
  const widths = fc.sample(
    fc.oneof(
      fc.constantFrom(...WIDTHS.keys()),
      fc.integer({ min: 800, max: 4400 }).map((quarters) => quarters / 4),
    ),
    { seed: 3, numRuns: 8 },
  );

  // The matcher looks under @supports only when asked to, so Chromium gets a condition that fails.
  const measured = await measure(<>{elements}</>, widths, PROPERTIES, (html) =>
    html.replaceAll("@supports (", "@supports (no-"),
  );
  widths.forEach((width, row) =>
    elements.forEach((element, column) =>
      measured[row]![column]!.split(",").forEach((computed, index) => {
        const value = computed === INITIAL[index] ? undefined : computed;
        expect(element).toHaveStyleRule(PROPERTIES[index]!, value, { media: { width } });
      }),
    ),
  );
  expect(new Set(measured.flat()).size).toBeGreaterThan(80);
});
