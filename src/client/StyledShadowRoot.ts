import { createElement, forwardRef, Fragment, type HTMLAttributes, type ReactElement } from "react";
import { StyledPortal, type Boundary } from "./boundary/StyledPortal";
import { useBoundary } from "./boundary/useBoundary";

/** The props of `StyledShadowRoot`, which are those of a `<div>`. */
export type StyledShadowRootProps = HTMLAttributes<HTMLDivElement>;

function openShadowRoot(host: HTMLDivElement): Boundary {
  const shadow = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  return { host, root: host, content: shadow, styles: shadow };
}

/**
 * Renders its children in the shadow root of a `<div>`. Their styles go into the shadow root, and not into
 * the page.
 *
 * @example
 * ```tsx
 * import { StyledShadowRoot } from "styled-foundry/client";
 * import { Tag } from "./Tag";
 *
 * export default () => (
 *   <StyledShadowRoot>
 *     <Tag>New</Tag>
 *   </StyledShadowRoot>
 * );
 * ```
 *
 * @see The manual: docs/servers.md#frames-and-shadow-roots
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
