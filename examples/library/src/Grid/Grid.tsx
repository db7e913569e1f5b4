import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { brand, widths } from "../theme/theme";

const columns = (count: number) => ({
  gridTemplateColumns: `repeat(${count}, minmax(0, 1fr))`,
});

const grid = componentVariants(
  {
    /** How many columns there are. */
    columns: variantsFrom([1, 2, 3, 4], columns),
    /** The space between rows and between columns, as a step of the spacing scale. */
    gap: variantsFrom(brand.theme, "spacing", "gap"),
  },
  { base: { display: "grid" }, defaultVariants: { columns: 1, gap: 4 }, responsive: widths },
);

/** Lays its children out in equal columns. Every variant is responsive. */
export const Grid = withVariants("div", grid, { displayName: "Grid", componentId: "ui-grid" });
