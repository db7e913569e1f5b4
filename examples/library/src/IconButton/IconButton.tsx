import { withAttrs, withVariants } from "styled-foundry";
import { button, buttonAttrs } from "../Button/Button";

const square = { aspectRatio: 1, padding: 0 };

const iconButton = button.extend(
  {
    /** The length of its sides, which matches a button of the same size. */
    size: { sm: square, md: square, lg: square },
  },
  { defaultVariants: { tone: "neutral", look: "ghost" } },
);

/**
 * A square button that holds one icon, with the variants of `Button`. It has no text, so give
 * it an `aria-label`.
 */
export const IconButton = withAttrs(
  withVariants("button", iconButton, { componentId: "ui-icon-button-base" }),
  buttonAttrs,
  { displayName: "IconButton", componentId: "ui-icon-button" },
);
