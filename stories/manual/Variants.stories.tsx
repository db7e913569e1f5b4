import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Variants" } satisfies Meta;

export const ButtonWithTone: StoryObj = {
  ...example("ButtonWithTone"),
  name: "One variant",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Save"), { backgroundColor: "rgb(62, 99, 221)" });
    await expectStyled(canvas.getByText("Delete"), { backgroundColor: "rgb(206, 44, 49)" });
  },
};

export const ButtonWithSize: StoryObj = {
  ...example("ButtonWithSize"),
  name: "A default and a boolean",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Continue"), { padding: "4px 8px" });
  },
};

export const ButtonWithCompound: StoryObj = {
  ...example("ButtonWithCompound"),
  name: "A compound",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Remove"), { padding: "4px 8px", fontWeight: "400" });
    await expectStyled(canvas.getByText("Delete everything"), { padding: "12px 16px", fontWeight: "700" });
  },
};

export const Extend: StoryObj = {
  ...example("Extend"),
  name: "extend",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Pill"), {
      backgroundColor: "rgb(96, 100, 108)",
      borderRadius: "999px",
      padding: "12px 16px",
    });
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

export const ComponentVariants: StoryObj = {
  ...example("ComponentVariants"),
  name: "A mixin in a template",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Save"), { padding: "4px 8px", backgroundColor: "rgb(62, 99, 221)" });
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
