import type { ComponentProps } from "react";
import { withVariants } from "styled-foundry";
import { filled } from "./filled";
import { progress } from "./Progress.styles";

const Track = withVariants("div", progress, {
  displayName: "Progress",
  componentId: "ui-progress",
});

interface ProgressProps extends ComponentProps<typeof Track> {
  /** From 0 to 100. */
  value: number;
}

/** How far a task has come. */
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
