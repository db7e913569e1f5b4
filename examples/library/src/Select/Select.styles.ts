import { css } from "styled-foundry";
import { field } from "../TextField/TextField.styles";
import { floatingPanel, listItem } from "../theme/surfaces";
import { color, spacing } from "../theme/theme";

export const select = field.extend(
  {},
  {
    slots: ["list", "item"],
    base: {
      input: {
        display: "flex",
        alignItems: "center",
        justifyContent: "space-between",
        gap: spacing(2),
        cursor: "pointer",
      },
      list: css`
        ${floatingPanel};
        min-width: var(--radix-select-trigger-width);
        max-height: var(--radix-select-content-available-height);
        padding: ${spacing(1)};
      `,
      item: [
        listItem,
        {
          "&[data-highlighted]": {
            background: color("accent.softHover"),
            color: color("accent.strong"),
          },
        },
      ],
    },
  },
);
