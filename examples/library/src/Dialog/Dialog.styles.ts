import { slotVariants } from "styled-foundry";
import { floatingPanel } from "../theme/surfaces";
import { color, spacing, text } from "../theme/theme";

export const dialog = slotVariants(
  ["root", "overlay", "content", "title", "description", "footer"],
  { size: { sm: { content: { maxWidth: 400 } }, md: { content: { maxWidth: 560 } } } },
  {
    base: {
      // The overlay scrolls, so a dialog may be taller than the window.
      overlay: {
        position: "fixed",
        inset: 0,
        display: "grid",
        placeItems: "center",
        overflowY: "auto",
        padding: spacing(4),
        background: color("overlay"),
      },
      content: [
        floatingPanel,
        { display: "grid", gap: spacing(3), width: "100%", padding: spacing(5) },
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
