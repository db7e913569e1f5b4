import { css, mix, palette } from "styled-foundry";
import { brand } from "./theme";

/** Each tone has the roles that `toneFrom` gives, so a customer's colour can take the place of any. */
export const tone = palette(brand.theme, "color", [
  "neutral",
  "accent",
  "success",
  "warning",
  "danger",
]);

/** A line around what its own text makes clear, so it needs no contrast. */
export const faintBorder = mix(0.35, tone("border"), tone("soft"));

/** A tinted surface with readable text. */
export const softSurface = css`
  border: 1px solid ${faintBorder};
  background: ${tone("soft")};
  color: ${tone("text")};
`;
