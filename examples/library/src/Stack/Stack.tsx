import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { brand, widths } from "../theme/theme";

const stack = componentVariants(
  {
    direction: variantsFrom(["column", "row"], "flexDirection"),
    gap: variantsFrom(brand.theme, "spacing", "gap"),
    align: variantsFrom(["start", "center", "end", "stretch"], "alignItems"),
    justify: variantsFrom(["start", "space-between", "end"], "justifyContent"),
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
