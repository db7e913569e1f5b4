import type { ReactNode } from "react";
import {
  componentVariants,
  createGlobalStyle,
  ThemeProvider,
  withContainer,
  withVariants,
} from "styled-foundry";
import { StyledShadowRoot } from "styled-foundry/client";
import { expect, test } from "vitest";
import { mount } from "../support/mount";
import { takeWarnings } from "../support/warnings";

const order = (n: number) => `order: ${n}; &::before { content: ""; order: ${n}; } & b { order: ${n}; }`;
const Item = withVariants(
  "p",
  componentVariants({ n: { 1: order(1), 2: order(2) } }, { containers: { wide: 300 } }),
);
const Panel = withContainer("div");
const n = { base: 1, "@wide": 2 } as const;
const item = <Item n={n} />;

async function orderIn(tree: ReactNode) {
  return getComputedStyle((await mount(<>{tree}</>)).find("p")).order;
}

test("a container follows the one around it, and its descendants and pseudo-elements follow itself", async () => {
  const Both = withContainer(Item);
  const { find } = await mount(
    <Panel style={{ width: 400 }}>
      <Both n={n} style={{ width: 100 }}>
        <b />
      </Both>
    </Panel>,
  );
  const styles = [
    getComputedStyle(find("p")),
    getComputedStyle(find("p"), "::before"),
    getComputedStyle(find("b")),
  ];
  expect(styles.map((each) => each.order)).toEqual(["2", "1", "1"]);
});

test("a container takes no width from its content", async () => {
  const { find } = await mount(
    <div style={{ display: "flex" }}>
      <Panel as="section">Text</Panel>
    </div>,
  );
  expect(getComputedStyle(find("section")).width).toBe("0px");
});

test.each(["inline", "contents"])("in a container with display: %s, no range applies", async (display) => {
  expect(await orderIn(<Panel style={{ display, width: 400 }}>{item}</Panel>)).toBe("0");
});

test("a global rule stands in for the style attribute", async () => {
  const Rule = createGlobalStyle`.sf-container { container: sf-container / inline-size; width: 400px; }`;
  const { find } = await mount(
    <>
      <Rule />
      <Panel as="section">{item}</Panel>
    </>,
  );
  find("section").removeAttribute("style");
  expect(getComputedStyle(find("p")).order).toBe("2");
});

test("a provider doesn't move the widths", async () => {
  const tree = <Panel style={{ width: 400 }}>{item}</Panel>;
  expect(await orderIn(<ThemeProvider theme={{ containers: { wide: 900 } }}>{tree}</ThemeProvider>)).toBe(
    "2",
  );
});

test.each([
  [undefined, "1 auto"],
  [100, "1 auto"],
  [400, "0 2"],
])("in shadow roots inside a container of the width %s, one range applies", async (width, expected) => {
  const look = { base: { order: 1 }, wide: { zIndex: 2 } };
  const Text = withVariants("p", componentVariants({ look }, { containers: { wide: 300 } }));
  const found: Element[] = [];
  const text = (
    <Text look={{ base: "base", "@wide": "wide" }} ref={(element) => void (element && found.push(element))} />
  );
  const shadows = (
    <StyledShadowRoot>
      {text}
      <StyledShadowRoot>{text}</StyledShadowRoot>
    </StyledShadowRoot>
  );
  await mount(width ? <Panel style={{ width }}>{shadows}</Panel> : shadows);
  const seen = found
    .map((element) => getComputedStyle(element))
    .map(({ order, zIndex }) => `${order} ${zIndex}`);
  expect(seen).toEqual([expected, expected]);
});

test("a tag that can't be a container warns, unless its style gives it a box", async () => {
  const Cell = withContainer("td");
  const inRow = (cell: ReactNode) => (
    <table>
      <tbody>
        <tr>{cell}</tr>
      </tbody>
    </table>
  );
  expect(await orderIn(inRow(<Cell style={{ display: "block", width: 400 }}>{item}</Cell>))).toBe("2");
  expect(takeWarnings()).toEqual([]);
  await mount(inRow(<Cell />));
  await mount(<Panel as="span" />);
  expect(takeWarnings()).toEqual([
    expect.stringContaining("a <td> can't be a container"),
    expect.stringContaining("a <span> can't be a container"),
  ]);
});
