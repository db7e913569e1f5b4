import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example } from "../support/example";

export default { title: "Manual/Changes" } satisfies Meta;

export const RetiredTokens: StoryObj = {
  ...example("RetiredTokens"),
  name: "A deprecated token",
  play: async ({ canvas }) => {
    await expect(canvas.getByText("Deprecated. Use color.muted.")).toBeVisible();
  },
};
