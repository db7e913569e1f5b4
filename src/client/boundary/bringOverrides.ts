import { overrideStyles, watchOverrideStyles } from "../modes/overrideStyles";

/** Keeps copies of the overrides' styles around a host in its frame or shadow root. It returns a function that stops. */
export function bringOverrides(host: Element, container: Element | ShadowRoot): () => void {
  const tree = host.getRootNode() as Document | ShadowRoot;
  let copies: Element[] = [];
  const clear = (): void => copies.forEach((copy) => copy.remove());
  const textOf = (styles: Element[]): string => styles.map((style) => style.textContent).join();
  const stop = watchOverrideStyles(tree, () => {
    const styles = overrideStyles(tree);
    if (textOf(styles) === textOf(copies)) return;
    clear();
    copies = styles.map((style) => style.cloneNode(true) as Element);
    container.prepend(...copies);
  });
  return () => {
    stop();
    clear();
  };
}
