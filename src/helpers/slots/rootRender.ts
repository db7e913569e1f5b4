import React, { type ElementType, type ReactElement, type ReactNode } from "react";
import type { Props } from "../../theme/styles/pieces";
import { SlotProvider, type Channel } from "./SlotProvider";

// A styled component renders its target and nothing around it, so a root has two ways to provide its variants.
// A tag doesn't look at its children, so the provider goes around them. A component may clone or count its
// children, so it is swapped for a wrapper that puts the provider around the component itself.

/** The prop that takes a render to the wrapper. Filters let a `data-` prop through, and the root's own stops it elsewhere. */
export const ROOT_RENDER = "data-sf-root";

export interface Root {
  /** More than one where a root's target is another family's root. */
  channels: Channel[];
  /** What is rendered where no `as` is given. */
  target: unknown;
}

interface Swapped {
  as?: unknown;
  children?: unknown;
}

/** One render of a root. Its attrs make it, its styles complete it, and its provider reads it. */
export interface RootRender extends Root {
  given: Swapped;
  swapped: Swapped;
  /** Only a component's styles see its props after every attrs has run, so they put them here. */
  finalProps: Props;
}

const wrappers = /* @__PURE__ */ new WeakMap<object, object>();
const knownWrappers = /* @__PURE__ */ new WeakSet<object>();

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

export function isWrapper(target: unknown): boolean {
  return knownWrappers.has(target as object);
}

function provided(root: RootRender, children: unknown): ReactElement {
  return root.channels.reduce(
    (inner, channel) => React.createElement(SlotProvider, { channel, root }, inner),
    children as ReactElement,
  );
}

function providedChildren(render: RootRender, children: unknown): unknown {
  if (typeof children === "function") return (...values: unknown[]) => provided(render, children(...values));
  // Text holds no parts, and `<textarea>` or `<option>` would refuse an element.
  const isText = Array.isArray(children) ? !children.some(isObject) : !isObject(children);
  return isText ? children : provided(render, children);
}

/** Props as they were given, with any change that a later attrs made. */
export function withoutSwap({ [ROOT_RENDER]: render, ...props }: Props): Props {
  const { given, swapped } = (render ?? {}) as Partial<RootRender>;
  for (const name of ["as", "children"] as const) {
    if (name in props && swapped && props[name] === swapped[name]) props[name] = given![name];
  }
  return props;
}

/**
 * React Aria renders the children of a collection's item elsewhere in the tree, where a provider around
 * the item can't reach. Such an item never looks at them, and needs a `textValue` once they are more than text.
 */
function isCollectionItem({ textValue, asChild }: Props): boolean {
  return textValue !== undefined && !asChild;
}

function wrapperOf(target: object): object {
  if (!wrappers.has(target)) {
    const wrapper = React.forwardRef(function SlotRoot(given: Props, ref): ReactNode {
      const props = withoutSwap(given);
      if (isCollectionItem(props)) props.children = given.children;
      const element = React.createElement(target as ElementType, ref ? { ...props, ref } : props);
      return given[ROOT_RENDER] ? provided(given[ROOT_RENDER] as RootRender, element) : element;
    });
    wrappers.set(target, wrapper);
    knownWrappers.add(wrapper);
  }
  return wrappers.get(target)!;
}

/** The attrs that make a root provide its variants. The children are wrapped for a component too, in case a later attrs replaces `as`. */
export function rootAttrs({ channels, target }: Root, props: Props): Props {
  const { as, children } = props;
  const rendered = as || target;
  const render: RootRender = { channels, target, given: { as, children }, swapped: props, finalProps: props };
  const swapped = (render.swapped = {
    as: isObject(rendered) ? wrapperOf(rendered) : as,
    children: providedChildren(render, children),
  });
  return { as: swapped.as, children: swapped.children, [ROOT_RENDER]: render };
}
