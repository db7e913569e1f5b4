import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Variants" } satisfies Meta;

export const Button: StoryObj = {
  ...example("Button"),
  name: "A button",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Save"), {
      backgroundColor: "rgb(62, 99, 221)",
      padding: "4px 8px",
      fontWeight: "400",
    });
    await expectStyled(canvas.getByText("Delete everything"), {
      backgroundColor: "rgb(206, 44, 49)",
      padding: "12px 16px",
      fontWeight: "700",
    });
  },
};

export const Chip: StoryObj = {
  ...example("Chip"),
  name: "extend",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Pill"), {
      backgroundColor: "rgb(96, 100, 108)",
      borderRadius: "999px",
      padding: "12px 16px",
    });
  },
};
