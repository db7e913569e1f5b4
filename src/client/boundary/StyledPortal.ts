import { createElement, useContext, useLayoutEffect, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { StyleSheetManager } from "styled-components";
import { mirrorModes } from "../modes/mirrorModes";
import { ScopeContext } from "../modes/ScopeContext";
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

/** Renders children, and their styles, inside a boundary. It mounts in a browser only. */
export function StyledPortal({
  boundary,
  hostProps,
  children,
}: {
  boundary: Boundary;
  hostProps: object;
  children?: ReactNode;
}): ReactNode {
  const scopes = useContext(ScopeContext);
  // The children wait for the extracted stylesheets, so that they are never painted unstyled.
  const [isStyled, setStyled] = useState(() => !hasSheetsToLoad(document));
  useLayoutEffect(() => bringSheets(document, boundary.styles, () => setStyled(true)), [boundary]);
  useLayoutEffect(
    () => mirrorModes(boundary.host, boundary.root, hostProps, scopes),
    [boundary, hostProps, scopes],
  );
  const options = {
    // Older versions of styled-components take a shadow root too, though their types don't say so.
    target: boundary.styles as HTMLElement,
    // A tag that is moved with its host keeps its text, but not the rules that went in through the CSSOM.
    disableCSSOMInjection: boundary.root === boundary.host,
  };
  return createPortal(createElement(StyleSheetManager, options, isStyled && children), boundary.content);
}
