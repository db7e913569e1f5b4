import { withVariants } from "styled-foundry";
import { badge } from "./Badge.styles";

/** A short status beside other content. */
export const Badge = withVariants("span", badge, {
  displayName: "Badge",
  componentId: "ui-badge",
});
