"use client";

import { componentVariants, css, transparentize, withVariants } from "styled-foundry";
import { color, radius, spacing } from "./theme";

const button = componentVariants(
  {
    "aria-pressed": { true: { background: color("accent"), color: color("onAccent") } },
  },
  {
    base: css`
      padding: ${spacing(2, 3)};
      border: 0;
      border-radius: ${radius("md")};
      background: ${transparentize(0.88, color("accent"))};
      color: ${color("accent")};
      font: inherit;
      cursor: pointer;
    `,
  },
);

export const Button = withVariants("button", button, { displayName: "Button" });
