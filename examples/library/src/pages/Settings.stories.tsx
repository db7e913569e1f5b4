import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, screen, waitFor } from "storybook/test";
import { brand } from "..";
import { Settings } from "./Settings";

export default {
  title: "Example library/Settings page",
  component: Settings,
  args: {
    onSave: fn(() => new Promise<void>((done) => setTimeout(done, 400))),
    onDelete: fn(),
    onClose: fn(),
  },
  parameters: { layout: "fullscreen" },
} satisfies Meta<typeof Settings>;

export const Page: StoryObj<typeof Settings> = { tags: ["visual"] };

export const FromTheKeyboard: StoryObj<typeof Settings> = {
  play: async ({ args, canvas, userEvent }) => {
    const email = canvas.getByLabelText("Billing email");
    await userEvent.keyboard("{Tab}{Tab}{Tab}");
    await expect(email).toHaveFocus();
    await userEvent.keyboard("{Control>}a{/Control}accounts{Enter}");
    await expect(email).toBeInvalid();
    await expect(email).toHaveAccessibleDescription("An address needs an @.");

    await userEvent.keyboard("@example.com{Tab}{Tab}{Tab}{Enter}{Enter}");
    await expect(await canvas.findByText("Your changes are saved.")).toBeVisible();
    await expect(args.onSave).toHaveBeenCalledTimes(1);
  },
};

export const TheDarkPanelsMenu: StoryObj<typeof Settings> = {
  name: "The dark panel’s menu",
  play: async ({ canvas, userEvent }) => {
    const trigger = canvas.getByRole("button", { name: "Manage" });
    trigger.focus();
    await userEvent.keyboard("{Enter}");
    await expect(await screen.findByRole("menu")).toHaveStyle({
      backgroundColor: brand.raw("dark").color.surface.raised,
    });
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(trigger).toHaveFocus());
  },
};
