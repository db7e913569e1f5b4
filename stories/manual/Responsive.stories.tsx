import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Responsive" } satisfies Meta;

export const ResponsiveStack: StoryObj = {
  ...example("ResponsiveStack"),
  name: "A responsive Stack",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("One").parentElement!, {
      flexDirection: innerWidth >= 720 ? "row" : "column",
    });
  },
};

export const ResponsiveGrid: StoryObj = {
  ...example("ResponsiveGrid"),
  name: "A responsive Grid",
  play: async ({ canvas }) => {
    const grid = canvas.getByText("Mon").parentElement!;
    await expectStyled(grid, { display: "grid" });
    await expect(getComputedStyle(grid).gridTemplateColumns.split(" ")).toHaveLength(
      innerWidth >= 720 ? 4 : 2,
    );
  },
};
