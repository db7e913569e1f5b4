import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Styles" } satisfies Meta;

export const StyleObjects: StoryObj = {
  ...example("StyleObjects"),
  name: "Style objects",
  play: async ({ canvas }) => {
    await expect(canvas.getByText("Saved.")).toHaveStyle({ fontSize: "20px" });
    await expectStyled(canvas.getByText(/changes are live/), { fontSize: "15px", animationDuration: "0.2s" });
  },
};

export const OwnTemplate: StoryObj = {
  ...example("OwnTemplate"),
  name: "variants and modifier",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Today"), { fontSize: "20px", textDecorationLine: "none" });
    await expectStyled(canvas.getByText(/Water/), { fontSize: "15px", textDecorationLine: "line-through" });
  },
};
