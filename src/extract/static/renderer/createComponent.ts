import { copyStatics } from "../../../helpers/attrs/copyStatics";
import { stableId, type ComponentSpec } from "../../../helpers/spec/componentSpec";
import type { Named } from "../../../helpers/watch/checkOrder";
import { watchNames } from "../../../helpers/watch/watchNames";
import { fail } from "../../../messages/fail";
import { quote } from "../../../messages/quote";
import type { Props } from "../../../styles/pieces";
import { applyAttrs } from "./applyAttrs";
import { componentOf, recipeOf } from "./componentOf";
import type { Recipe } from "./renderElement";

function checkSpec(helperName: string, target: unknown, { styles }: ComponentSpec): void {
  if (!target) fail(helperName, `the target must be a tag or a component, not ${quote(target)}.`);
  if (styles)
    fail(
      helperName,
      "this mixin wasn't extracted, and the build has no run time. Define it at the top level of an included module.",
    );
}

/** Builds a component that only hands on class names. It folds into itself a target that is one too. */
export function foldedComponent(target: unknown, spec: ComponentSpec): object {
  const { attrs, classes, shouldForwardProp: filter } = spec;
  const id = stableId(spec) ?? "";
  const inner = recipeOf(target) ?? { target, attrs: [], className: "", choosers: [], filter };
  const innerFilter = inner.filter;
  const recipe: Recipe = {
    applyAttrs,
    target: inner.target,
    attrs: inner.attrs.concat(attrs),
    className: `${inner.className} ${id}`.trim(),
    choosers: inner.choosers.concat(classes ?? []),
    filter:
      filter && innerFilter && filter !== innerFilter
        ? (...given) => innerFilter(...given) && filter(...given)
        : (filter ?? innerFilter),
  };
  const component = componentOf(recipe, id, spec.displayName);
  if (typeof target !== "string") copyStatics(component, target as object, Object.keys(component));
  const inherited = inner.target !== target && (target as { defaultProps?: Props }).defaultProps;
  if (inherited) inheritDefaults(component, inherited);
  return component;
}

export function createComponent(helperName: string, target: unknown, spec: ComponentSpec): object {
  if (process.env.NODE_ENV !== "production") {
    checkSpec(helperName, target, spec);
    return watchNames(spec, target, (watched) => foldedComponent(target, watched) as Named);
  }
  return foldedComponent(target, spec);
}

function inheritDefaults(component: object, inherited: Props): void {
  let all = inherited;
  Object.defineProperty(component, "defaultProps", {
    get: () => all,
    set: (own: Props) => (all = { ...inherited, ...own }),
  });
}
