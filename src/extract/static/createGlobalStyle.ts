import React, { type FunctionComponent, type ReactElement } from "react";
import { hasContext } from "../../bridge/optionalContext";

type GlobalStyle = FunctionComponent<{ nonce?: string | undefined }>;

const RANK = "data-sf-global";

let made = 0;

function pageNonce(): string | undefined {
  if (typeof document === "undefined") return undefined;
  const meta = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]');
  return meta?.nonce || meta?.content || undefined;
}

/** Copies a tag to the head of its document, or to its shadow root. As in styled-components, a style that was made later wins. */
function copyToHead(tag: HTMLStyleElement, rank: number): HTMLStyleElement {
  const root = tag.getRootNode();
  const home = "host" in root ? (root as ShadowRoot) : tag.ownerDocument.head;
  const copy = tag.cloneNode(true) as HTMLStyleElement;
  copy.setAttribute(RANK, String(rank));
  const later = [...home.children].find((each) => Number(each.getAttribute(RANK)) > rank);
  return home.insertBefore(copy, later ?? null);
}

/**
 * A component that applies some finished CSS while it is mounted. A server sends a tag in its place. In a browser that tag
 * moves to the head before the first paint, so that it is no sibling of the page's own elements.
 */
export function createGlobalStyle(texts: readonly string[], ...values: unknown[]): GlobalStyle {
  const rank = ++made;
  const textAt = (index: number): unknown =>
    typeof values[index] === "function" ? values[index]() : (values[index] ?? "");
  function tagOf(props: object): ReactElement {
    const css = texts.map((text, index) => text + String(textAt(index))).join("");
    const dangerouslySetInnerHTML = { __html: css.replace(/<(?=\/style)/gi, "\\3c ") };
    return React.createElement("style", {
      ...props,
      dangerouslySetInnerHTML,
      suppressHydrationWarning: true,
    });
  }
  if (!hasContext()) return ({ nonce }) => tagOf({ nonce });

  return function GlobalStyle({ nonce }) {
    const [isMoved, setMoved] = React.useState(false);
    const copy = React.useRef<HTMLStyleElement>(undefined);
    const ref = React.useCallback((tag: HTMLStyleElement | null) => {
      if (!tag) return;
      copy.current ??= copyToHead(tag, rank);
      setMoved(true);
    }, []);
    // Unlike other effects, this kind isn't undone and run again under StrictMode or Suspense.
    React.useInsertionEffect(() => () => copy.current?.remove(), []);
    return isMoved ? null : tagOf({ nonce: nonce ?? pageNonce(), ref });
  };
}
