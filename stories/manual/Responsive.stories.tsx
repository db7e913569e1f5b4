import type { Meta, StoryObj } from "@storybook/react-vite";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Responsive" } satisfies Meta;

export const ResponsiveStack: StoryObj = {
  ...example("ResponsiveStack"),
  name: "A responsive Stack",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("One").parentElement!, {
      flexDirection: innerWidth >= 720 ? "row" : "column",
    });
  },
};

export const ContainerCard: StoryObj = {
  ...example("ContainerCard"),
  name: "A card that follows its container",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Narrow").parentElement!, { flexDirection: "column" });
    await expectStyled(canvas.getByText("Wide").parentElement!, { flexDirection: "row" });
  },
};
