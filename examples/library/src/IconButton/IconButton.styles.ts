import { button } from "../Button/Button.styles";

const square = { aspectRatio: 1, padding: 0 };

export const iconButton = button.extend(
  { size: { sm: square, md: square, lg: square } },
  { defaultVariants: { tone: "neutral", look: "ghost" } },
);
