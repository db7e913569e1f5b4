import { createElement, forwardRef, Fragment, type IframeHTMLAttributes, type ReactElement } from "react";
import { StyledPortal, type Boundary } from "./boundary/StyledPortal";
import { useBoundary } from "./boundary/useBoundary";

/** The props of `StyledFrame`: those of an `<iframe>`, without `src` and `srcDoc`. */
export type StyledFrameProps = Omit<IframeHTMLAttributes<HTMLIFrameElement>, "src" | "srcDoc">;

function openFrame(host: HTMLIFrameElement): Boundary | undefined {
  const document = host.contentDocument;
  if (!document) return undefined;
  // A blank frame is in quirks mode. `srcDoc` would mend that too, but only after a paint.
  if (!document.doctype) {
    document.open();
    document.write("<!doctype html><html><head></head><body></body></html>");
    document.close();
    document.documentElement.lang = host.ownerDocument.documentElement.lang;
  }
  return { host, root: document.documentElement, content: document.body, styles: document.head };
}

/**
 * Renders its children inside an iframe. Their styles go into the iframe, and not into the page.
 *
 * @example
 * ```tsx
 * import { StyledFrame } from "styled-foundry/client";
 * import { Tag } from "./Tag";
 *
 * export default () => (
 *   <StyledFrame title="Preview">
 *     <Tag>New</Tag>
 *   </StyledFrame>
 * );
 * ```
 *
 * @see The manual: docs/servers.md#frames-and-shadow-roots
 */
export const StyledFrame = /* @__PURE__ */ forwardRef<HTMLIFrameElement, StyledFrameProps>(
  function StyledFrame({ children, ...hostProps }, ref): ReactElement {
    const [boundary, hostRef] = useBoundary(ref, openFrame);

    return createElement(
      Fragment,
      null,
      createElement("iframe", { ...hostProps, ref: hostRef }),
      boundary && createElement(StyledPortal, { boundary, hostProps }, children),
    );
  },
);
