import { createGlobalStyle } from "styled-foundry";
import { color, font } from "../examples/library/src/theme/theme";

export const PageStyle = createGlobalStyle`
  *, *::before, *::after {
    box-sizing: border-box;
  }

  body {
    background: ${color("surface.page")};
    color: ${color("text.default")};
    font-family: ${font("sans")};
    -webkit-font-smoothing: antialiased;
  }
`;
