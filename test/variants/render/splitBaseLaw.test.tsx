import fc from "fast-check";
import type { ComponentType } from "react";
import { componentVariants, css, generateHelpers, styled, ThemeProvider, withVariants } from "styled-foundry";
import { expect, test } from "vitest";
import { withMeasure } from "../../support/browser/measure";
import { componentOf, entry, mixinOf, PROPERTIES, randomCase } from "../../support/random/randomVariants";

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
