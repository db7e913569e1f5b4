import fc from "fast-check";
import type { ReactElement } from "react";
import {
  componentVariants,
  createSlots,
  css,
  generateHelpers,
  slotVariants,
  styled,
  withVariants,
} from "styled-foundry";
import { expect, test } from "vitest";
import { withMeasure } from "../../support/browser/measure";
import { IS_VERSION_7 } from "../../support/release";
import {
  componentOf,
  entry,
  mixinOf,
  PROPERTIES,
  randomCase,
  WIDTHS,
} from "../../support/random/randomVariants";

const measure = withMeasure();

const VIEWPORTS = [...WIDTHS.keys()].flatMap((pixels) => [pixels - 0.25, pixels, pixels + 0.25]);

const singles = fc
  .sample(randomCase(entry), { seed: 1, numRuns: 200 })
  .map((each) => ({ ...each, Subject: componentOf(each) }));

const families = fc
  .sample(randomCase(fc.record({ root: entry, part: entry })), { seed: 2, numRuns: 60 })
  .map(({ layers: [layer], responsive, ...rest }) => {
    const { variants, ...options } = layer!;
    const Family = createSlots(
      slotVariants(["root", "part"], variants, { ...options, responsive } as never),
      { root: "div", part: "p" },
    );
    const Subject = (props: object) => (
      <Family.root {...(props as { tone: "red"; gap: 0 })}>
        <Family.part />
      </Family.root>
    );
    return { ...rest, Subject };
  });

// The inner mixin has the same props and breakpoint names, and stands anywhere among the outer one's styles.
const nested = fc
  .sample(fc.tuple(randomCase(entry), randomCase(entry), fc.nat(), entry), { seed: 3, numRuns: 120 })
  .map(([outer, { layers }, place, after]) => {
    const inner = mixinOf({ layers, responsive: outer.responsive });
    const byHand = (props: never) => css`${inner(props)}`;
    const styles = [[inner], [byHand], [css`&& { ${inner} ${after} }`]][place % 3]!.concat(after as never);
    const added = [
      { variants: {}, base: styles },
      { variants: { tone: { red: styles, blue: styles } } },
      { variants: {}, compoundVariants: [{ flat: false, css: styles }] },
    ][Math.floor(place / 3) % 3]!;
    return { ...outer, Subject: componentOf({ ...outer, layers: [...outer.layers, added] }) };
  });

test.each([
  ["mixins and their extensions", singles],
  ["mixins inside others' entries", nested],
  ["slots", families],
])("%s have the style of the plain props, at every width", async (_, cases) => {
  const tree = cases.map(({ Subject, props, propsAt }, index) => (
    <div key={index}>
      <Subject {...props} />
      {VIEWPORTS.map((viewport) => (
        <Subject key={viewport} {...propsAt(viewport)} />
      ))}
    </div>
  ));
  const measured = await measure(<>{tree}</>, VIEWPORTS, PROPERTIES);

  const stride = VIEWPORTS.length + 1;
  const responsive = cases.map((_, index) => measured.map((row) => row[index * stride]));
  const plain = cases.map((_, index) => measured.map((row, viewport) => row[index * stride + 1 + viewport]));
  expect(responsive).toEqual(plain);
  expect(responsive.filter((styles) => new Set(styles).size > 1).length).toBeGreaterThan(cases.length / 2);
});

const responsive = { md: "600px", lg: "900px" };
const at = async (tree: ReactElement, property: string) =>
  (await measure(tree, [599, 600, 1000], [property])).map((row) => row.at(-1));

test("render order doesn't matter", async () => {
  const Grid = withVariants(
    "p",
    componentVariants({ cols: { 2: "order: 2;", 4: "order: 4;" } }, { responsive }),
  );
  expect(
    await at(
      <>
        <Grid cols={{ lg: 4 }} />
        <Grid cols={{ md: 2, lg: 4 }} />
      </>,
      "order",
    ),
  ).toEqual(["0", "2", "4"]);
});

test("a boolean switches off", async () => {
  const mixin = componentVariants(
    { block: { true: "width: 100%;" } },
    { base: "position: fixed;", responsive },
  );
  const Box = withVariants("p", mixin);
  expect(await at(<Box block={{ base: true, md: false }} />, "width")).toEqual(["599px", "0px", "0px"]);
});

test("nothing leaks upward", async () => {
  const look = { solid: "box-shadow: 0 0 1px red;", outline: "border: 1px solid;" };
  const Box = withVariants("p", componentVariants({ look }, { responsive }));
  expect(await at(<Box look={{ base: "solid", md: "outline" }} />, "box-shadow")).toEqual([
    "rgb(255, 0, 0) 0px 0px 1px 0px",
    "none",
    "none",
  ]);
});

test("compounds apply exactly where they match", async () => {
  const compoundVariants = (["red", "green", "blue"] as const).map((tone) => ({
    shape: "pill" as const,
    tone,
    css: { fontFamily: tone },
  }));
  const mixin = componentVariants(
    { shape: { pill: "" }, tone: { red: "", green: "", blue: "" } },
    { compoundVariants, responsive },
  );
  const Box = withVariants("p", mixin);
  expect(await at(<Box shape="pill" tone={{ base: "red", lg: "green" }} />, "font-family")).toEqual([
    "red",
    "red",
    "green",
  ]);
});

// On 7, a query in a template is reported.
test.skipIf(IS_VERSION_7)("the breakpoint helpers meet with no gap and no overlap", async () => {
  const { breakpoints } = generateHelpers({ breakpoints: responsive });
  const Box = styled.p`
    ${breakpoints.below("md")} { order: 1; }
    ${breakpoints.between("md", "lg")} { z-index: 1; }
    ${breakpoints.min("lg")} { flex-grow: 1; }
  `;
  expect((await measure(<Box />, [599.75, 600, 899.75, 900], PROPERTIES)).flat()).toEqual([
    "1,auto,0",
    "0,1,0",
    "0,1,0",
    "0,auto,1",
  ]);
});
