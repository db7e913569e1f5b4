import {
  createElement,
  forwardRef,
  Fragment,
  type IframeHTMLAttributes,
  type ForwardRefExoticComponent,
  type ReactElement,
  type RefAttributes,
} from "react";
import type { Boundary, Portal } from "./BoundaryPortal";
import { useBoundary } from "./useBoundary";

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

export function frameWith(
  portal: Portal,
): ForwardRefExoticComponent<StyledFrameProps & RefAttributes<HTMLIFrameElement>> {
  return forwardRef<HTMLIFrameElement, StyledFrameProps>(function StyledFrame(
    { children, ...hostProps },
    ref,
  ): ReactElement {
    const [boundary, hostRef] = useBoundary(ref, openFrame);

    return createElement(
      Fragment,
      null,
      createElement("iframe", { ...hostProps, ref: hostRef }),
      boundary && createElement(portal, { boundary, hostProps }, children),
    );
  });
}
