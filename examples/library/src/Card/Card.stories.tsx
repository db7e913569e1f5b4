import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { VariantMatrix } from "styled-foundry/storybook";
import { expectStyled } from "../stories/expectStyled";
import { tokensIn } from "../stories/tokensIn";
import { unlessEdited } from "../stories/unlessEdited";
import { Button } from "../Button/Button";
import { Card } from "./Card";
import { Heading } from "../Heading/Heading";
import { Stack } from "../Stack/Stack";
import { Text } from "../Text/Text";

const content = (
  <>
    <Card.header>
      <Heading size="sm">Archive project</Heading>
      <Text tone="muted">It becomes read-only.</Text>
    </Card.header>
    <Card.footer>
      <Button tone="neutral" look="outline" size="sm">
        Archive
      </Button>
    </Card.footer>
  </>
);

export default {
  title: "Example library/Card",
  component: Card.root,
  tags: ["autodocs"],
  args: { size: "sm", children: content },
} satisfies Meta<typeof Card.root>;

type Story = StoryObj<typeof Card.root>;

export const Playground: Story = {
  play: unlessEdited(({ canvas, globals }) => {
    const { spacing } = tokensIn(globals);
    const footer = canvas.getByRole("button").parentElement!;
    return expectStyled(footer, { padding: `${spacing[3]} ${spacing[4]}` });
  }),
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix
      of={Card.root}
      rows="size"
      columns="tone"
      props={{ children: content, style: { width: 260 } }}
    />
  ),
};

export const NarrowAndWide: Story = {
  tags: ["visual"],
  render: () => (
    <Stack gap={4}>
      {[280, 520].map((width) => (
        <Card.root key={width} style={{ width }}>
          {content}
        </Card.root>
      ))}
    </Stack>
  ),
  play: ({ canvas }) =>
    expect(
      canvas
        .getAllByRole("button")
        .map((button) => getComputedStyle(button.parentElement!).flexDirection),
    ).toEqual(["column", "row"]),
};
