import { createElement, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { ServerStyleSheet, StyleSheetConsumer, StyleSheetManager } from "styled-components";
import { STYLE_TAGS, textOfSheet } from "../../bridge/sheetMarks";
import type { Sheet } from "../css/rules";

/** Renders an element, and gives the text of the stylesheet that is in context around it. */
function renderAndRead(
  wrap: (children: ReactElement) => ReactElement,
  element?: ReactElement,
): { markup: string; sheet: Sheet } {
  let context!: { styleSheet: unknown };
  const children = (given: typeof context): ReactElement | undefined => {
    context = given;
    return element;
  };
  const markup = renderToStaticMarkup(wrap(createElement(StyleSheetConsumer, { children })));
  return { markup, sheet: { text: textOfSheet(context) } };
}

/** Renders with a stylesheet of its own, and needs no DOM. */
export function renderAlone(element: ReactElement): { markup: string; sheet: Sheet } {
  // In a browser even a server's sheet writes a real tag, which must stay out of the page.
  const target = typeof document === "undefined" ? undefined : document.createElement("div");
  return renderAndRead(
    (children) =>
      new ServerStyleSheet().collectStyles(
        createElement(StyleSheetManager, { target, disableCSSOMInjection: true }, children),
      ),
    element,
  );
}

/** What styled-components has written outside any `StyleSheetManager`. With no DOM, that is nowhere else. */
export function defaultSheet(): Sheet {
  return renderAndRead((children) => children).sheet;
}

/** styled-components' sheets in the document or shadow root of a node. */
export function sheetsAround(node: Node): Sheet[] {
  const document = node.ownerDocument ?? (node as Document);
  const root = node.isConnected ? (node.getRootNode() as ParentNode) : document;
  return [...root.querySelectorAll<HTMLStyleElement>(STYLE_TAGS)].map((tag) =>
    tag.textContent.trim()
      ? { text: tag.textContent }
      : { text: [...(tag.sheet?.cssRules ?? [])].map((rule) => rule.cssText).join("\n"), document },
  );
}

export function mountedSheets(): Sheet[] {
  return typeof document === "undefined" ? [defaultSheet()] : sheetsAround(document);
}
