import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { Stack } from "../Stack/Stack";
import { Text } from "../Text/Text";
import { Icon } from "./Icon";

export default {
  title: "Example library/Icon",
  component: Icon,
  tags: ["autodocs"],
  args: { name: "check" },
} satisfies Meta<typeof Icon>;

type Story = StoryObj<typeof Icon>;

export const Playground: Story = {
  play: ({ canvasElement }) =>
    expect(canvasElement.querySelector("svg")).toHaveAttribute("aria-hidden", "true"),
};

export const BesideText: Story = {
  render: () => (
    <Text as="div" tone="danger">
      <Stack direction="row" align="center" gap={2}>
        <Icon name="warning" /> Two builds failed.
      </Stack>
    </Text>
  ),
};
