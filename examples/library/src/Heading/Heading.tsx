import { componentVariants, withVariants } from "styled-foundry";
import { text, widths } from "../theme/theme";

const heading = componentVariants(
  {
    size: {
      sm: text("md"),
      md: [text("lg"), { letterSpacing: "-0.01em" }],
      lg: [text("xl"), { letterSpacing: "-0.02em" }],
    },
  },
  {
    base: { margin: 0, fontWeight: 620, textWrap: "balance" },
    defaultVariants: { size: "md" },
    responsive: widths,
  },
);

/** The size is only a look. Choose the level with `as`. */
export const Heading = withVariants("h2", heading, {
  displayName: "Heading",
  componentId: "ui-heading",
});
