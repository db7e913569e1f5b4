import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Variants" } satisfies Meta;

export const ComponentVariants: StoryObj = {
  ...example("ComponentVariants"),
  name: "componentVariants",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Save"), { padding: "4px 8px", fontWeight: "400" });
    await expectStyled(canvas.getByText("Delete"), { padding: "12px 16px", fontWeight: "700" });
  },
};

export const StyleObjects: StoryObj = {
  ...example("StyleObjects"),
  name: "Style objects",
  play: async ({ canvas }) => {
    await expect(canvas.getByText("Saved.")).toHaveStyle({ fontSize: "20px" });
    await expectStyled(canvas.getByText(/changes are live/), { fontSize: "15px", animationDuration: "0.2s" });
  },
};

export const VariantsHelper: StoryObj = {
  ...example("VariantsHelper"),
  name: "variants",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("A title"), { fontSize: "20px" });
    await expectStyled(canvas.getByText(/its body/), { fontSize: "15px" });
  },
};

export const Modifier: StoryObj = {
  ...example("Modifier"),
  name: "modifier",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Finished"), { textDecorationLine: "line-through" });
    await expectStyled(canvas.getByText("Overdue"), { fontWeight: "700" });
  },
};
