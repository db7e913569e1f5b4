import { act } from "react";
import { componentVariants, palette, variantsFrom, withVariants } from "styled-foundry";
import { variantArgTypes, VariantMatrix } from "styled-foundry/storybook";
import { expect, test } from "vitest";
import { mount } from "../support/mount";

const theme = {
  spacing: { 1: 4, 2: 8, 0.5: 2, lg: 24 },
  steps: Array.from({ length: 200 }, (_, step) => step),
  color: { calm: { ink: "rgb(0, 0, 1)" }, loud: { ink: "rgb(0, 0, 2)" } },
};
const tone = palette(theme, "color", ["calm", "loud"]);
const Box = withVariants(
  "i",
  componentVariants(
    {
      order: variantsFrom(theme, "steps", "order"),
      layer: variantsFrom(theme, "steps", "zIndex"),
      gap: variantsFrom(theme, "spacing", "gap"),
      tone: tone.variants,
    },
    { optional: true, base: { color: tone("ink") } },
  ),
);

test("an optional scale's control isn't required, and has its numbers in order", () => {
  const { gap, tone, order } = variantArgTypes(Box);
  expect(gap).toMatchObject({ options: [0.5, 1, 2, "lg"], type: { required: false } });
  expect([gap.table.defaultValue, tone.options, order.options!.length]).toEqual([
    undefined,
    ["calm", "loud"],
    200,
  ]);
});

test("a matrix also draws an optional variant when it isn't set", async () => {
  const { container } = await mount(<VariantMatrix of={Box} rows="gap" columns="tone" />);
  const rows = [...container.querySelectorAll("tbody tr")];
  expect(rows.map((row) => [row.textContent, getComputedStyle(row.querySelector("i")!).gap])).toEqual([
    ["gap: (not set)", "normal"],
    ["gap: 0.5", "2px"],
    ["gap: 1", "4px"],
    ["gap: 2", "8px"],
    ["gap: lg", "24px"],
  ]);
  expect(getComputedStyle(rows[0]!.querySelector("td:last-child i")!).color).toBe("rgb(0, 0, 2)");
  expect(container.querySelector("button")).toBeNull();
});

test("a matrix of two long scales draws a corner, and more on request", async () => {
  const { container } = await mount(<VariantMatrix of={Box} />);
  expect(container.querySelectorAll("i")).toHaveLength(144);
  expect(container.textContent).toContain("144 of 40401 combinations.");
  await act(async () => container.querySelector("button")!.click());
  expect(container.querySelectorAll("i")).toHaveLength(576);
});
