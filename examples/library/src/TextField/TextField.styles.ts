import { css, slotVariants } from "styled-foundry";
import { controlStates } from "../theme/states";
import { color, control, radius, shadow, spacing, text } from "../theme/theme";

export const field = slotVariants(
  ["root", "label", "input", "hint"],
  {
    size: {
      sm: { input: [text("xs"), { height: control("height.sm") }] },
      md: { input: [text("sm"), { height: control("height.md") }] },
      lg: { input: [text("md"), { height: control("height.lg") }] },
    },
    invalid: {
      true: {
        input: { borderColor: color("danger.text") },
        hint: { color: color("danger.text") },
      },
      false: { input: { "&:hover:enabled": { borderColor: color("text.muted") } } },
    },
    disabled: {
      true: {
        label: { color: color("text.muted") },
        input: { background: color("surface.sunken") },
      },
    },
  },
  {
    base: {
      root: { display: "grid", alignContent: "start", gap: spacing(2) },
      label: [text("sm"), { fontWeight: 550 }],
      input: css`
        width: 100%;
        padding: ${spacing(0, 3)};
        border: 1px solid ${color("border.control")};
        border-radius: ${radius("md")};
        background: ${color("surface.raised")};
        box-shadow: ${shadow("control")};
        color: inherit;
        font-family: inherit;
        ${controlStates};

        &:focus-visible {
          outline-offset: -1px;
        }

        &::placeholder {
          color: ${color("text.muted")};
        }
      `,
      hint: [text("xs"), { color: color("text.muted") }],
    },
    defaultVariants: { size: "md" },
  },
);
