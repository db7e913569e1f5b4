import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { VariantMatrix } from "styled-foundry/storybook";
import { Text } from "../Text/Text";
import { Tabs } from "./Tabs";

const panels = (
  <>
    <Tabs.list aria-label="Project">
      <Tabs.trigger value="code">Code</Tabs.trigger>
      <Tabs.trigger value="wiki" disabled>
        Wiki
      </Tabs.trigger>
      <Tabs.trigger value="builds">Builds</Tabs.trigger>
    </Tabs.list>
    <Tabs.content value="code">
      <Text>Two branches are open.</Text>
    </Tabs.content>
    <Tabs.content value="builds">
      <Text>Three builds passed.</Text>
    </Tabs.content>
  </>
);

export default {
  title: "Example library/Tabs",
  component: Tabs.root,
  tags: ["autodocs"],
  args: { defaultValue: "code", children: panels },
} satisfies Meta<typeof Tabs.root>;

type Story = StoryObj<typeof Tabs.root>;

export const FromTheKeyboard: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.keyboard("{Tab}{ArrowRight}");
    await waitFor(() =>
      expect(canvas.getByRole("tabpanel")).toHaveTextContent("Three builds passed."),
    );
    await userEvent.keyboard("{Tab}");
    await expect(canvas.getByRole("tabpanel")).toHaveFocus();
  },
};

export const Matrix: Story = {
  tags: ["visual"],
  render: () => (
    <VariantMatrix of={Tabs.root} props={{ defaultValue: "code", children: panels }} />
  ),
};
