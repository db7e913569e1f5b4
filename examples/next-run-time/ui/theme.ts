import { defineTheme, generateHelpers } from "styled-foundry";

export const brand = defineTheme(
  {
    color: {
      page: "#f9f9fb",
      surface: "#ffffff",
      line: "#d9d9e0",
      text: "#1c2024",
      muted: "#60646c",
      accent: "#3a5bc7",
      onAccent: "{color.surface}",
    },
    spacing: { 1: 4, 2: 8, 3: 16, 4: 24, 5: 48 },
    radius: { md: 8, lg: 14 },
    breakpoints: { md: 720 },
  },
  {
    axes: { scheme: ["light", "dark"], brand: ["acme", "globex"] },
    modes: {
      dark: {
        color: {
          page: "#111113",
          surface: "#18191b",
          line: "#363a3f",
          text: "#edeef0",
          muted: "#b0b4ba",
          accent: "#9eb1ff",
        },
      },
      globex: { color: { page: "#f4fbf7", accent: "#1a7049" }, radius: { md: 2, lg: 4 } },
      "globex dark": { color: { page: "#0e1512", accent: "#3dd68c" } },
    },
  },
);

/** The brand that the server sends. A real app might look it up by the host's name, or by the account. */
export function brandOf(tenant: string | undefined) {
  return brand.axes.brand.find((name) => name === tenant);
}

export const { color, spacing, radius } = generateHelpers(brand.theme);
