import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Layout" } satisfies Meta;

export const LayoutBox: StoryObj = {
  ...example("LayoutBox"),
  name: "A Box",
  play: ({ canvas }) =>
    expectStyled(canvas.getByText("A box"), {
      padding: "8px 16px",
      backgroundColor: "rgb(237, 242, 254)",
      borderRadius: "8px",
    }),
};

export const LayoutStack: StoryObj = {
  ...example("LayoutStack"),
  name: "A Stack",
  play: ({ canvas }) =>
    expectStyled(canvas.getByText("One").parentElement!, {
      flexDirection: "row",
      alignItems: "normal",
      gap: innerWidth >= 720 ? "16px" : "8px",
    }),
};

export const LayoutGrid: StoryObj = {
  ...example("LayoutGrid"),
  name: "A Grid",
  play: async ({ canvas }) => {
    const grid = canvas.getByText("Spring").parentElement!;
    await expectStyled(grid, { display: "grid", gap: "12px" });
    await expect(getComputedStyle(grid).gridTemplateColumns.split(" ")).toHaveLength(
      innerWidth >= 720 ? 4 : 2,
    );
  },
};
