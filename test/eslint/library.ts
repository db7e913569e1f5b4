/** A library with every kind of deprecation. */
export const LIBRARY = `import { componentVariants, createSlots, defineTheme, generateHelpers, slotVariants, withVariants } from "styled-foundry";
export const brand = defineTheme(
  {
    color: { page: "#fff", text: { ink: "#111", muted: "#555", subtle: "#555" }, old: { ink: "#111" }, gone: "red" },
    spacing: { 1: 4, 2: 8, 3: 8 }, size: { md: 16, corner: 4 }, radius: { md: 4, old: 4 }, breakpoints: { md: 720 },
  },
  {
    deprecated: {
      "color.text.subtle": "color.text.muted", "color.old": "color.text", "color.gone": true,
      "spacing.3": "spacing.2", "size.corner": "radius.md", "radius.old": true,
    },
  },
);
export const { color, size, spacing, value } = generateHelpers(brand.theme);
export const button = componentVariants(
  { look: { quiet: {}, ghost: {} }, flat: { true: {} } },
  { responsive: { md: 720 }, deprecated: { "look.ghost": "look.quiet", "flat.true": "look.quiet" } },
);
export const Button = withVariants("button", button);
export const Card = createSlots(slotVariants(["root"], { size: { 2: {}, big: {} } }, { deprecated: { "size.big": "size.2" } }), { root: "div" });
`;
