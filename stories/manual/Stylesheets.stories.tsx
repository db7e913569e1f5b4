import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Stylesheets" } satisfies Meta;

export const GroupedButton: StoryObj = {
  ...example("GroupedButton"),
  name: "A button on a stylesheet's tokens",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Save changes"), { padding: "8px 16px", borderRadius: "8px" });
  },
};
