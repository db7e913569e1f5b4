import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Props" } satisfies Meta;

export const WithAttrs: StoryObj = {
  ...example("WithAttrs"),
  name: "withAttrs",
  play: async ({ canvas }) => {
    await expect(canvas.getByRole("link")).toHaveAttribute("rel", "noreferrer");
  },
};

export const PropVariables: StoryObj = {
  ...example("PropVariables"),
  name: "propVariables",
  play: async ({ canvas }) => {
    const bar = canvas.getByTestId("bar");
    await expect(bar.style.getPropertyValue("--sf_prop-barWidth")).toBe("40%");
    await expectStyled(bar, { height: "8px" }, ["data-testid", "style"]);
  },
};
