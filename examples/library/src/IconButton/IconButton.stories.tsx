import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Icon } from "../Icon/Icon";
import { IconButton } from "./IconButton";

export default {
  title: "Example library/IconButton",
  component: IconButton,
  tags: ["autodocs"],
  args: { "aria-label": "Add", children: <Icon name="plus" /> },
} satisfies Meta<typeof IconButton>;

type Story = StoryObj<typeof IconButton>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) => {
    const side = tokensIn(globals).control.height.md;
    return expectStyled(canvas.getByRole("button"), { width: side, height: side }, [
      "aria-label",
      "type",
    ]);
  }),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={IconButton}
      props={{ "aria-label": "Add", children: <Icon name="plus" /> }}
    />
  ),
};
