import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { example } from "../support/example";

export default { title: "Manual/Headless" } satisfies Meta;

export const DeleteDialog: StoryObj = {
  ...example("DeleteDialog"),
  name: "A styled dialog",
  play: async ({ canvas, userEvent }) => {
    const trigger = canvas.getByText("Delete project");
    await userEvent.click(trigger);
    await expect(await screen.findByRole("dialog")).toHaveStyle({ maxWidth: "560px" });
    await expect(screen.getByText("Delete this project?")).toHaveStyle({
      fontSize: "20px",
      color: "#ce2c31",
    });
    await userEvent.click(screen.getByText("Keep it"));
    await waitFor(() => expect(trigger).toHaveFocus());
  },
};

export const AriaButtons: StoryObj = {
  ...example("AriaButtons"),
  name: "A prop that both need",
  play: async ({ canvas }) => {
    for (const button of canvas.getAllByRole("button")) {
      await expect(button).toBeDisabled();
      await expect(button).toHaveStyle({ cursor: "not-allowed" });
    }
  },
};
