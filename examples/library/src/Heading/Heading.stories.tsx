import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Heading } from "./Heading";

export default {
  title: "Example library/Heading",
  component: Heading,
  tags: ["autodocs"],
  args: { children: "Project settings" },
} satisfies Meta<typeof Heading>;

type Story = StoryObj<typeof Heading>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) =>
    expectStyled(canvas.getByRole("heading"), tokensIn(globals).text.lg),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => <VariantMatrix of={Heading} props={{ children: "Project settings" }} />,
};
