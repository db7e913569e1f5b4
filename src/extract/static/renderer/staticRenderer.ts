import type { Renderer } from "../../../helpers/spec/renderer";
import { NO_THEME } from "./applyAttrs";
import { recipeOf } from "./componentOf";
import { createComponent } from "./createComponent";

export const staticRenderer: Renderer = {
  build: createComponent,
  foldableOf: recipeOf,
  useTheme: () => NO_THEME,
};
