import { componentVariants, css, withAttrs, withVariants } from "styled-foundry";
import { controlStates } from "../theme/states";
import { color, radius } from "../theme/theme";

// The thumb is one em wide.
const toggle = componentVariants(
  {
    /** The size of the track and its thumb. */
    size: { sm: { fontSize: 14 }, md: { fontSize: 18 } },
    /** Dims it, and stops it from changing. */
    disabled: { false: { cursor: "pointer" } },
  },
  {
    base: css`
      display: inline-flex;
      flex: none;
      width: calc(2em + 4px);
      height: calc(1em + 4px);
      margin: 0;
      border: 2px solid transparent;
      border-radius: ${radius("full")};
      background: ${color("border.control")};
      vertical-align: middle;
      appearance: none;
      ${controlStates};

      &::before {
        content: "";
        box-sizing: border-box;
        width: 1em;
        height: 1em;
        border: 1px solid transparent;
        border-radius: inherit;
        background: ${color("neutral.onSolid")};
      }

      &:hover:enabled {
        background: ${color("text.muted")};
      }

      &:checked {
        background: ${color("accent.solid")};
        box-shadow: 0 0 0 1px ${color("accent.border")};
      }

      &:checked:hover:enabled {
        background: ${color("accent.solidHover")};
      }

      &:checked::before {
        background: ${color("accent.onSolid")};
        translate: 1em;
      }
    `,
    defaultVariants: { size: "md" },
  },
);

/** Turns a setting on or off at once. Put it in a label. */
export const Switch = withAttrs(
  withVariants("input", toggle, { componentId: "ui-switch-base" }),
  { type: "checkbox", role: "switch" },
  { displayName: "Switch", componentId: "ui-switch" },
);
