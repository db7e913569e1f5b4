import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { house } from "../extracted/house";
import { example } from "../support/example";

export default { title: "Manual/Customers" } satisfies Meta;

export const CustomerPage: StoryObj = {
  ...example("CustomerPage", house),
  name: "A branded page",
  play: async ({ canvas }) => {
    await expect(canvas.getByRole("button")).toHaveStyle({
      backgroundColor: "#ffd60a",
      borderRadius: "20px",
    });
  },
};

export const BrandPreview: StoryObj = {
  ...example("BrandPreview", house),
  name: "A live preview",
  play: async ({ canvas, userEvent }) => {
    const [ours, theirs] = canvas.getAllByRole("button");
    await userEvent.type(canvas.getByLabelText("Radius"), "x");
    await expect(canvas.getByRole("status")).toHaveTextContent("It must be a length");
    await expect(theirs).toHaveStyle({ borderRadius: "6px" });
    await userEvent.keyboard("{Backspace}");
    await expect(theirs).toHaveStyle({ backgroundColor: "#12a594", borderRadius: "12px" });
    await expect(ours).toHaveStyle({ backgroundColor: "#3e63dd", borderRadius: "6px" });
  },
};

export const Tones: StoryObj = { ...example("Tones"), name: "Colours from one colour", tags: ["visual"] };
