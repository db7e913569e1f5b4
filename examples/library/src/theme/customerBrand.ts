import { overrideTheme, toneFrom } from "styled-foundry";
import { brand } from "./theme";

/** What a customer has chosen. Any of it may be missing or wrong. */
export interface Branding {
  color?: string | null;
  radius?: string | number | null;
  font?: string | null;
}

/** The library's theme in a customer's colour, radius and font. */
export function customerBrand({ color, radius, font }: Branding) {
  const accentOn = (surface: string) => ({
    accent: toneFrom(color, { surface, fallback: brand.raw().color.accent.solid }),
  });
  const corners = { md: radius, lg: radius };
  return overrideTheme(
    brand,
    {
      color: accentOn(brand.raw().color.surface.page),
      radius: corners,
      font: { sans: font ? `${font}, system-ui, sans-serif` : null },
    },
    // These two modes have values of their own, which would otherwise win.
    {
      modes: {
        dark: { color: accentOn(brand.raw("dark").color.surface.raised) },
        globex: { radius: corners },
      },
    },
  );
}
