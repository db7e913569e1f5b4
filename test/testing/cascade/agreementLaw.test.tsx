import "styled-foundry/testing/vitest";
import fc from "fast-check";
import { styled, withContainer } from "styled-foundry";
import { expect, test } from "vitest";
import { withMeasure } from "../../support/browser/measure";
import { componentOf, entry, PROPERTIES, randomCase, WIDTHS } from "../../support/random/randomVariants";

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

test("the matcher agrees with Chromium in a container, and outside any", async () => {
  const Container = withContainer("div");
  const followContainer = (given: unknown) =>
    typeof given === "object" && given
      ? Object.fromEntries(
          Object.entries(given).map(([key, value]) => [key === "base" ? key : `@${key}`, value]),
        )
      : given;
  const containerWidths = [undefined, ...[...WIDTHS.keys()].flatMap((pixels) => [pixels - 0.25, pixels])];
  const uses = fc
    .sample(fc.tuple(randomCase(entry), fc.subarray(["tone", "gap", "dense", "flat"], { minLength: 1 })), {
      seed: 7,
      numRuns: 25,
    })
    .flatMap(([each, followers]) => {
      const Subject = componentOf({ ...each, containers: each.responsive } as typeof each);
      const props = Object.entries(each.props).map(([name, given]) => [
        name,
        followers.includes(name) ? followContainer(given) : given,
      ]);
      return containerWidths.map((width) => ({ width, element: <Subject {...Object.fromEntries(props)} /> }));
    });
  const tree = uses.map(({ width, element }, key) =>
    width ? (
      <Container key={key} style={{ width }}>
        {element}
      </Container>
    ) : (
      <div key={key}>{element}</div>
    ),
  );

  const viewports = [400, 900];
  const measured = await measure(<>{tree}</>, viewports, PROPERTIES, (html) =>
    html.replaceAll("@supports (", "@supports (no-"),
  );
  viewports.forEach((viewport, row) =>
    uses.forEach(({ width, element }, column) =>
      measured[row]![column]!.split(",").forEach((computed, index) => {
        expect(element).toHaveStyleRule(
          PROPERTIES[index]!,
          computed === INITIAL[index] ? undefined : computed,
          {
            media: { width: viewport },
            container: width ? { width } : undefined,
          },
        );
      }),
    ),
  );
  // Containers must change some results, or this would hold with no container query at all.
  const outside = (column: number) => measured[0]![column - (column % containerWidths.length)];
  expect(measured[0]!.filter((styles, column) => styles !== outside(column)).length).toBeGreaterThan(20);
});
