import { createElement, type ElementType, type ReactElement } from "react";
import { jsx } from "react/jsx-runtime";
import type { Foldable } from "../../../helpers/spec/renderer";
import type { Props } from "../../../styles/pieces";
import type { ClassesOf } from "../../../variants/mixin/extracted";

// This does with props what styled-components 6.7 does. The component tests run against both.

export type Filter = (prop: string, target: unknown) => boolean;

/** All that a component renders by, with what it took from the components that it extends. */
export interface Recipe extends Foldable {
  /** The classes that every element gets. */
  className: string;
  choosers: ClassesOf[];
  filter: Filter | undefined;
  /** A component that may have attrs brings this, so that a bundle with none is spared it. */
  applyAttrs?: (attrs: unknown[], given: Props) => Props;
}

export const join = (first: unknown, second: unknown): string =>
  (first && second ? `${first} ${second}` : first || second || "") as string;

export function renderElement(recipe: Recipe, given: Props, ref: unknown): ReactElement {
  const { attrs, choosers, filter } = recipe;
  const props = attrs.length ? recipe.applyAttrs!(attrs, given) : given;
  const target = (props.as || recipe.target) as ElementType;
  const isTag = typeof target === "string";

  const passed: Props = {};
  for (const name in props) {
    if (name === "forwardedAs") {
      if (props[name] !== undefined) passed.as = props[name];
    } else if (name[0] !== "$" && name !== "as" && name !== "theme" && name !== "className") {
      if (!filter || filter(name, target)) passed[name] = props[name];
    }
  }

  let own = props === given ? recipe.className : join(recipe.className, props.className);
  for (let index = 0; index < choosers.length; index++) own = join(own, choosers[index]!(props));
  const { className } = given;
  // A headless component takes its classes as a function of its state.
  passed[isTag && target.includes("-") ? "class" : "className"] =
    typeof className === "function" && !isTag
      ? (state: unknown): string => join(own, className(state))
      : join(own, typeof className === "string" && className);
  if (ref) passed.ref = ref;
  // `jsx` needn't copy the props. But it skips a component's defaults, and in development it asks for keys.
  return isTag && process.env.NODE_ENV === "production" ? jsx(target, passed) : createElement(target, passed);
}
