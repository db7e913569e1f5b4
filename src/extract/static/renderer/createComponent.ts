import { forwardRef } from "react";
import { copyStatics } from "../../../helpers/attrs/copyStatics";
import { stableId, type ComponentSpec } from "../../../helpers/spec/componentSpec";
import { fail } from "../../../messages/fail";
import { quote } from "../../../messages/quote";
import type { Props } from "../../../styles/pieces";
import { renderElement, type Recipe } from "./renderElement";

/** Where a component keeps its recipe. The key is a text, so that two copies of the package agree. */
const RECIPE = "~recipe";

interface Component {
  [RECIPE]: [owner: object, recipe: Recipe];
  displayName?: string | undefined;
  defaultProps?: Props;
}

/** The recipe of one of these components. A wrapper that merely copied its statics has none. */
export function recipeOf(component: unknown): Recipe | undefined {
  // A Server Component may ask whether a client's component has a member, but may not read it.
  const [owner, recipe] = RECIPE in Object(component) ? (component as Component)[RECIPE] : [];
  return owner === component ? recipe : undefined;
}

function checkSpec(helperName: string, target: unknown, { styles }: ComponentSpec): void {
  if (!target) fail(helperName, `the target must be a tag or a component, not ${quote(target)}.`);
  if (styles)
    fail(
      helperName,
      "this mixin wasn't extracted, and the build has no run time. Define it at the top level of an included module.",
    );
}

/** Builds a component that only hands on class names. It folds into itself a target that is one too. */
export function createComponent(helperName: string, target: unknown, spec: ComponentSpec): object {
  if (process.env.NODE_ENV !== "production") checkSpec(helperName, target, spec);
  const { attrs, classes, shouldForwardProp: filter } = spec;
  const id = stableId(spec) ?? "";
  const inner = recipeOf(target) ?? { target, attrs: [], className: "", choosers: [], filter };
  const innerFilter = inner.filter;
  const recipe: Recipe = {
    target: inner.target,
    attrs: inner.attrs.concat(attrs),
    className: `${inner.className} ${id}`.trim(),
    choosers: inner.choosers.concat(classes ?? []),
    filter:
      filter && innerFilter && filter !== innerFilter
        ? (...given) => innerFilter(...given) && filter(...given)
        : (filter ?? innerFilter),
  };

  const ordinary = forwardRef((props: Props, ref) => renderElement(recipe, props, ref));
  const component = { ...ordinary } as unknown as Component;
  if (typeof target !== "string") copyStatics(component, target as object, RECIPE);
  const defaultProps = inner.target === target ? undefined : (target as Component).defaultProps;
  if (defaultProps) inheritDefaults(component, defaultProps);
  return Object.assign(component, {
    [RECIPE]: [component, recipe],
    displayName: spec.displayName,
    toString: () => `.${id}`,
    // styled-components selects whatever has an id, and extends it by rendering its `target`.
    styledComponentId: id,
    target: ordinary,
  });
}

function inheritDefaults(component: Component, inherited: Props): void {
  let all = inherited;
  Object.defineProperty(component, "defaultProps", {
    get: () => all,
    set: (own: Props) => (all = { ...inherited, ...own }),
  });
}
