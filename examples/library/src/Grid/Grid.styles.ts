import { componentVariants, variantsFrom } from "styled-foundry";
import { brand, widths } from "../theme/theme";

const columns = (count: number) => ({
  gridTemplateColumns: `repeat(${count}, minmax(0, 1fr))`,
});

export const grid = componentVariants(
  {
    columns: variantsFrom([1, 2, 3, 4], columns),
    gap: variantsFrom(brand.theme, "spacing", "gap"),
  },
  { base: { display: "grid" }, defaultVariants: { columns: 1, gap: 4 }, responsive: widths },
);
