import { componentVariants, css } from "styled-foundry";
import { color, radius } from "../theme/theme";
import { tone } from "../theme/tones";
import { filled } from "./filled";

export const progress = componentVariants(
  {
    tone: tone.variants,
    size: { sm: { height: 4 }, md: { height: 8 } },
  },
  {
    base: css`
      overflow: hidden;
      border-radius: ${radius("full")};
      background: ${color("track")};

      &::before {
        content: "";
        display: block;
        width: ${filled.vars.progress};
        height: 100%;
        border-radius: inherit;
        background: ${tone("solid")};

        @media (prefers-reduced-motion: no-preference) {
          transition: width 200ms ease-out;
        }
      }
    `,
    defaultVariants: { tone: "accent", size: "md" },
  },
);
