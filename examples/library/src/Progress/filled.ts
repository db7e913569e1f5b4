import { propVariables } from "styled-foundry";

/** A percentage has too many values for a variant, so it goes through a CSS variable. */
export const filled = propVariables({
  progress: ({ percent }: { percent: number }) => `${percent}%`,
});
