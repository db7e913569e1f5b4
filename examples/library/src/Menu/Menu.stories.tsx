import type { Meta, StoryObj } from "@storybook/react-vite";
import type { ComponentProps } from "react";
import { expect, screen, waitFor } from "storybook/test";
import { ModeScope } from "styled-foundry/client";
import { Box } from "../Box/Box";
import { Button } from "../Button/Button";
import { brand } from "../theme/theme";
import { Menu } from "./Menu";

const actions = (args: ComponentProps<typeof Menu.root>) => (
  <Menu.root {...args}>
    <Menu.trigger>
      <Button tone="neutral" look="outline">
        Actions
      </Button>
    </Menu.trigger>
    <Menu.content>
      <Menu.item>Rename</Menu.item>
      <Menu.item disabled>Move</Menu.item>
      <Menu.separator />
      <Menu.item tone="danger">Delete</Menu.item>
    </Menu.content>
  </Menu.root>
);

export default {
  title: "Example library/Menu",
  component: Menu.root,
  tags: ["autodocs"],
  render: actions,
} satisfies Meta<typeof Menu.root>;

type Story = StoryObj<typeof Menu.root>;

export const FromTheKeyboard: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.keyboard("{Tab}{Enter}");
    await waitFor(() => expect(screen.getByText("Rename")).toHaveFocus());
    await userEvent.keyboard("{ArrowDown}");
    await waitFor(() => expect(screen.getByText("Delete")).toHaveFocus());
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(canvas.getByRole("button")).toHaveFocus());
  },
};

export const InADarkPanel: Story = {
  tags: ["visual", "portal", "!autodocs"],
  args: { defaultOpen: true, modal: false },
  render: (args) => (
    <ModeScope theme={brand} mode="dark" as={Box} p={4} surface="page" radius="lg">
      {actions(args)}
    </ModeScope>
  ),
  play: async () =>
    expect(await screen.findByRole("menu")).toHaveStyle({
      backgroundColor: brand.raw("dark").color.surface.raised,
    }),
};
