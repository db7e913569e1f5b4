import type { Renderer } from "../../../helpers/spec/renderer";
import { createComponent, recipeOf } from "./createComponent";
import { NO_THEME } from "./renderElement";

export const staticRenderer: Renderer = {
  build: createComponent,
  foldableOf: recipeOf,
  useTheme: () => NO_THEME,
};
