import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Badge } from "./Badge";

export default {
  title: "Example library/Badge",
  component: Badge,
  tags: ["autodocs"],
  args: { tone: "success", children: "Deployed" },
} satisfies Meta<typeof Badge>;

type Story = StoryObj<typeof Badge>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) =>
    expectStyled(canvas.getByText("Deployed"), {
      fontSize: tokensIn(globals).text.xs.fontSize,
      fontWeight: "550",
    }),
  ),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => <VariantMatrix of={Badge} props={{ children: "Status" }} />,
};
