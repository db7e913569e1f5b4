import type { MouseEvent } from "react";
import { componentVariants, css, mix, withAttrs, withVariants } from "styled-foundry";
import { inlineLabel } from "../theme/longText";
import { controlStates, spinningRing } from "../theme/states";
import { color, control, radius, shadow, spacing, text } from "../theme/theme";
import { faintBorder, tone } from "../theme/tones";

const size = (name: "sm" | "md" | "lg", inset: 3 | 4 | 5, type: "xs" | "sm" | "md") => [
  text(type),
  { height: control(`height.${name}`), paddingInline: spacing(inset) },
];

const HOVERED = "&:hover:not(:disabled, [aria-busy])";

export const button = componentVariants(
  {
    /** What the action means, as a colour. Use `danger` for one that destroys. */
    tone: tone.variants,
    /** How much it draws the eye. */
    look: {
      solid: {
        // A customer's colour may be the page's own, such as white.
        borderColor: mix(0.25, tone("border"), tone("solid")),
        background: tone("solid"),
        color: tone("onSolid"),
        [HOVERED]: { background: tone("solidHover") },
      },
      soft: {
        background: tone("soft"),
        color: tone("text"),
        [HOVERED]: { background: tone("softHover") },
      },
      outline: {
        borderColor: faintBorder,
        background: color("surface.raised"),
        boxShadow: shadow("control"),
        color: tone("text"),
        [HOVERED]: { background: tone("soft") },
      },
      ghost: {
        background: "transparent",
        color: tone("text"),
        [HOVERED]: { background: tone("soft") },
      },
    },
    /** Its height, which matches a field of the same size. */
    size: { sm: size("sm", 3, "xs"), md: size("md", 4, "sm"), lg: size("lg", 5, "md") },
    /** Shows a spinner and ignores clicks, but keeps its width and the focus. */
    loading: {
      // The label keeps its place and its name, so the button neither jumps nor goes silent.
      true: css`
        -webkit-text-fill-color: transparent;
        cursor: progress;

        > svg {
          visibility: hidden;
        }

        &::after {
          content: "";
          position: absolute;
          inset: 0;
          width: 16px;
          height: 16px;
          margin: auto;
          ${spinningRing};
        }
      `,
    },
    /** Dims it, and takes it out of the tab order. */
    disabled: { true: { boxShadow: "none" } },
  },
  {
    base: css`
      ${inlineLabel};
      position: relative;
      flex: none;
      justify-content: safe center;
      gap: ${spacing(2)};
      border: 1px solid transparent;
      border-radius: ${radius("md")};
      font-family: inherit;
      font-weight: 550;
      text-align: center;
      text-decoration: none;
      cursor: pointer;
      ${controlStates};
    `,
    defaultVariants: { tone: "accent", look: "solid", size: "md" },
  },
);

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
