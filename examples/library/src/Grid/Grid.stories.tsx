import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tiles } from "../stories/Tile";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Grid } from "./Grid";

export default {
  title: "Example library/Grid",
  component: Grid,
  tags: ["autodocs"],
  args: { columns: 3, children: tiles(6) },
} satisfies Meta<typeof Grid>;

type Story = StoryObj<typeof Grid>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) => {
    const tile = canvas.getByText("1").parentElement!;
    return expectStyled(tile.parentElement!, {
      display: "grid",
      gap: tokensIn(globals).spacing[4],
    });
  }),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix of={Grid} props={{ gap: 2, children: tiles(4), style: { width: 360 } }} />
  ),
};

export const Responsive: Story = {
  render: () => <Grid columns={{ base: 1, sm: 2, lg: 4 }}>{tiles(8)}</Grid>,
};
