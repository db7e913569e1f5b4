import { withAttrs, withVariants } from "styled-foundry";
import { checkbox } from "./Checkbox.styles";

export const Checkbox = withAttrs(
  withVariants("input", checkbox, { componentId: "ui-checkbox" }),
  { type: "checkbox" },
  { displayName: "Checkbox" },
);
