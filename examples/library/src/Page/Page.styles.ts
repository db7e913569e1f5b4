import { componentVariants, css } from "styled-foundry";
import { inheritedText } from "../theme/surfaces";
import { color, spacing } from "../theme/theme";

export const page = componentVariants(
  {},
  {
    base: css`
      /* The background spans the window, and the content keeps a readable width. */
      padding-block: ${spacing(5)};
      padding-inline: max(${spacing(4)}, (100% - 848px) / 2);
      background: ${color("surface.page")};
      ${inheritedText};
    `,
  },
);
