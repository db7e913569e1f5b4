import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { brand, widths } from "../theme/theme";

const stack = componentVariants(
  {
    /** Whether the children run down or across. */
    direction: variantsFrom(["column", "row"], "flexDirection"),
    /** The space between children, as a step of the spacing scale. */
    gap: variantsFrom(brand.theme, "spacing", "gap"),
    /** Where the children sit across the direction. */
    align: variantsFrom(["start", "center", "end", "stretch"], "alignItems"),
    /** Where the children sit along the direction. */
    justify: variantsFrom(["start", "space-between", "end"], "justifyContent"),
    /** Lets children that don't fit start a new line. */
    wrap: { true: { flexWrap: "wrap" } },
  },
  {
    base: { display: "flex", minWidth: 0 },
    defaultVariants: { direction: "column", gap: 3, align: "stretch", justify: "start" },
    responsive: widths,
  },
);

/** Lays its children out in a row or a column. Every variant is responsive. */
export const Stack = withVariants("div", stack, {
  displayName: "Stack",
  componentId: "ui-stack",
});
