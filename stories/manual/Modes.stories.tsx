import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { example, expectStyled } from "../support/example";

export default { title: "Manual/Modes" } satisfies Meta;

export const Welcome: StoryObj = { ...example("Welcome"), name: "Following the system" };

export const Islands: StoryObj = {
  ...example("Islands"),
  name: "Nested islands",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Dark"), { backgroundColor: "rgb(24, 25, 27)", padding: "16px" }, [
      "data-look",
    ]);
    await expectStyled(
      canvas.getByText("Compact, inside dark"),
      { backgroundColor: "rgb(24, 25, 27)", padding: "6px" },
      ["data-look"],
    );
    await expectStyled(
      canvas.getByText("Light again"),
      { backgroundColor: "rgb(255, 255, 255)", padding: "16px" },
      ["data-look"],
    );
  },
};

export const Switcher: StoryObj = {
  ...example("Switcher"),
  name: "A theme switcher",
  play: async ({ canvas, userEvent }) => {
    const panel = canvas.getByRole("group");
    await userEvent.click(canvas.getByLabelText("dark"));
    await expect(panel).toHaveStyle({ backgroundColor: "rgb(24, 25, 27)" });
    await expect(localStorage.getItem("acme-mode")).toBe("dark");
    await userEvent.click(canvas.getByLabelText("light"));
    await expect(panel).toHaveStyle({ backgroundColor: "rgb(255, 255, 255)" });
  },
};

export const Meter: StoryObj = {
  ...example("Meter"),
  name: "Plain values",
  play: async ({ canvas }) => {
    await expect(canvas.getByRole("img").firstElementChild!.getAttribute("fill")).toMatch(/^#[\da-f]{6}$/);
  },
};

export const ComponentTokens: StoryObj = {
  ...example("ComponentTokens"),
  name: "Component tokens",
  play: async ({ canvas }) => {
    await expectStyled(canvas.getByText("Light"), { backgroundColor: "rgb(62, 99, 221)" });
    await expectStyled(canvas.getByText("Dark"), { backgroundColor: "rgb(158, 177, 255)" }, ["data-look"]);
  },
};

export const ColorFunctions: StoryObj = {
  ...example("ColorFunctions"),
  name: "Colour functions",
  play: async ({ canvas }) => {
    await expect(getComputedStyle(canvas.getByText(/Tinted/)).backgroundColor).toMatch(
      /^color\(srgb .* \/ 0.15\)$/,
    );
  },
};
