import { generateHelpers } from "styled-foundry";
import { brand } from "./imported";

export { brand };

export const { color, control, font, radius, shadow, spacing, text } = generateHelpers(
  brand.theme,
  {
    objectKeys: ["text"],
  },
);

export const widths = brand.theme.breakpoints;
