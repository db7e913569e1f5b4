import { componentVariants, withVariants } from "styled-foundry";
import { text, widths } from "../theme/theme";

const heading = componentVariants(
  {
    /** How large it looks, whatever its level. */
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

/** A title. Its size is only a look: choose the level with `as`. */
export const Heading = withVariants("h2", heading, {
  displayName: "Heading",
  componentId: "ui-heading",
});
