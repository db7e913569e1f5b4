import { withVariants } from "styled-foundry";
import { heading } from "./Heading.styles";

/** The size is only a look. Choose the level with `as`. */
export const Heading = withVariants("h2", heading, {
  displayName: "Heading",
  componentId: "ui-heading",
});
