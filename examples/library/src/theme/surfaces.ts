import { css } from "styled-foundry";
import { color, control, font, radius, shadow, spacing, text } from "./theme";

/** What a page hands down to its content. A portal is outside the page, so it needs this too. */
export const inheritedText = css`
  color: ${color("text.default")};
  font-family: ${font("sans")};
  ${text("sm")};
  overflow-wrap: break-word;
  -webkit-font-smoothing: antialiased;
`;

/** The content of a dialog, a menu or a select. */
export const floatingPanel = css`
  box-sizing: border-box;
  border: 1px solid ${color("border.subtle")};
  border-radius: ${radius("lg")};
  outline: none;
  background: ${color("surface.raised")};
  box-shadow: ${shadow("floating")};
  ${inheritedText};
`;

/** A row of a menu or a select. Radix marks the one under the pointer or the keyboard. */
export const listItem = css`
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: ${spacing(4)};
  box-sizing: border-box;
  min-height: ${control("height.md")};
  padding: ${spacing(1, 3)};
  border-radius: ${radius("md")};
  overflow-wrap: anywhere;
  cursor: default;
  user-select: none;

  /* It shows only where colours are forced, which removes the background. */
  &[data-highlighted] {
    outline: 2px solid transparent;
  }

  &[data-disabled] {
    opacity: 0.5;
  }
`;
