import { isStyledComponent, ThemeContext } from "styled-components";
import { adoptRules } from "../../bridge/folding";
import { hasContext, readContext } from "../../bridge/optionalContext";
import type { Foldable, Renderer } from "../spec/renderer";
import { namedComponent } from "./namedComponent";

export const styledRenderer: Renderer = {
  build(helperName, target, spec) {
    const component = namedComponent(helperName, target, spec);
    if (!spec.variantKeys && !hasContext() && isStyledComponent(target)) adoptRules(component, target);
    return component;
  },
  foldableOf: (component) => (isStyledComponent(component) ? (component as unknown as Foldable) : undefined),
  useTheme: () => readContext(ThemeContext),
};
