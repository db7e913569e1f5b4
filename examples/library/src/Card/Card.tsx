import { createSlots, withAttrs, withContainer } from "styled-foundry";
import { card } from "./Card.styles";

const parts = createSlots(
  card,
  { root: "section", header: "div", footer: "div" },
  { componentId: "ui-card-part" },
);

/** Groups related content. Where the card itself is narrow, its header and its footer stack. */
export const Card = {
  ...parts,
  root: withAttrs(
    withContainer(parts.root, { componentId: "ui-card-container" }),
    { layout: { base: "stacked", "@wide": "beside" } },
    { displayName: "Card", componentId: "ui-card" },
  ),
};
