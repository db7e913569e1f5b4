import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, screen, waitFor, within } from "storybook/test";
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

export const Branding: StoryObj<typeof Settings> = {
  name: "A customer’s brand",
  play: async ({ canvas, userEvent }) => {
    const enter = async (label: string, text: string) => {
      await userEvent.clear(canvas.getByLabelText(label));
      await userEvent.paste(text);
    };
    const save = canvas.getByRole("button", { name: "Save changes" });
    const { backgroundColor, borderRadius } = getComputedStyle(save);

    await enter("Colour", "banana");
    await enter("Corner radius", "round");
    await expect(canvas.getByLabelText("Colour")).toBeInvalid();
    await expect(canvas.getByLabelText("Corner radius")).toHaveAccessibleDescription(
      "It must be a length, such as 8px.",
    );

    await enter("Colour", "#8e4ec6");
    await enter("Corner radius", "3");
    await enter("Font", "O'Reilly Sans");
    const trigger = canvas.getByRole("button", { name: "Invite people" });
    trigger.focus();
    await userEvent.keyboard("{Enter}");
    const done = within(await screen.findByRole("dialog")).getByRole("button");
    await expect(done).toHaveStyle({ backgroundColor: "#8e4ec6", borderRadius: "3px" });
    await expect(getComputedStyle(done).fontFamily).toContain("O'Reilly Sans");
    await expect(save).toHaveStyle({ backgroundColor, borderRadius });
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(trigger).toHaveFocus());
  },
};
