import { withVariants } from "styled-foundry";
import { box } from "./Box.styles";

/** An element whose props are the scales of the theme. Every prop is optional and responsive. */
export const Box = withVariants("div", box, { displayName: "Box", componentId: "ui-box" });
