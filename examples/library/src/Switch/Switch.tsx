import { withAttrs, withVariants } from "styled-foundry";
import { toggle } from "./Switch.styles";

export const Switch = withAttrs(
  withVariants("input", toggle, { componentId: "ui-switch-base" }),
  { type: "checkbox", role: "switch" },
  { displayName: "Switch", componentId: "ui-switch" },
);
