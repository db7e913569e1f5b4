import { css } from "styled-foundry";

/** A grid's own column would grow to fit its widest child, even past the edge of the screen. */
export const singleColumn = css`
  display: grid;
  grid-template-columns: 100%;
`;

/** One line, which is cut short where its container ends. */
export const singleLine = css`
  max-width: 100%;
  overflow-x: clip;
  text-overflow: ellipsis;
  white-space: nowrap;
`;

/** The content of a button or a badge: a line of text, perhaps with an icon. */
export const inlineLabel = css`
  display: inline-flex;
  align-items: center;
  box-sizing: border-box;
  ${singleLine};

  /* A flex container draws no ellipsis, and text alone doesn't need to be in one. */
  &:where(:not(:has(*))) {
    display: inline-block;
    align-content: center;
  }
`;
