import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { gaps } from "./gaps";
import { widths } from "./theme";

const stack = componentVariants(
  {
    direction: variantsFrom(["column", "row"], "flexDirection"),
    gap: gaps,
    align: {
      start: { alignItems: "flex-start" },
      center: { alignItems: "center" },
      stretch: { alignItems: "stretch" },
    },
    justify: {
      start: { justifyContent: "flex-start" },
      between: { justifyContent: "space-between" },
      end: { justifyContent: "flex-end" },
    },
    wrap: { true: { flexWrap: "wrap" } },
  },
  {
    base: { display: "flex", minWidth: 0 },
    defaultVariants: { direction: "column", gap: 3, align: "stretch", justify: "start" },
    responsive: widths,
  },
);

export const Stack = withVariants("div", stack, { displayName: "Stack" });
