import { useId, type ComponentProps, type ReactNode } from "react";
import { createSlots, type Variants } from "styled-foundry";
import { field } from "./TextField.styles";

const Field = createSlots(
  field,
  { root: "div", label: "label", input: "input", hint: "span" },
  { displayName: "TextField", componentId: "ui-text-field" },
);

interface TextFieldProps
  extends Omit<ComponentProps<"input">, "size">, Variants<typeof field.root> {
  label: ReactNode;
  /** Help, or what is wrong. */
  hint?: ReactNode;
}

/** A labelled input with a hint. */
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
