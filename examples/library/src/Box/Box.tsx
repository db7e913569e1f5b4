import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { brand, widths } from "../theme/theme";

const box = componentVariants(
  {
    p: variantsFrom(brand.theme, "spacing", "padding"),
    px: variantsFrom(brand.theme, "spacing", "paddingInline"),
    py: variantsFrom(brand.theme, "spacing", "paddingBlock"),
    surface: variantsFrom(brand.theme, "color.surface", "background"),
    ink: variantsFrom(brand.theme, "color.text", "color"),
    font: variantsFrom(brand.theme, "font", "fontFamily"),
    border: variantsFrom(brand.theme, "color.border", (token) => ({
      border: "1px solid",
      borderColor: token,
    })),
    radius: variantsFrom(brand.theme, "radius", "borderRadius"),
    shadow: variantsFrom(brand.theme, "shadow", "boxShadow"),
  },
  { base: { boxSizing: "border-box" }, optional: true, responsive: widths },
);

/** An element whose props are the scales of the theme. Every prop is optional and responsive. */
export const Box = withVariants("div", box, { displayName: "Box", componentId: "ui-box" });
