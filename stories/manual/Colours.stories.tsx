import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Colours" } satisfies Meta;

export const ColorFunctions: StoryObj = {
  ...example("ColorFunctions"),
  name: "Colour functions",
  play: async ({ canvas }) => {
    await expect(getComputedStyle(canvas.getByText(/Tinted/)).backgroundColor).toMatch(
      /^color\(srgb .* \/ 0.15\)$/,
    );
  },
};

export const TonedButton: StoryObj = {
  ...example("TonedButton"),
  name: "Three tones in three looks",
  play: async ({ canvas }) => {
    const [solid, soft, outline] = canvas.getAllByText("danger");
    await expectStyled(solid!, { backgroundColor: "rgb(206, 44, 49)" });
    await expectStyled(soft!, { backgroundColor: "rgb(255, 219, 220)", color: "rgb(100, 23, 35)" });
    await expectStyled(outline!, { borderColor: "rgb(206, 44, 49)" });
    await expectStyled(canvas.getAllByText("accent")[0]!, { backgroundColor: "rgb(62, 99, 221)" });
  },
};

export const PromoButton: StoryObj = {
  ...example("PromoButton"),
  name: "A tone that the theme lacks",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Try it free"), {
      backgroundColor: "rgb(242, 226, 252)",
      color: "rgb(64, 32, 96)",
    });
  },
};
