import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { brand, widths } from "../theme/theme";

const box = componentVariants(
  {
    /** The padding on every side, as a step of the spacing scale. */
    p: variantsFrom(brand.theme, "spacing", "padding"),
    /** The padding at the left and the right. */
    px: variantsFrom(brand.theme, "spacing", "paddingInline"),
    /** The padding at the top and the bottom. */
    py: variantsFrom(brand.theme, "spacing", "paddingBlock"),
    /** The background colour. */
    surface: variantsFrom(brand.theme, "color.surface", "background"),
    /** The colour of the text inside. */
    ink: variantsFrom(brand.theme, "color.text", "color"),
    /** The font of the text inside. */
    font: variantsFrom(brand.theme, "font", "fontFamily"),
    /** Draws a thin border in this colour. */
    border: variantsFrom(brand.theme, "color.border", (token) => ({
      border: "1px solid",
      borderColor: token,
    })),
    /** How round the corners are. */
    radius: variantsFrom(brand.theme, "radius", "borderRadius"),
    /** How far it seems to rise from the page. */
    shadow: variantsFrom(brand.theme, "shadow", "boxShadow"),
  },
  { base: { boxSizing: "border-box" }, optional: true, responsive: widths },
);

/** An element whose props are the scales of the theme. Every prop is optional and responsive. */
export const Box = withVariants("div", box, { displayName: "Box", componentId: "ui-box" });
