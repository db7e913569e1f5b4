import { componentVariants, css } from "styled-foundry";
import { radius, spacing, text } from "../theme/theme";
import { softSurface, tone } from "../theme/tones";

export const alert = componentVariants(
  { tone: tone.variants },
  {
    base: css`
      display: flex;
      gap: ${spacing(3)};
      padding: ${spacing(3, 4)};
      ${softSurface};
      border-radius: ${radius("md")};
      ${text("sm")};

      > svg {
        margin-top: calc((1lh - 16px) / 2);
      }
    `,
    defaultVariants: { tone: "accent" },
  },
);
