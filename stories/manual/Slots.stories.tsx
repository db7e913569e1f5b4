import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Slots" } satisfies Meta;

export const SlotCard: StoryObj = {
  ...example("SlotCard"),
  name: "A Card with slots",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Small"), { fontSize: "15px" });
    await expectStyled(canvas.getByText("Small, with a large title"), { fontSize: "20px" });
  },
};
