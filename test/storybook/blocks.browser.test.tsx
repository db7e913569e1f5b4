import { act } from "react";
import { componentVariants, defineTheme, shades, withVariants } from "styled-foundry";
import {
  ContrastTable,
  modeToolbar,
  TokenTable,
  variantArgTypes,
  VariantMatrix,
} from "styled-foundry/storybook";
import { expect, test } from "vitest";
import { mount } from "../support/mount";

const mixin = componentVariants(
  {
    tone: { calm: "order: 1", loud: "order: 2" },
    gap: { 0: "z-index: 0", 1: "z-index: 1" },
    block: { true: "" },
  },
  { defaultVariants: { gap: 0 }, responsive: { md: 600 } },
);
const Box = withVariants("p", mixin);
const brand = defineTheme(
  {
    color: { ink: "#000", paper: "#fff", primary: shades("blue") },
    spacing: { 1: 4 },
    shadow: { low: "0 1px red" },
    font: { body: "serif" },
  },
  { modes: { dark: { color: { ink: "#777" } } }, attribute: "data-look" },
);

const textOf = (container: Element) =>
  [...container.querySelectorAll("tr")].map((row) => [...row.cells].map((cell) => cell.textContent));

test("variantArgTypes gives plain values, defaults and required marks", () => {
  expect(variantArgTypes(Box)).toEqual(variantArgTypes(mixin));
  expect(variantArgTypes(Box)).toEqual({
    tone: {
      control: { type: "select" },
      options: ["calm", "loud"],
      type: { name: "enum", value: ["calm", "loud"], required: true },
      table: { type: { summary: '"calm" | "loud"' } },
    },
    gap: {
      control: { type: "select" },
      options: [0, 1],
      type: { name: "enum", value: [0, 1], required: false },
      table: { type: { summary: "0 | 1" }, defaultValue: { summary: "0" } },
    },
    block: {
      control: { type: "boolean" },
      type: { name: "boolean", required: false },
      table: { type: { summary: "boolean" }, defaultValue: { summary: "false" } },
    },
  });
});

test("VariantMatrix labels each combination, and fills in a required variant", async () => {
  const { container, update } = await mount(<VariantMatrix of={Box} props={{ children: "x" }} />);
  const styles = () =>
    [...container.querySelectorAll("p")].map((p) => getComputedStyle(p).order + getComputedStyle(p).zIndex);
  expect(textOf(container)).toEqual([
    ["", "gap: 0", "gap: 1"],
    ["tone: calm", "x", "x"],
    ["tone: loud", "x", "x"],
  ]);
  expect(styles()).toEqual(["10", "11", "20", "21"]);
  await update(<VariantMatrix of={Box} rows={["block", "gap"]} columns={[]} />);
  expect(textOf(container)[3]).toEqual(["block: true, gap: 1", ""]);
  expect(styles()).toEqual(["10", "11", "10", "11"]);
  expect(() => VariantMatrix({ of: Box, rows: "size" as never })).toThrow(
    'no variant "size". Use one of: "tone"',
  );
});

test("TokenTable shows each mode's value, with a sample", async () => {
  const { container } = await mount(<TokenTable theme={brand} />);
  const sampleOf = (path: string) =>
    getComputedStyle(
      [...container.querySelectorAll("tr")]
        .find((row) => row.cells[0]!.textContent === path)!
        .querySelector("dd [aria-hidden]")!,
    );
  expect(textOf(container).slice(0, 2)).toEqual([
    ["Token", "Use", "Value"],
    ["color.ink", 'color("ink")--sf-color-ink', "light#000dark#777"],
  ]);
  expect(sampleOf("color.primary").backgroundImage).toContain("rgb(0, 0, 255)");
  expect([sampleOf("spacing.1").width, sampleOf("font.body").fontFamily]).toEqual(["4px", "serif"]);
  expect(sampleOf("shadow.low").boxShadow).toContain("rgb(255, 0, 0)");
});

test("with 2,000 tokens it draws a page at a time, and filters them all", async () => {
  const theme = {
    other: 1,
    size: Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`s${index}`, `${index}px`])),
  };
  const { container, find } = await mount(<TokenTable theme={theme} group="size" />);
  expect(find("[role=status]").textContent).toBe("100 of 2000 tokens");
  await act(async () => find("table + * button").click());
  expect(container.querySelectorAll("tbody tr")).toHaveLength(200);
  await act(async () => {
    find("input").focus();
    document.execCommand("insertText", false, "S1999");
  });
  expect(textOf(container)).toEqual([
    ["Token", "Use", "Value"],
    ["size.s1999", 'size("s1999")', "1999px"],
  ]);
});

test("ContrastTable never rounds up to a pass", async () => {
  const { container } = await mount(
    <ContrastTable theme={brand} pairs={[{ foreground: "color.ink", background: "color.paper" }]} />,
  );
  expect(textOf(container)[1]).toEqual(["color.ink on color.paper", "AA", "21.00 passes", "4.47 fails"]);
});

test("modeToolbar applies the chosen mode", async () => {
  const { globalTypes, initialGlobals, decorators } = modeToolbar(brand);
  expect([globalTypes.mode.toolbar.items, initialGlobals]).toEqual([["light", "dark"], { mode: "light" }]);
  await mount(decorators[0]!(() => null, { globals: { mode: "dark" } }));
  expect(brand.resolve().color.ink).toBe("#777");
});
