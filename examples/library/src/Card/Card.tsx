import { createSlots, css, mix, slotVariants, withAttrs, withContainer } from "styled-foundry";
import { color, radius, shadow, spacing, widths } from "../theme/theme";

const inset = (step: 4 | 5) => ({
  root: { padding: spacing(step), gap: spacing(step) },
  footer: { margin: spacing(0, `-${step}`, `-${step}`), padding: spacing(3, step) },
});

const card = slotVariants(
  ["root", "header", "footer"],
  {
    /** How much room there is around and between its contents. */
    size: { sm: inset(4), md: inset(5) },
    /** Use `danger` around an action that can't be undone. */
    tone: {
      neutral: { root: { borderColor: color("border.subtle") } },
      danger: {
        root: { borderColor: mix(0.35, color("danger.border"), color("danger.soft")) },
        footer: { background: color("danger.soft") },
      },
    },
    /** How the header and the footer lay out their children. It follows the card's width. */
    layout: {
      stacked: { header: { flexDirection: "column" }, footer: { flexDirection: "column" } },
      beside: {
        header: { alignItems: "center", justifyContent: "space-between" },
        footer: { justifyContent: "flex-end" },
      },
    },
  },
  {
    base: {
      root: css`
        display: flex;
        flex-direction: column;
        box-sizing: border-box;
        overflow: clip;
        border: 1px solid;
        border-radius: ${radius("lg")};
        background: ${color("surface.raised")};
        box-shadow: ${shadow("card")};
        color: ${color("text.default")};
      `,
      header: { display: "flex", gap: spacing(3) },
      footer: css`
        display: flex;
        gap: ${spacing(2)};
        border-top: 1px solid;
        border-color: inherit;
        background: ${color("surface.page")};
      `,
    },
    defaultVariants: { size: "md", tone: "neutral" },
    responsive: widths,
    containers: { wide: 400 },
  },
);

const parts = createSlots(
  card,
  {
    /** The card itself, which holds the other parts and any content. */
    root: "section",
    /** A title, with perhaps an action beside it. */
    header: "div",
    /** A strip of buttons along the bottom edge. Put it last. */
    footer: "div",
  },
  { componentId: "ui-card-part" },
);

/**
 * Groups related content. Its header and its footer stack where the card itself is narrow,
 * whatever the width of the window.
 */
export const Card = {
  ...parts,
  /** The card itself, which holds the other parts and any content. */
  root: withAttrs(
    withContainer(parts.root, { componentId: "ui-card-container" }),
    { layout: { base: "stacked", "@wide": "beside" } },
    { displayName: "Card", componentId: "ui-card" },
  ),
};
