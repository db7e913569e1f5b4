import React, { type ElementType, type ReactNode } from "react";
import type { Props } from "../../styles/pieces";
import { movesChildren } from "./movesChildren";

/** The prop that takes a root's provider to the wrapper. Any filter of props lets a `data-` name through. */
export const HANDOVER = "data-sf-root";

export interface Handover {
  /** Puts the root's provider around some content. */
  provide: (content: ReactNode) => ReactNode;
  /** The root's children, before the provider went around them. */
  givenChildren: unknown;
}

// The mark is a text, so that two copies of the package know each other's wrappers.
const IS_WRAPPER = "~slotRoot";

// React remounts what changes its type, so each target keeps one wrapper.
const wrappers = /* @__PURE__ */ new WeakMap<object, object>();

export function isWrapper(target: unknown): boolean {
  return IS_WRAPPER in Object(target);
}

function createWrapper(target: object): object {
  const isMoving = movesChildren(target);
  const wrapper = React.forwardRef(function SlotRoot({ [HANDOVER]: given, ...props }: Props, ref): ReactNode {
    const handover = given as Handover | undefined;
    if (handover && "children" in props && !isMoving(props)) props.children = handover.givenChildren;
    const element = React.createElement(target as ElementType, ref ? { ...props, ref } : props);
    return handover ? handover.provide(element) : element;
  });
  return Object.assign(wrapper, { [IS_WRAPPER]: true });
}

/** The component that renders a root's target inside the root's provider. */
export function wrapperOf(target: object): object {
  if (isWrapper(target)) return target;
  if (!wrappers.has(target)) wrappers.set(target, createWrapper(target));
  return wrappers.get(target)!;
}
