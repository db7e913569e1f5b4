import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
import { gaps } from "./gaps";
import { widths } from "./theme";

const columns = (count: number) => ({ gridTemplateColumns: `repeat(${count}, minmax(0, 1fr))` });

const grid = componentVariants(
  { columns: variantsFrom([1, 2, 3, 4], columns), gap: gaps },
  { base: { display: "grid" }, defaultVariants: { columns: 1, gap: 4 }, responsive: widths },
);

export const Grid = withVariants("div", grid, { displayName: "Grid" });
