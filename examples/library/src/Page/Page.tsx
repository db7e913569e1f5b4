import { withVariants } from "styled-foundry";
import { page } from "./Page.styles";

/** The root of a view. It sets the background, the font and the width of the content. */
export const Page = withVariants("main", page, { displayName: "Page", componentId: "ui-page" });
