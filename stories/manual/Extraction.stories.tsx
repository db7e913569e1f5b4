import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Extraction" } satisfies Meta;

export const Chip: StoryObj = {
  ...example("Chip"),
  name: "An ordinary file",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByRole("button"), { backgroundColor: "rgb(255, 219, 220)" });
    await expectStyled(canvas.getByText("0"), { fontWeight: "700", opacity: "0.7" });
  },
};
