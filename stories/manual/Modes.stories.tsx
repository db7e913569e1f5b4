import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { brand } from "../extracted/theme";
import { example } from "../support/example";

export default { title: "Manual/Modes" } satisfies Meta;

export const ModeSwitch: StoryObj = {
  ...example("ModeSwitch", brand),
  name: "A switch",
  play: async ({ canvas, userEvent }) => {
    const button = canvas.getByRole("button");
    // A choice may be saved from an earlier visit.
    if (button.textContent === "Go light") await userEvent.click(button);
    await userEvent.click(button);
    await expect(button).toHaveStyle({ backgroundColor: "rgb(158, 177, 255)" });
    await expect(localStorage.getItem("acme-mode")).toBe("dark");
    await userEvent.click(button);
    await expect(button).toHaveStyle({ backgroundColor: "rgb(62, 99, 221)" });
  },
};
