import { componentVariants, withAttrs, withVariants } from "styled-foundry";
import { spinningRing } from "../theme/states";
import { color } from "../theme/theme";

const spinner = componentVariants(
  {
    /** The size of the ring. */
    size: {
      sm: { width: 16, height: 16 },
      md: { width: 24, height: 24 },
      lg: { width: 36, height: 36, borderWidth: 3 },
    },
    /** Its colour. Use `muted` beside quiet text. */
    tone: { accent: { color: color("accent.text") }, muted: { color: color("text.muted") } },
  },
  {
    base: [{ display: "inline-block", verticalAlign: "middle" }, spinningRing],
    defaultVariants: { size: "md", tone: "accent" },
  },
);

/** A wait of unknown length. It stands still where motion is reduced. */
export const Spinner = withAttrs(
  withVariants("span", spinner, { componentId: "ui-spinner-base" }),
  { role: "status", "aria-label": "Loading" },
  { displayName: "Spinner", componentId: "ui-spinner" },
);
