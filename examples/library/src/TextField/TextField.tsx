"use client";

import { useId, type ComponentProps, type ReactNode } from "react";
import { createSlots, css, slotVariants, type Variants } from "styled-foundry";
import { singleColumn } from "../theme/longText";
import { controlStates } from "../theme/states";
import { color, control, radius, shadow, spacing, text } from "../theme/theme";

export const field = slotVariants(
  ["root", "label", "input", "hint"],
  {
    /** The height of the field, which matches a button of the same size. */
    size: {
      sm: { input: [text("xs"), { height: control("height.sm") }] },
      md: { input: [text("sm"), { height: control("height.md") }] },
      lg: { input: [text("md"), { height: control("height.lg") }] },
    },
    /** Marks the value as refused. Say why in `hint`. */
    invalid: {
      true: {
        input: { borderColor: color("danger.text") },
        hint: { color: color("danger.text") },
      },
      false: { input: { "&:hover:enabled": { borderColor: color("text.muted") } } },
    },
    /** Dims it, and stops it from changing. */
    disabled: {
      true: {
        label: { color: color("text.muted") },
        input: { background: color("surface.sunken") },
      },
    },
  },
  {
    base: {
      root: [
        singleColumn,
        { alignContent: "start", gap: spacing(2), minWidth: 0, overflowWrap: "break-word" },
      ],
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

const Field = createSlots(
  field,
  {
    /** Stacks the label, the input and the hint. */
    root: "div",
    /** Names the input. */
    label: "label",
    /** The native input. */
    input: "input",
    /** The line under the input. */
    hint: "span",
  },
  { displayName: "TextField", componentId: "ui-text-field" },
);

interface TextFieldProps
  extends Omit<ComponentProps<"input">, "size">, Variants<typeof field.root> {
  /** What to enter. It shows above the field. */
  label: ReactNode;
  /** Help, or what is wrong. */
  hint?: ReactNode;
}

/** A labelled input with a hint. It is built from slots, and other props go to the input. */
export function TextField({ label, hint, id, ...props }: TextFieldProps) {
  const [variants, inputProps] = field.root.splitVariantProps(props);
  const ownId = useId();
  const hintId = hint ? `${ownId}-hint` : undefined;
  return (
    <Field.root {...variants}>
      <Field.label htmlFor={id ?? ownId}>{label}</Field.label>
      <Field.input
        id={id ?? ownId}
        aria-invalid={variants.invalid}
        aria-describedby={hintId}
        {...inputProps}
      />
      {hint && <Field.hint id={hintId}>{hint}</Field.hint>}
    </Field.root>
  );
}
