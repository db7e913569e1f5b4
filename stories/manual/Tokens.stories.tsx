import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Tokens" } satisfies Meta;

export const Note: StoryObj = {
  ...example("Note"),
  name: "Token helpers",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText(/Roomier/), {
      fontSize: "15px",
      backgroundColor: "rgb(237, 242, 254)",
      padding: innerWidth >= 720 ? "16px" : "8px 16px",
    });
  },
};
