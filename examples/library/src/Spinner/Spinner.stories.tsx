import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { unlessEdited } from "../stories/unlessEdited";
import { Spinner } from "./Spinner";

export default {
  title: "Example library/Spinner",
  component: Spinner,
  tags: ["autodocs"],
} satisfies Meta<typeof Spinner>;

type Story = StoryObj<typeof Spinner>;

export const Playground: Story = {
  play: unlessEdited(({ canvas }) =>
    expectStyled(canvas.getByRole("status"), { width: "24px" }, ["aria-label", "role"]),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => <VariantMatrix of={Spinner} />,
};
