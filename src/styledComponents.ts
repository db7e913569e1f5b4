// In a module of their own, these leave no import behind in a bundle that uses none of them.
export {
  createGlobalStyle,
  css,
  keyframes,
  styled,
  StyleSheetManager,
  ThemeProvider,
  useTheme,
  type CSSProperties,
  type DefaultTheme,
} from "styled-components";
