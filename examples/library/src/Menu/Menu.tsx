import { DropdownMenu as Radix } from "radix-ui";
import type { ComponentProps } from "react";
import { createSlots, withAttrs } from "styled-foundry";
import { useModeProps } from "styled-foundry/client";
import { menu } from "./Menu.styles";

const { content: Panel, ...parts } = createSlots(
  menu,
  { root: Radix.Root, content: Radix.Content, item: Radix.Item, separator: Radix.Separator },
  { displayName: "Menu", componentId: "ui-menu" },
);

function Content(props: ComponentProps<typeof Panel>) {
  return (
    <Radix.Portal>
      <Panel align="start" sideOffset={4} collisionPadding={8} {...useModeProps()} {...props} />
    </Radix.Portal>
  );
}

/** A list of actions behind a button. It has the modes of the `ModeScope` around its trigger. */
export const Menu = {
  ...parts,
  content: Content,
  trigger: withAttrs(Radix.Trigger, { asChild: true }),
};
