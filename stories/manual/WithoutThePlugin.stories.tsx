import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Without the plugin" } satisfies Meta;

export const Provided: StoryObj = {
  ...example("Provided"),
  name: "A provider's theme",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText(/one token/), {
      fontSize: "15px",
      backgroundColor: "rgb(255, 247, 194)",
    });
  },
};
