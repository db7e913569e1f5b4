import type { ReactNode } from "react";
import {
  componentVariants,
  createGlobalStyle,
  ThemeProvider,
  withContainer,
  withVariants,
} from "styled-foundry";
import { expect, test } from "vitest";
import { mount } from "../support/mount";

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
