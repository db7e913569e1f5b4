import { slotVariants } from "styled-foundry";
import { floatingPanel, listItem } from "../theme/surfaces";
import { color, spacing } from "../theme/theme";
import { tone } from "../theme/tones";

export const menu = slotVariants(
  ["root", "content", "item", "separator"],
  { tone: tone.variants },
  {
    base: {
      content: [floatingPanel, { minWidth: 180, padding: spacing(1) }],
      item: [
        listItem,
        {
          color: tone("text"),
          "&[data-highlighted]": { background: tone("softHover"), color: tone("strong") },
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
