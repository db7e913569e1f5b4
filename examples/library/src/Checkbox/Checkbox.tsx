import { componentVariants, css, withAttrs, withVariants } from "styled-foundry";
import { controlStates } from "../theme/states";
import { color, radius } from "../theme/theme";

const checkbox = componentVariants(
  {
    /** The size of the box. */
    size: { sm: { width: 16, height: 16 }, md: { width: 20, height: 20 } },
    /** Marks a box that must be ticked, and isn't. */
    "aria-invalid": {
      true: {
        "&:not(:checked)": {
          borderColor: color("danger.text"),
          background: color("danger.soft"),
        },
      },
    },
    /** Dims it, and stops it from changing. */
    disabled: { true: { "&:not(:checked)": { background: color("track") } } },
  },
  {
    base: css`
      display: inline-grid;
      flex: none;
      place-items: center;
      margin: 0;
      border: 1px solid ${color("border.control")};
      border-radius: ${radius("sm")};
      background: ${color("surface.raised")};
      vertical-align: middle;
      appearance: none;
      cursor: pointer;
      ${controlStates};

      &:hover:enabled {
        border-color: ${color("text.muted")};
      }

      &:checked {
        border-color: ${color("accent.border")};
        background: ${color("accent.solid")};
      }

      &:checked::before {
        content: "";
        box-sizing: border-box;
        width: 34%;
        height: 60%;
        border: solid ${color("accent.onSolid")};
        border-width: 0 2px 2px 0;
        transform: translateY(-10%) rotate(45deg);
      }
    `,
    defaultVariants: { size: "sm" },
  },
);

/** A native checkbox. Put it in a label. */
export const Checkbox = withAttrs(
  withVariants("input", checkbox, { componentId: "ui-checkbox-base" }),
  { type: "checkbox" },
  { displayName: "Checkbox", componentId: "ui-checkbox" },
);
