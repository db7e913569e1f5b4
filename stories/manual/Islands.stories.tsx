import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { brands } from "../extracted/brands";
import { example } from "../support/example";

export default { title: "Manual/Islands" } satisfies Meta;

export const BrandIslands: StoryObj = {
  ...example("BrandIslands", brands),
  name: "An island keeps its brand",
  play: async ({ canvas }) => {
    await expect(canvas.getByText("Globex in dark")).toHaveStyle({ backgroundColor: "rgb(61, 214, 140)" });
    await expect(canvas.getByText(/Still Globex/)).toHaveStyle({ backgroundColor: "rgb(26, 112, 73)" });
  },
};

export const BrandMenu: StoryObj = {
  ...example("BrandMenu", brands),
  name: "A menu in a portal",
  play: async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByText("Order"));
    const menu = await screen.findByRole("menu");
    await expect(canvasElement).not.toContainElement(menu);
    await expect(menu).toHaveStyle({
      backgroundColor: "rgb(24, 25, 27)",
      borderColor: "rgb(61, 214, 140)",
    });
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(menu).not.toBeInTheDocument());
  },
};

export const Frames: StoryObj = {
  ...example("Frames"),
  name: "A frame and a shadow root",
  play: async ({ canvas }) => {
    const frame = canvas.getByTitle<HTMLIFrameElement>("Preview").contentDocument!;
    await waitFor(() => expect(frame.querySelector("p")).not.toBeNull());
    await expect(getComputedStyle(frame.querySelector("p")!).backgroundColor).toBe("rgb(24, 25, 27)");
    const inShadow = canvas.getByTestId("shadow").shadowRoot!.querySelector("p")!;
    await expect(getComputedStyle(inShadow).paddingLeft).toBe("16px");
  },
};
