import { componentVariants, css, withVariants } from "styled-foundry";
import { inlineLabel } from "../theme/longText";
import { radius, spacing, text } from "../theme/theme";
import { softSurface, tone } from "../theme/tones";

const badge = componentVariants(
  {
    /** What the status means, as a colour. */
    tone: tone.variants,
    /** Adds a border, so that it stands out from a tinted surface. */
    outlined: { false: { borderColor: "transparent" } },
  },
  {
    base: css`
      ${inlineLabel};
      gap: ${spacing(1)};
      padding: 1px ${spacing(2)};
      ${softSurface};
      border-radius: ${radius("full")};
      ${text("xs")};
      font-weight: 550;
    `,
    defaultVariants: { tone: "neutral" },
  },
);

/** A short status beside other content. */
export const Badge = withVariants("span", badge, {
  displayName: "Badge",
  componentId: "ui-badge",
});
