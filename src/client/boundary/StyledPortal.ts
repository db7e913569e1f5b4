import { createElement, type ReactNode } from "react";
import { StyleSheetManager } from "styled-components";
import { BoundaryPortal, type PortalProps } from "./BoundaryPortal";

/** A portal into which styled-components writes its children's styles. */
export function StyledPortal(props: PortalProps): ReactNode {
  const { styles, root, host } = props.boundary;
  const options = {
    // Older versions of styled-components take a shadow root too, though their types don't say so.
    target: styles as HTMLElement,
    // A tag that is moved with its host keeps its text, but not the rules that went in through the CSSOM.
    disableCSSOMInjection: root === host,
  };
  return createElement(StyleSheetManager, options, createElement(BoundaryPortal, props));
}
