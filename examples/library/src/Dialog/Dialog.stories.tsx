import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { Button } from "../Button/Button";
import { unlessEdited } from "../stories/unlessEdited";
import { Dialog } from "./Dialog";

export default {
  title: "Example library/Dialog",
  component: Dialog.root,
  tags: ["autodocs"],
  render: (args) => (
    <Dialog.root {...args}>
      <Dialog.trigger>
        <Button>Publish</Button>
      </Dialog.trigger>
      <Dialog.content>
        <Dialog.title>Publish this release?</Dialog.title>
        <Dialog.description>Every app gets it with its next install.</Dialog.description>
        <Dialog.footer>
          <Dialog.close>
            <Button tone="neutral" look="outline">
              Not yet
            </Button>
          </Dialog.close>
          <Dialog.close>
            <Button>Publish now</Button>
          </Dialog.close>
        </Dialog.footer>
      </Dialog.content>
    </Dialog.root>
  ),
} satisfies Meta<typeof Dialog.root>;

type Story = StoryObj<typeof Dialog.root>;

export const FromTheKeyboard: Story = {
  args: { size: "md" },
  play: unlessEdited(async ({ canvas, userEvent }) => {
    await userEvent.keyboard("{Tab}{Enter}");
    await expect(getComputedStyle(await screen.findByRole("dialog")).maxWidth).toBe("560px");
    await userEvent.keyboard("{Tab}{Tab}");
    await expect(screen.getByRole("button", { name: "Not yet" })).toHaveFocus();
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(canvas.getByRole("button")).toHaveFocus());
  }),
};

export const Open: Story = {
  tags: ["visual", "portal", "!autodocs"],
  args: { defaultOpen: true },
};
