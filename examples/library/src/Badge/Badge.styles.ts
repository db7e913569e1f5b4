import { componentVariants, css } from "styled-foundry";
import { radius, spacing, text } from "../theme/theme";
import { softSurface, tone } from "../theme/tones";

export const badge = componentVariants(
  { tone: tone.variants, outlined: { false: { borderColor: "transparent" } } },
  {
    base: css`
      display: inline-flex;
      align-items: center;
      gap: ${spacing(1)};
      padding: 1px ${spacing(2)};
      ${softSurface};
      border-radius: ${radius("full")};
      ${text("xs")};
      font-weight: 550;
      white-space: nowrap;
    `,
    defaultVariants: { tone: "neutral" },
  },
);
