"use client";

import { DropdownMenu as Radix } from "radix-ui";
import type { ComponentProps } from "react";
import { createSlots, css, slotVariants, withAttrs } from "styled-foundry";
import { useModeProps } from "styled-foundry/client";
import { floatingPanel, listItem } from "../theme/surfaces";
import { color, spacing } from "../theme/theme";
import { tone } from "../theme/tones";

const menu = slotVariants(
  ["root", "content", "item", "separator"],
  {
    /** The colour of the items. Give `danger` to one that destroys. */
    tone: tone.variants,
  },
  {
    base: {
      content: css`
        ${floatingPanel};
        min-width: 180px;
        max-width: var(--radix-dropdown-menu-content-available-width);
        max-height: var(--radix-dropdown-menu-content-available-height);
        overflow-y: auto;
        padding: ${spacing(1)};
      `,
      item: [
        listItem,
        {
          color: tone("text"),
          "&[data-highlighted]": { background: tone("softHover") },
        },
      ],
      separator: {
        margin: spacing(1, -1),
        borderTop: "1px solid",
        borderColor: color("border.subtle"),
      },
    },
    defaultVariants: { tone: "neutral" },
  },
);

const { content: Panel, ...parts } = createSlots(
  menu,
  {
    /** Holds the trigger and the content, and knows whether the menu is open. */
    root: Radix.Root,
    /** The floating list. */
    content: Radix.Content,
    /** One action. Run it in `onSelect`. */
    item: Radix.Item,
    /** A line between groups of items. */
    separator: Radix.Separator,
  },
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
  /** The floating list, which holds the items. */
  content: Content,
  /** Wraps the button that opens the menu. */
  trigger: withAttrs(Radix.Trigger, { asChild: true }),
};
