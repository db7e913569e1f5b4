import type { MouseEvent } from "react";
import { withAttrs, withVariants } from "styled-foundry";
import { button } from "./Button.styles";

const ignore = (event: MouseEvent) => event.preventDefault();

/** A loading button ignores clicks, but isn't disabled: that would drop the keyboard's focus. */
export function buttonAttrs({
  props,
}: {
  props: { as?: unknown; type?: "button" | "submit" | "reset"; loading?: boolean };
}) {
  return {
    type: props.as ? props.type : (props.type ?? "button"),
    ...(props.loading && { "aria-busy": true, onClick: ignore }),
  };
}

/** Starts an action. Use one solid button per view. */
export const Button = withAttrs(
  withVariants("button", button, { componentId: "ui-button-base" }),
  buttonAttrs,
  {
    displayName: "Button",
    componentId: "ui-button",
  },
);
