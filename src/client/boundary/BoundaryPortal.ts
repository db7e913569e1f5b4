import { useContext, useLayoutEffect, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { mirrorModes } from "../modes/mirrorModes";
import { ScopeContext } from "../modes/ScopeContext";
import { bringOverrides } from "./bringOverrides";
import { bringSheets, hasSheetsToLoad } from "./bringSheets";

/** A tree of its own inside the page. */
export interface Boundary {
  /** The element that stands for it in the page. */
  host: Element;
  /** The element that carries its modes. */
  root: Element;
  content: Element | ShadowRoot;
  styles: Element | ShadowRoot;
}

export interface PortalProps {
  boundary: Boundary;
  hostProps: object;
  children?: ReactNode;
}

export type Portal = (props: PortalProps) => ReactNode;

/** Renders children inside a boundary, with the page's modes, overrides and extracted styles. It mounts in a browser only. */
export function BoundaryPortal({ boundary, hostProps, children }: PortalProps): ReactNode {
  const scopes = useContext(ScopeContext);
  // The children wait for the extracted stylesheets, so that they are never painted unstyled.
  const [isStyled, setStyled] = useState(() => !hasSheetsToLoad(document));
  useLayoutEffect(() => bringSheets(document, boundary.styles, () => setStyled(true)), [boundary]);
  useLayoutEffect(() => bringOverrides(boundary.host, boundary.styles), [boundary, scopes]);
  useLayoutEffect(
    () => mirrorModes(boundary.host, boundary.root, hostProps, scopes),
    [boundary, hostProps, scopes],
  );
  return createPortal(isStyled && children, boundary.content);
}
