import fc from "fast-check";
import type { ComponentType } from "react";
import { componentVariants, css, generateHelpers, styled, ThemeProvider, withVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { withMeasure } from "../../support/browser/measure";
import { componentOf, entry, mixinOf, PROPERTIES, randomCase } from "../../support/random/randomVariants";
import { render } from "../../support/render";

const measure = withMeasure();

// Beside the usual entries, these have blocks that are more specific, that select a sibling, and text that looks like a block.
const richEntry = fc.tuple(entry, entry, fc.nat(5), entry).map(([before, inner, form, after]) => {
  const middle = [
    css`&:not(b) { ${inner} }`,
    css`& + & { ${inner} }`,
    css`div > & { ${inner} }`,
    css`:where(div) & { ${inner} }`,
    css`content: "};"; ${inner}`,
    css`/* }; */ ${inner}`,
  ][form];
  return [before, middle, after];
});

test("a base in a class of its own gives the computed style of one class", async () => {
  const cases = fc.sample(randomCase(richEntry), { seed: 7, numRuns: 200 });
  const tree = cases.map((each, index) => {
    const inOneClass = styled.p.withConfig({
      shouldForwardProp: () => false,
    })`${mixinOf(each)}` as ComponentType;
    return [componentOf(each), inOneClass].map((Subject, key) => (
      <div key={`${index} ${key}`}>
        <Subject {...each.propsAt(0)} />
        <Subject {...each.props} />
      </div>
    ));
  });
  const measured = await measure(<>{tree}</>, [300, 700, 1100], PROPERTIES);
  const ofForm = (form: number) =>
    measured.map((row) => row.filter((_, index) => Math.floor(index / 2) % 2 === form));
  expect(ofForm(0)).toEqual(ofForm(1));
});

const { ink } = generateHelpers({ ink: "red" });
const base = { color: ink(), "&:hover": { top: 1 }, "@media print": { top: 2 }, "&:focus": { top: 3 } };
const Button = withVariants(
  "button",
  componentVariants({ n: { 1: "top: 4px;", 2: "color: blue;" } }, { base }),
);

test("the base is sent once, up to the first block that needs its place", () => {
  const rest = "@media print{&{top:2px;}}&:focus{top:3px;}";
  expect(
    render(
      <>
        <Button n={1} />
        <Button n={2} />
      </>,
    ).css,
  ).toBe(`&{color:red;}&:hover{top:1px;}&{top:4px;}${rest}&{color:blue;}${rest}`);
});

test("a variant still wins under a theme that is first seen later", async () => {
  const Text = withVariants(
    "p",
    componentVariants({ on: { true: "order: 2;" } }, { base: { color: ink(), order: 1 } }),
  );
  const tree = (
    <>
      <Text on />
      <ThemeProvider theme={{ ink: "blue" }}>
        <Text on />
      </ThemeProvider>
    </>
  );
  expect(await measure(tree, [300], ["color", "order"])).toEqual([["rgb(255, 0, 0),2", "rgb(0, 0, 255),2"]]);
});

test("an entry is flattened when it is first chosen", () => {
  const reads: string[] = [];
  const watched = (name: string) =>
    Object.defineProperty({}, "order", { enumerable: true, get: () => reads.push(name) });
  const mixin = componentVariants(
    { n: { 1: watched("one"), 2: watched("two") } },
    { compoundVariants: [{ n: 2, css: watched("both") }] },
  );
  expect(reads).toEqual([]);
  mixin({ n: 1 });
  expect(new Set(reads)).toEqual(new Set(["one"]));
});
