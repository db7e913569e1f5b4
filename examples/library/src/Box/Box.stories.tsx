import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Box } from "./Box";

export default {
  title: "Example library/Box",
  component: Box,
  tags: ["autodocs"],
  args: { p: 4, surface: "raised", border: "subtle", radius: "md", children: "Content" },
} satisfies Meta<typeof Box>;

type Story = StoryObj<typeof Box>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) =>
    expectStyled(canvas.getByText("Content"), {
      padding: tokensIn(globals).spacing[4],
      borderTopWidth: "1px",
    }),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={Box}
      rows="shadow"
      columns="radius"
      props={{ p: 4, surface: "raised", border: "subtle", children: "Content" }}
    />
  ),
};
