import { withVariants } from "styled-foundry";
import { stack } from "./Stack.styles";

/** Lays its children out in a row or a column. Every variant is responsive. */
export const Stack = withVariants("div", stack, {
  displayName: "Stack",
  componentId: "ui-stack",
});
