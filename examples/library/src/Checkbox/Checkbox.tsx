import { withAttrs, withVariants } from "styled-foundry";
import { checkbox } from "./Checkbox.styles";

export const Checkbox = withAttrs(
  withVariants("input", checkbox, { componentId: "ui-checkbox-base" }),
  { type: "checkbox" },
  { displayName: "Checkbox", componentId: "ui-checkbox" },
);
