import { isStyledComponent } from "styled-components";
import { isVersion6 } from "./versions";

// A styled component doesn't render a styled target. It folds that one's attrs and rules into its own.

/** The tag or the plain component that a target renders in the end. */
export function finalTarget(target: unknown): unknown {
  return isStyledComponent(target) ? (target as { target?: unknown }).target : target;
}

/**
 * Lets an extension that has no rules stand on its target's. In a Server Component, styled-components puts the
 * rules of whatever is extended in `:where()`, where they would lose to a CSS reset.
 */
export function adoptRules(extension: object, target: object): void {
  const key = isVersion6() ? "componentStyle" : "webStyle";
  const rules = (target as Record<string, unknown>)[key];
  // A component of a build with no run time has none.
  if (rules) Object.assign(extension, { [key]: rules });
}

/** Makes sure that a component's elements, and those of its extensions, have a class. A compiler plugin may have changed its id. */
export function addId(component: object, id: string): void {
  const ids = component as { styledComponentId: string; foldedComponentIds: string };
  if (ids.styledComponentId !== id) ids.foldedComponentIds = `${ids.foldedComponentIds} ${id}`.trim();
}

/** Keeps the id of a component that was folded into another off that one's elements. */
export function dropId(
  component: { foldedComponentIds: string },
  inner: { foldedComponentIds: string },
): void {
  component.foldedComponentIds = inner.foldedComponentIds;
}
