import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { brands } from "../extracted/brands";
import { example } from "../support/example";

export default { title: "Manual/Brands" } satisfies Meta;

const ACCENTS = {
  "acme light": "rgb(58, 91, 199)",
  "acme dark": "rgb(158, 177, 255)",
  "globex light": "rgb(26, 112, 73)",
  "globex dark": "rgb(61, 214, 140)",
};

export const FourLooks: StoryObj = {
  ...example("FourLooks", brands),
  name: "Two brands in light and dark",
  play: async ({ canvas }) => {
    for (const [modes, backgroundColor] of Object.entries(ACCENTS))
      await expect(canvas.getByText(modes)).toHaveStyle({ backgroundColor });
  },
};
