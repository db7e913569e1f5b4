import { withAttrs, withVariants } from "styled-foundry";
import { spinner } from "./Spinner.styles";

export const Spinner = withAttrs(
  withVariants("span", spinner, { componentId: "ui-spinner-base" }),
  { role: "status", "aria-label": "Loading" },
  { displayName: "Spinner", componentId: "ui-spinner" },
);
