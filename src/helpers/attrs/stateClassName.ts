import React, { type ReactElement } from "react";
import type { Props } from "../../styles/pieces";
import { joinClasses } from "./mergeAttrs";

/**
 * Hands a `className` that is a function of the target's state on to the target, joined with the
 * component's own classes. styled-components drops such a function before any attrs can see it.
 */
export function withStateClassName(element: ReactElement<Props>, { className }: Props): ReactElement<Props> {
  const own = element.props.className;
  // In a Server Component, the element may be a fragment that also holds the styles, and so has no classes.
  if (typeof className !== "function" || typeof element.type === "string" || !own) return element;
  return React.cloneElement(element, {
    className: (state: unknown) => joinClasses(own, className(state)),
  });
}
