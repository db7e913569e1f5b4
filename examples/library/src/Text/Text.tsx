import { withVariants } from "styled-foundry";
import { copy } from "./Text.styles";

/** Body copy. Every variant is responsive. */
export const Text = withVariants("p", copy, { displayName: "Text", componentId: "ui-text" });
