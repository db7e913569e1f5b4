import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { variantArgTypes } from "styled-foundry/storybook";
import { Select, select } from "./Select";

export default {
  title: "Example library/Select",
  component: Select,
  tags: ["autodocs"],
  parameters: {
    docs: {
      description: {
        component:
          "A labelled choice of one option. Its styles extend the family of the text field.",
      },
    },
  },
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
  play: async ({ canvas, userEvent }) => {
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
  },
};

export const Open: Story = {
  tags: ["visual", "portal", "!autodocs"],
  args: { defaultOpen: true },
  // While its list is open, Radix hides the rest of the page and keeps the focus out of it. So axe checks the list.
  parameters: { a11y: { context: "[role=listbox]" } },
};
