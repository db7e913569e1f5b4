import { css, keyframes } from "styled-foundry";
import { color } from "./theme";

export const focusRing = css`
  &:focus-visible {
    outline: 2px solid ${color("focus")};
    outline-offset: 2px;
  }
`;

/** What every control shares: a focus ring, a disabled look, and motion for those who want it. */
export const controlStates = css`
  box-sizing: border-box;
  ${focusRing};

  &:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }

  @media (prefers-reduced-motion: no-preference) {
    &,
    &::before {
      transition: 120ms ease-out;
      transition-property: background-color, border-color, translate;
    }
  }
`;

const turn = keyframes`
  to {
    rotate: 1turn;
  }
`;

/** A ring in the text's colour, with a quarter missing. */
export const spinningRing = css`
  box-sizing: border-box;
  border: 2px solid;
  border-right-color: transparent;
  border-radius: 50%;

  @media (prefers-reduced-motion: no-preference) {
    animation: ${turn} 700ms linear infinite;
  }
`;
