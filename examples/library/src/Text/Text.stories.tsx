import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Text } from "./Text";

export default {
  title: "Example library/Text",
  component: Text,
  tags: ["autodocs"],
  args: { children: "Tokens in, typed components out." },
} satisfies Meta<typeof Text>;

type Story = StoryObj<typeof Text>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) =>
    expectStyled(canvas.getByText(/Tokens/), tokensIn(globals).text.sm),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={Text}
      rows="tone"
      columns="size"
      props={{ children: "Typed components" }}
    />
  ),
};
