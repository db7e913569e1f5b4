import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Alert } from "./Alert";

export default {
  title: "Example library/Alert",
  component: Alert,
  tags: ["autodocs"],
  args: { children: "A new version is ready. Reload to use it." },
} satisfies Meta<typeof Alert>;

type Story = StoryObj<typeof Alert>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) => {
    const { spacing } = tokensIn(globals);
    return expectStyled(
      canvas.getByRole("status"),
      { padding: `${spacing[3]} ${spacing[4]}` },
      ["role"],
    );
  }),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={Alert}
      props={{ children: "Three builds finished while you were away." }}
    />
  ),
};
