import { createElement, forwardRef, Fragment, type HTMLAttributes, type ReactElement } from "react";
import { StyledPortal, type Boundary } from "./boundary/StyledPortal";
import { useBoundary } from "./boundary/useBoundary";

export type StyledShadowRootProps = HTMLAttributes<HTMLDivElement>;

function openShadowRoot(host: HTMLDivElement): Boundary {
  const shadow = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  return { host, root: host, content: shadow, styles: shadow };
}

/**
 * A `<div>` that renders its children in its shadow root, with their styles there and not in the page.
 *
 * @example
 * <StyledShadowRoot><Button /></StyledShadowRoot>
 */
export const StyledShadowRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, StyledShadowRootProps>(
  function StyledShadowRoot({ children, ...hostProps }, ref): ReactElement {
    const [boundary, hostRef] = useBoundary(ref, openShadowRoot);
    // The portal is a sibling: as a child, React would give the host each event twice.
    return createElement(
      Fragment,
      null,
      createElement("div", { ...hostProps, ref: hostRef }),
      boundary && createElement(StyledPortal, { boundary, hostProps }, children),
    );
  },
);
