import { componentVariants, variantsFrom } from "styled-foundry";
import { brand, widths } from "../theme/theme";

export const stack = componentVariants(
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
