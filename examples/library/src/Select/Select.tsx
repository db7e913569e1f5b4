"use client";

import { Select as Radix } from "radix-ui";
import { useId, type ReactNode } from "react";
import { createSlots, css, type Variants } from "styled-foundry";
import { useModeProps } from "styled-foundry/client";
import { Icon } from "../Icon/Icon";
import { field } from "../TextField/TextField";
import { singleLine } from "../theme/longText";
import { floatingPanel, listItem } from "../theme/surfaces";
import { color, spacing } from "../theme/theme";

export const select = field.extend(
  {},
  {
    slots: ["list", "item"],
    base: {
      input: css`
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: ${spacing(2)};
        cursor: pointer;

        /* Radix gives the chosen value no class. */
        > span {
          ${singleLine};
          min-width: 0;
        }
      `,
      list: css`
        ${floatingPanel};
        min-width: min(
          var(--radix-select-trigger-width),
          var(--radix-select-content-available-width)
        );
        max-width: var(--radix-select-content-available-width);
        max-height: var(--radix-select-content-available-height);
        padding: ${spacing(1)};
      `,
      item: [
        listItem,
        {
          "&[data-highlighted]": {
            background: color("accent.softHover"),
            color: color("accent.text"),
          },
        },
      ],
    },
  },
);

const Field = createSlots(
  select,
  {
    /** Stacks the label, the button and the hint. */
    root: "div",
    /** Names the choice. */
    label: "label",
    /** The button that shows the chosen option, and opens the list. */
    input: Radix.Trigger,
    /** The line under the button. */
    hint: "span",
    /** The floating list of options. */
    list: Radix.Content,
    /** One option. */
    item: Radix.Item,
  },
  { displayName: "Select", componentId: "ui-select" },
);

interface SelectProps extends Omit<Radix.SelectProps, "children">, Variants<typeof select> {
  /** What is being chosen. It shows above the field. */
  label: ReactNode;
  /** Help, or what is wrong. */
  hint?: ReactNode;
  /** The text to show for each value. */
  options: Record<string, string>;
}

/**
 * A labelled choice of one option. Its styles extend those of `TextField`, so the two line up
 * in a form.
 */
export function Select({ label, hint, options, ...props }: SelectProps) {
  const [variants, radixProps] = select.root.splitVariantProps(props);
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <Field.root {...variants}>
      <Field.label id={`${id}-label`} htmlFor={id}>
        {label}
      </Field.label>
      <Radix.Root disabled={variants.disabled} {...radixProps}>
        <Field.input id={id} aria-invalid={variants.invalid} aria-describedby={hintId}>
          <Radix.Value />
          <Icon name="chevron" />
        </Field.input>
        <Radix.Portal>
          <Field.list
            aria-labelledby={`${id}-label`}
            position="popper"
            sideOffset={4}
            collisionPadding={8}
            {...useModeProps()}
          >
            <Radix.Viewport>
              {Object.entries(options).map(([value, text]) => (
                <Field.item key={value} value={value}>
                  <Radix.ItemText>{text}</Radix.ItemText>
                  <Radix.ItemIndicator style={{ display: "flex" }}>
                    <Icon name="check" />
                  </Radix.ItemIndicator>
                </Field.item>
              ))}
            </Radix.Viewport>
          </Field.list>
        </Radix.Portal>
      </Radix.Root>
      {hint && <Field.hint id={hintId}>{hint}</Field.hint>}
    </Field.root>
  );
}
