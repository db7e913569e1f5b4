import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { ContrastTable, TokenTable } from "styled-foundry/storybook";
import { contrastPairs } from "./contrastPairs";
import { brand } from "./theme";

export default {
  title: "Example library/Theme",
  tags: ["autodocs"],
  parameters: {
    docs: {
      description: {
        component:
          "The example library's tokens, in each mode. The import command writes them from the files in `tokens`.",
      },
    },
  },
} satisfies Meta;

export const Colors: StoryObj = {
  render: () => <TokenTable theme={brand} group="color" pairs={contrastPairs} />,
};

export const Spacing: StoryObj = { render: () => <TokenTable theme={brand} group="spacing" /> };

export const Type: StoryObj = { render: () => <TokenTable theme={brand} group="text" /> };

export const Contrast: StoryObj = {
  render: () => <ContrastTable theme={brand} pairs={contrastPairs} />,
};

export const Everything: StoryObj = {
  tags: ["!autodocs"],
  render: () => <TokenTable theme={brand} pairs={contrastPairs} />,
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole("searchbox"), "radius");
    await expect(canvas.getAllByRole("rowheader")).toHaveLength(
      Object.keys(brand.theme.radius).length,
    );
    await userEvent.clear(canvas.getByRole("searchbox"));
    await userEvent.type(canvas.getByRole("searchbox"), "accent.solidHover dark");
    await expect(canvas.getByRole("rowheader")).toHaveTextContent("color.accent.solidHover");
    await expect(canvas.getByText("dark globex")).toBeVisible();
    await userEvent.clear(canvas.getByRole("searchbox"));
  },
};
