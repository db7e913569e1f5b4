import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { Icon } from "../Icon/Icon";
import { IconButton } from "../IconButton/IconButton";
import { Tooltip } from "./Tooltip";

export default {
  title: "Example library/Tooltip",
  component: Tooltip,
  tags: ["autodocs"],
  args: {
    label: "Add a project",
    children: (
      <IconButton aria-label="Add" look="outline">
        <Icon name="plus" />
      </IconButton>
    ),
  },
} satisfies Meta<typeof Tooltip>;

type Story = StoryObj<typeof Tooltip>;

export const FromTheKeyboard: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.keyboard("{Tab}");
    await waitFor(() =>
      expect(canvas.getByRole("button")).toHaveAccessibleDescription("Add a project"),
    );
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(screen.queryByRole("tooltip")).toBeNull());
  },
};

export const Open: Story = { tags: ["visual", "portal", "!autodocs"], args: { open: true } };
