import {
  createElement,
  forwardRef,
  Fragment,
  type HTMLAttributes,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
  type ReactNode,
} from "react";
import { CONTAINER_NAME } from "../../variants/definition/ranges";
import type { Boundary, Portal } from "./BoundaryPortal";
import { useBoundary } from "./useBoundary";
import { ancestorsOf } from "../modes/ancestors";

/** The props of `StyledShadowRoot`, which are those of a `<div>`. */
export type StyledShadowRootProps = HTMLAttributes<HTMLDivElement>;

function openShadowRoot(host: HTMLDivElement): Boundary {
  const shadow = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  return { host, root: host, content: shadow, styles: shadow };
}

/**
 * A container query crosses a shadow boundary, but the selector that stands in for one outside any container
 * doesn't. So inside a container, an element with no box repeats the container's class.
 */
function withContainerClass(host: Element, children: ReactNode): ReactNode {
  const isInContainer = [...ancestorsOf(host), host].some(({ classList }) =>
    classList.contains(CONTAINER_NAME),
  );
  return isInContainer
    ? createElement("div", { className: CONTAINER_NAME, style: { display: "contents" } }, children)
    : children;
}

export function shadowRootWith(
  portal: Portal,
): ForwardRefExoticComponent<StyledShadowRootProps & RefAttributes<HTMLDivElement>> {
  return forwardRef<HTMLDivElement, StyledShadowRootProps>(function StyledShadowRoot(
    { children, ...hostProps },
    ref,
  ): ReactElement {
    const [boundary, hostRef] = useBoundary(ref, openShadowRoot);
    // The portal is a sibling: as a child, React would give the host each event twice.
    return createElement(
      Fragment,
      null,
      createElement("div", { ...hostProps, ref: hostRef }),
      boundary && createElement(portal, { boundary, hostProps }, withContainerClass(boundary.host, children)),
    );
  });
}
