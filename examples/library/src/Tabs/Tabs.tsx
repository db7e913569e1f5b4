"use client";

import { Tabs as Radix } from "radix-ui";
import { createSlots, css, slotVariants } from "styled-foundry";
import { singleColumn } from "../theme/longText";
import { controlStates, focusRing } from "../theme/states";
import { color, control, spacing, text } from "../theme/theme";

const tabs = slotVariants(
  ["root", "list", "trigger", "content"],
  {
    /** The height of the tabs, and the size of their text. */
    size: {
      sm: { trigger: { ...text("xs"), minHeight: control("height.sm") } },
      md: { trigger: { ...text("sm"), minHeight: control("height.md") } },
    },
  },
  {
    base: {
      root: [singleColumn, { gap: spacing(4) }],
      list: {
        display: "flex",
        flexWrap: "wrap",
        borderBottom: "1px solid",
        borderColor: color("border.subtle"),
      },
      trigger: css`
        max-width: 100%;
        margin-bottom: -1px;
        padding: ${spacing(0, 3)};
        border: 0;
        border-bottom: 2px solid transparent;
        background: transparent;
        color: ${color("text.muted")};
        font-family: inherit;
        font-weight: 550;
        overflow-wrap: break-word;
        cursor: pointer;
        ${controlStates};

        &:hover:enabled {
          background: ${color("surface.sunken")};
        }

        &[data-state="active"] {
          border-color: ${color("accent.border")};
          color: ${color("text.default")};
        }
      `,
      content: focusRing,
    },
    defaultVariants: { size: "md" },
  },
);

/** Shows one of several panels. The arrow keys move between them. */
export const Tabs = createSlots(
  tabs,
  {
    /** Holds the list and the panels, and knows which tab is chosen. */
    root: Radix.Root,
    /** The row of tabs, which wraps if they don't fit. Give it an `aria-label`. */
    list: Radix.List,
    /** One tab. It shows the panel with the same `value`. */
    trigger: Radix.Trigger,
    /** One panel. It unmounts while another shows, so keep its state above the tabs. */
    content: Radix.Content,
  },
  { displayName: "Tabs", componentId: "ui-tabs" },
);
