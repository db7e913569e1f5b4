"use client";

import { Dialog as Radix } from "radix-ui";
import type { ComponentProps } from "react";
import { createSlots, slotVariants, withAttrs } from "styled-foundry";
import { useModeProps } from "styled-foundry/client";
import { singleColumn } from "../theme/longText";
import { floatingPanel } from "../theme/surfaces";
import { color, spacing, text } from "../theme/theme";

const dialog = slotVariants(
  ["root", "overlay", "content", "title", "description", "footer"],
  {
    /** How wide the window may grow. */
    size: { sm: { content: { maxWidth: 400 } }, md: { content: { maxWidth: 560 } } },
  },
  {
    base: {
      // The overlay scrolls, so a dialog may be taller than the window.
      overlay: [
        singleColumn,
        {
          position: "fixed",
          inset: 0,
          placeItems: "center",
          overflowY: "auto",
          padding: spacing(4),
          background: color("overlay"),
        },
      ],
      content: [
        floatingPanel,
        singleColumn,
        { gap: spacing(3), width: "100%", padding: spacing(5) },
      ],
      title: { ...text("lg"), margin: 0, fontWeight: 620 },
      description: { margin: 0, color: color("text.muted") },
      footer: {
        display: "flex",
        flexWrap: "wrap",
        justifyContent: "flex-end",
        gap: spacing(2),
        marginTop: spacing(2),
      },
    },
    defaultVariants: { size: "sm" },
  },
);

const {
  overlay: Overlay,
  content: Panel,
  ...parts
} = createSlots(
  dialog,
  {
    /** Holds the trigger and the content, and knows whether the dialog is open. */
    root: Radix.Root,
    /** Dims the page. The content draws it for you. */
    overlay: Radix.Overlay,
    /** The window itself. */
    content: Radix.Content,
    /** The heading, which also names the dialog for a screen reader. */
    title: Radix.Title,
    /** What the dialog asks or tells. A screen reader says it on opening. */
    description: Radix.Description,
    /** A row of buttons, with the main one last. */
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

/**
 * A window over the page, which keeps the focus until it closes. Its trigger and its close each
 * wrap one button.
 */
export const Dialog = {
  ...parts,
  /** The window itself, over a dimmed page. */
  content: Content,
  /** Wraps the button that opens the dialog. */
  trigger: withAttrs(Radix.Trigger, { asChild: true }),
  /** Wraps a button that closes the dialog. */
  close: withAttrs(Radix.Close, { asChild: true }),
};
