import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { example } from "../support/example";

export default { title: "Manual/From styled-components" } satisfies Meta;

export const ShopApp: StoryObj = {
  ...example("ShopApp"),
  name: "Old templates on one switch",
  play: async ({ canvas, userEvent }) => {
    const button = canvas.getByText("Switch");
    await expect(canvas.getByText("Always dark")).toHaveStyle({ backgroundColor: "rgb(24, 25, 27)" });
    await userEvent.click(button);
    await waitFor(() => expect(button).toHaveStyle({ borderTopColor: "rgb(158, 177, 255)" }));
    await userEvent.click(button);
    await waitFor(() => expect(button).toHaveStyle({ borderTopColor: "rgb(62, 99, 221)" }));
  },
};

export const PortedButton: StoryObj = {
  ...example("PortedButton"),
  name: "A ported button",
  play: async ({ canvas }) => {
    await expect(canvas.getByText("Sold out")).toHaveStyle({ backgroundColor: "rgb(224, 225, 230)" });
  },
};
