import fc from "fast-check";
import type { ComponentType } from "react";
import { createSlots, slotVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { withMeasure } from "../../support/browser/measure";
import { withContainers } from "../../support/random/randomContainers";
import { componentOf, entry, mixinOf, PROPERTIES, randomCase } from "../../support/random/randomVariants";

const measure = withMeasure();

const VIEWPORTS = [319.75, 480, 600.5, 767.75, 1000];

const singles = fc
  .sample(withContainers(entry), { seed: 4, numRuns: 100 })
  .map((each) => ({ ...each, Subject: componentOf(each) }));

const nested = fc
  .sample(fc.tuple(withContainers(entry), randomCase(entry), entry), { seed: 5, numRuns: 30 })
  .map(([each, { layers }, after]) => {
    const base = [mixinOf({ ...each, layers }), after];
    return {
      ...each,
      Subject: componentOf({ ...each, layers: [...each.layers, { variants: {}, base } as never] }),
    };
  });

const families = fc
  .sample(withContainers(fc.record({ root: entry, part: entry })), { seed: 6, numRuns: 30 })
  .map((each) => {
    const family = each.layers.reduce(
      (parent, { variants, ...options }) => parent.extend(variants, options as never) as never,
      slotVariants(["root", "part"], {}, { responsive: each.responsive, containers: each.containers }),
    );
    const Family = createSlots(family, { root: "div", part: "p" });
    const Subject: ComponentType = (props) => (
      <Family.root {...props}>
        <Family.part />
      </Family.root>
    );
    return { ...each, Subject };
  });

test.each([
  ["mixins and their extensions", singles],
  ["mixins inside others' entries", nested],
  ["slots and their extensions", families],
])("%s have the style of the plain props, in every container and viewport", async (_, cases) => {
  const uses = cases.flatMap(({ places, ...each }) =>
    places.map(([container, surround]) => ({ ...each, container, surround })),
  );
  const tree = uses.map(({ Subject, props, plainAt, container, surround }, index) => (
    <div key={index}>
      {surround(<Subject {...props} />)}
      {VIEWPORTS.map((viewport) => (
        <Subject key={viewport} {...plainAt(viewport, container)} />
      ))}
    </div>
  ));
  const measured = await measure(<>{tree}</>, VIEWPORTS, PROPERTIES);

  const stride = VIEWPORTS.length + 1;
  const actual = uses.map((_, index) => measured.map((row) => row[index * stride]));
  expect(actual).toEqual(
    uses.map((_, index) => measured.map((row, viewport) => row[index * stride + 1 + viewport])),
  );
  const varied = cases.filter(
    (_, index) => new Set(actual.slice(index * 5, index * 5 + 5).map(String)).size > 1,
  );
  expect(varied.length).toBeGreaterThan(cases.length / 4);
});
