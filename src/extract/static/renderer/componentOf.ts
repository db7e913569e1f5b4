import { forwardRef } from "react";
import type { Props } from "../../../styles/pieces";
import { renderElement, type Recipe } from "./renderElement";

/** Where a component keeps its recipe. The key is a text, so that two copies of the package agree. */
const RECIPE = "~recipe";

/** The recipe of one of these components. A wrapper that merely copied its statics has none. */
export function recipeOf(component: unknown): Recipe | undefined {
  // A Server Component may ask whether a client's component has a member, but may not read it.
  const [owner, recipe] =
    RECIPE in Object(component) ? (component as { [RECIPE]: [object, Recipe] })[RECIPE] : [];
  return owner === component ? recipe : undefined;
}

export function componentOf(recipe: Recipe, id: string, displayName: string | undefined): object {
  const ordinary = forwardRef((props: Props, ref) => renderElement(recipe, props, ref));
  // styled-components selects whatever has an id, and extends it by rendering its `target`.
  const component = {
    ...ordinary,
    displayName,
    styledComponentId: id,
    target: ordinary,
    toString: () => `.${id}`,
  };
  return Object.assign(component, { [RECIPE]: [component, recipe] });
}
