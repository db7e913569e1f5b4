import type { ComponentSpec } from "../spec/componentSpec";
import type { Named } from "./checkOrder";
import { watchLooks } from "./watchLooks";
import { watchNames } from "./watchNames";
import { noteWithoutRules, watchOrder } from "./watchOrder";

/** Builds a styled component for development, with the checks of its name, its count of classes and its stylesheet's order. */
export function watchComponent(
  spec: ComponentSpec,
  target: unknown,
  build: (spec: ComponentSpec) => Named,
): object {
  const looks = spec.variantKeys && watchLooks(spec.variantKeys);
  const classes = spec.classes && watchOrder(spec.classes, () => component);
  const component: Named = watchNames({ ...spec, classes }, target, build, looks?.noteProps);
  if (!spec.styles) noteWithoutRules(component);
  looks?.filterWarning(component);
  return component;
}
