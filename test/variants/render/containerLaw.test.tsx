import fc from "fast-check";
import type { ComponentType } from "react";
import { componentVariants, createSlots, slotVariants, withContainer, withVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { withMeasure } from "../../support/browser/measure";
import { withContainers } from "../../support/random/randomContainers";
import { componentOf, entry, mixinOf, PROPERTIES, randomCase } from "../../support/random/randomVariants";
import { cssOf, render } from "../../support/render";
import { takeWarnings } from "../../support/warnings";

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

const stack = componentVariants(
  { n: { 1: "order: 1;", 2: "order: 2;" } },
  { responsive: { md: 600 }, containers: { wide: "40em" } },
);

test("the first range also applies where there is no container", () => {
  expect(cssOf(stack, { n: { base: 1, "@wide": 2 } })).toBe(
    "@container sf-container not (min-width: 40em){&{order:1;}}&:where(:not(.sf-container *)){order:1;}" +
      "@container sf-container (min-width: 40em){&{order:2;}}",
  );
});

test("a prop that mixes the two kinds of key follows the container, and warns", () => {
  expect(cssOf(stack, { n: { base: 1, md: 1, "@wide": 2 } })).toBe(
    cssOf(stack, { n: { base: 1, "@wide": 2 } }),
  );
  expect(takeWarnings()).toEqual([
    expect.stringContaining(
      '"n" skips the breakpoint "md". One prop follows either the viewport or a container',
    ),
  ]);
  cssOf(stack, { n: { wide: 2 } });
  expect(takeWarnings()).toEqual([expect.stringContaining('Did you mean "@wide"?')]);
});

test("a wrong width throws", () => {
  expect(() => componentVariants({}, { containers: { wide: "50%" } })).toThrow(
    'containers.wide can\'t be "50%"',
  );
});

test("a container keeps its target's variants and a caller's own name, and adds no rule of its own", () => {
  const Stack = withContainer(withVariants("ul", stack));
  expect(render(<Stack n={1} style={{ containerName: "side", top: 0 }} />)).toMatchObject({
    html: '<ul style="container-name:sf-container side;top:0;container-type:inline-size"></ul>',
    css: "&{order:1;}",
  });
});
