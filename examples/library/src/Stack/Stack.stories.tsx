import type { Meta, StoryObj } from "@storybook/react-vite";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tiles } from "../stories/Tile";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Stack } from "./Stack";

export default {
  title: "Example library/Stack",
  component: Stack,
  tags: ["autodocs"],
  args: { direction: "row", children: tiles(3) },
} satisfies Meta<typeof Stack>;

type Story = StoryObj<typeof Stack>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) => {
    const tile = canvas.getByText("1").parentElement!;
    return expectStyled(tile.parentElement!, {
      flexDirection: "row",
      gap: tokensIn(globals).spacing[3],
    });
  }),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={Stack}
      rows="gap"
      columns="justify"
      props={{ direction: "row", children: tiles(3), style: { width: 200 } }}
    />
  ),
};

export const Responsive: Story = {
  render: () => (
    <Stack direction={{ base: "column", md: "row" }} gap={{ base: 2, md: 5 }}>
      {tiles(4)}
    </Stack>
  ),
};
