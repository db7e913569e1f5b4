import { componentVariants, css, withVariants } from "styled-foundry";
import { inheritedText } from "../theme/surfaces";
import { color, spacing } from "../theme/theme";

const page = componentVariants(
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

/** The root of a view. It sets the background, the font and the width of the content. */
export const Page = withVariants("main", page, { displayName: "Page", componentId: "ui-page" });
