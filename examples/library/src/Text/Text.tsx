import { componentVariants, withVariants } from "styled-foundry";
import { color, text, widths } from "../theme/theme";

const copy = componentVariants(
  {
    /** A step of the type scale. */
    size: { xs: text("xs"), sm: text("sm"), md: text("md") },
    /** Its colour. Use `muted` for what matters less. */
    tone: {
      default: { color: color("text.default") },
      muted: { color: color("text.muted") },
      accent: { color: color("accent.text") },
      danger: { color: color("danger.text") },
    },
    /** Makes it heavier, for emphasis. */
    strong: { true: { fontWeight: 550 } },
  },
  { base: { margin: 0 }, defaultVariants: { size: "sm", tone: "default" }, responsive: widths },
);

/** Body copy. Every variant is responsive. */
export const Text = withVariants("p", copy, { displayName: "Text", componentId: "ui-text" });
