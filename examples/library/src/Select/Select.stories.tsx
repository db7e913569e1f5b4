import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { variantArgTypes } from "styled-foundry/storybook";
import { expectToFit, LONG_TEXT, onAPhone } from "../stories/longText";
import { unlessEdited } from "../stories/unlessEdited";
import { Select, select } from "./Select";

export default {
  title: "Example library/Select",
  component: Select,
  tags: ["autodocs"],
  argTypes: variantArgTypes(select.root),
  args: {
    label: "Region",
    hint: "Your data stays there.",
    defaultValue: "eu",
    options: { eu: "Europe", na: "North America", ap: "Asia Pacific" },
  },
} satisfies Meta<typeof Select>;

type Story = StoryObj<typeof Select>;

export const FromTheKeyboard: Story = {
  play: unlessEdited(async ({ canvas, userEvent }) => {
    const trigger = canvas.getByRole("combobox", { name: "Region" });
    await userEvent.keyboard("{Tab}{Enter}");
    await waitFor(() => expect(screen.getByRole("option", { name: "Europe" })).toHaveFocus());
    await userEvent.keyboard("{ArrowDown}");
    await waitFor(() =>
      expect(screen.getByRole("option", { name: "North America" })).toHaveFocus(),
    );
    await userEvent.keyboard("{Enter}");
    await waitFor(() => expect(trigger).toHaveFocus());
    await expect(trigger).toHaveTextContent("North America");
  }),
};

export const Open: Story = {
  tags: ["visual", "portal", "!autodocs"],
  args: { defaultOpen: true },
  // While its list is open, Radix hides the rest of the page and keeps the focus out of it. So axe checks the list.
  parameters: { a11y: { context: "[role=listbox]" } },
};

export const ALongOption: Story = {
  ...onAPhone,
  tags: ["!autodocs"],
  args: { options: { eu: LONG_TEXT, na: "North America" } },
  play: async ({ canvas, userEvent }) => {
    const trigger = canvas.getByRole("combobox");
    await expectToFit(trigger);

    await userEvent.keyboard("{Tab}{Enter}");
    const option = await screen.findByRole("option", { name: LONG_TEXT });
    await waitFor(() => expect(option).toHaveFocus());
    await expectToFit(screen.getByRole("listbox"));
    await expectToFit(option);
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(trigger).toHaveFocus());
  },
};
