import { MODE_ATTRIBUTES, splitModes, SYSTEM } from "../../theme/modes/settings";

function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
}

/** The modes in force around an element, as one list. Empty where no ancestor names any. */
function modesAround(element: Element, attribute: string, defaultMode: string): string {
  const names: string[] = [];
  for (let each = parentOf(element); each && !names.includes(defaultMode); each = parentOf(each)) {
    const own = each.getAttribute(attribute);
    // A page with no attribute follows the system, and an island in it still does.
    const followsSystem = own === null && names.length && each === each.ownerDocument.documentElement;
    names.unshift(...(followsSystem ? [SYSTEM] : splitModes(own)));
  }
  return [...new Set(names)].join(" ");
}

/**
 * Keeps the root of a frame or a shadow tree in the modes of the page around its host, since selectors
 * don't cross that boundary. A mode attribute among `props` pins it instead. It returns a function that stops.
 */
export function mirrorModes(host: Element, root: Element, props: object): () => void {
  function update(): void {
    for (const [attribute, defaultMode] of MODE_ATTRIBUTES) {
      const modes =
        (props as Record<string, string | undefined>)[attribute] ?? modesAround(host, attribute, defaultMode);
      if (!modes) root.removeAttribute(attribute);
      else if (root.getAttribute(attribute) !== modes) root.setAttribute(attribute, modes);
    }
  }
  const observer = new MutationObserver(update);
  for (const tree of new Set([host.ownerDocument, host.getRootNode()])) {
    observer.observe(tree, { subtree: true, attributeFilter: [...MODE_ATTRIBUTES.keys()] });
  }
  update();
  return () => observer.disconnect();
}
