import { withVariants } from "styled-foundry";
import { grid } from "./Grid.styles";

/** Lays its children out in equal columns. Every variant is responsive. */
export const Grid = withVariants("div", grid, { displayName: "Grid", componentId: "ui-grid" });
