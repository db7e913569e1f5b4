import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/No run time" } satisfies Meta;

export const ModeButton: StoryObj = {
  ...example("ModeButton"),
  name: "A file that ships no theme",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText(/The page is/), { borderRadius: "999px" });
  },
};
