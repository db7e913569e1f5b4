import { withAttrs, withVariants } from "styled-foundry";
import { buttonAttrs } from "../Button/Button";
import { iconButton } from "./IconButton.styles";

/** It has no text, so give it an `aria-label`. */
export const IconButton = withAttrs(
  withVariants("button", iconButton, { componentId: "ui-icon-button-base" }),
  buttonAttrs,
  { displayName: "IconButton", componentId: "ui-icon-button" },
);
