import { css, palette } from "styled-foundry";
import { brand } from "./theme";

export const tone = palette(brand.theme, "color", [
  "neutral",
  "accent",
  "success",
  "warning",
  "danger",
]);

/** A tinted surface with readable text. */
export const softSurface = css`
  border: 1px solid ${tone("line")};
  background: ${tone("soft")};
  color: ${tone("strong")};
`;
