import { componentVariants, css } from "styled-foundry";
import { inheritedText } from "../theme/surfaces";
import { color, radius, spacing, text } from "../theme/theme";

export const tooltip = componentVariants(
  {},
  {
    base: css`
      ${inheritedText};
      ${text("xs")};
      max-width: 240px;
      padding: ${spacing(1, 2)};
      border: 1px solid transparent;
      border-radius: ${radius("md")};
      background: ${color("surface.inverse")};
      color: ${color("text.inverse")};
    `,
  },
);
