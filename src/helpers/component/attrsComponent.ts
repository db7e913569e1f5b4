import { isStyledComponent } from "styled-components";
import { adoptRules } from "../../bridge/folding";
import { hasContext } from "../../bridge/optionalContext";
import type { AttrsStep } from "../attrs/mergeAttrs";
import { styledAttrs } from "../attrs/styledAttrs";
import type { NameOptions } from "../spec/componentSpec";
import { namedComponent } from "./namedComponent";

/** Builds a styled component that supplies props, and has no rules of its own. */
export function attrsComponent(
  helperName: string,
  target: unknown,
  step: AttrsStep,
  options: NameOptions,
): object {
  const component = namedComponent(helperName, target, { ...options, attrs: [styledAttrs(step)] });
  if (!hasContext() && isStyledComponent(target)) adoptRules(component, target);
  return component;
}
