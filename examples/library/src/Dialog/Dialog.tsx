import { Dialog as Radix } from "radix-ui";
import type { ComponentProps } from "react";
import { createSlots, withAttrs } from "styled-foundry";
import { useModeProps } from "styled-foundry/client";
import { dialog } from "./Dialog.styles";

const {
  overlay: Overlay,
  content: Panel,
  ...parts
} = createSlots(
  dialog,
  {
    root: Radix.Root,
    overlay: Radix.Overlay,
    content: Radix.Content,
    title: Radix.Title,
    description: Radix.Description,
    footer: "div",
  },
  { displayName: "Dialog", componentId: "ui-dialog" },
);

function Content(props: ComponentProps<typeof Panel>) {
  return (
    <Radix.Portal>
      <Overlay {...useModeProps()}>
        <Panel {...props} />
      </Overlay>
    </Radix.Portal>
  );
}

/** A window over the page, which keeps the focus until it closes. Its trigger and its close each wrap one button. */
export const Dialog = {
  ...parts,
  content: Content,
  trigger: withAttrs(Radix.Trigger, { asChild: true }),
  close: withAttrs(Radix.Close, { asChild: true }),
};
