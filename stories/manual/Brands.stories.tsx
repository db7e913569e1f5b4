import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, screen, waitFor } from "storybook/test";
import { example } from "../support/example";

export default { title: "Manual/Brands" } satisfies Meta;

const ACCENTS = {
  "acme light": "rgb(58, 91, 199)",
  "acme dark": "rgb(158, 177, 255)",
  "globex light": "rgb(26, 112, 73)",
  "globex dark": "rgb(61, 214, 140)",
};

export const FourLooks: StoryObj = {
  ...example("FourLooks"),
  name: "Two brands in light and dark",
  play: async ({ canvas }) => {
    for (const [modes, backgroundColor] of Object.entries(ACCENTS))
      await expect(canvas.getByText(modes)).toHaveStyle({ backgroundColor });
  },
};

export const BrandSwitcher: StoryObj = {
  ...example("BrandSwitcher"),
  name: "A switch per axis",
  play: async ({ canvas, userEvent }) => {
    const [scheme, brand] = canvas.getAllByRole("button") as [HTMLElement, HTMLElement];
    // A choice may be saved from an earlier visit.
    if (scheme.textContent.endsWith("light")) await userEvent.click(scheme);
    if (brand.textContent.endsWith("acme")) await userEvent.click(brand);
    await userEvent.click(scheme);
    await expect(scheme).toHaveStyle({ backgroundColor: ACCENTS["acme dark"] });
    await userEvent.click(brand);
    await expect(scheme).toHaveStyle({ backgroundColor: ACCENTS["globex dark"] });
    await expect(localStorage.getItem("shop-mode")).toBe("dark globex");
  },
};

export const BrandIslands: StoryObj = {
  ...example("BrandIslands"),
  name: "An island keeps its brand",
  play: async ({ canvas }) => {
    await expect(canvas.getByText("Globex in dark")).toHaveStyle({ backgroundColor: ACCENTS["globex dark"] });
    await expect(canvas.getByText(/Still Globex/)).toHaveStyle({ backgroundColor: ACCENTS["globex light"] });
  },
};

export const BrandMenu: StoryObj = {
  ...example("BrandMenu"),
  name: "A menu in a portal",
  play: async ({ canvas, canvasElement, userEvent }) => {
    await userEvent.click(canvas.getByText("Order"));
    const menu = await screen.findByRole("menu");
    await expect(canvasElement).not.toContainElement(menu);
    await expect(menu).toHaveStyle({
      backgroundColor: "rgb(24, 25, 27)",
      borderColor: ACCENTS["globex dark"],
    });
    await userEvent.keyboard("{Escape}");
    await waitFor(() => expect(menu).not.toBeInTheDocument());
  },
};
