import type { ComponentProps } from "react";
import { componentVariants, css, propVariables, withVariants } from "styled-foundry";
import { color, radius } from "../theme/theme";
import { tone } from "../theme/tones";

/** A percentage has too many values for a variant, so it goes through a CSS variable. */
const filled = propVariables({
  progress: ({ percent }: { percent: number }) => `${percent}%`,
});

export const progress = componentVariants(
  {
    /** The colour of the filled part. */
    tone: tone.variants,
    /** How thick the bar is. */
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
        box-shadow: inset 0 0 0 1px ${tone("border")};

        @media (prefers-reduced-motion: no-preference) {
          transition: width 200ms ease-out;
        }
      }
    `,
    defaultVariants: { tone: "accent", size: "md" },
  },
);

const Track = withVariants("div", progress, {
  displayName: "Progress",
  componentId: "ui-progress",
});

interface ProgressProps extends ComponentProps<typeof Track> {
  /** How much is done, from 0 to 100. */
  value: number;
}

/**
 * How far a task has come. Give it an `aria-label`. Its width is a prop variable, so every
 * value shares one class.
 */
export function Progress({ value, style, ...props }: ProgressProps) {
  const percent = Math.min(100, Math.max(0, value));
  return (
    <Track
      role="progressbar"
      aria-valuenow={percent}
      style={{ ...filled.attrs({ percent }).style, ...style }}
      {...props}
    />
  );
}
