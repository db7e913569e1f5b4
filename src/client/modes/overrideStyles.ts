import { LOOSE_MARK, STYLE_MARK } from "../../theme/defined/overrideForm";
import { ancestorsOf } from "./ancestors";

// A Server Component may render an override, and then only its `<style>` tells of it.

type Tree = Document | ShadowRoot;

function allStyles(tree: Tree): Element[] {
  // In jsdom, a shadow root has no list of sheets. Nor has a tree that is outside any page.
  const owners = [...(tree.styleSheets ?? [])].map(({ ownerNode }) => ownerNode as Element | null);
  return owners.filter((owner): owner is Element => !!owner?.hasAttribute(STYLE_MARK));
}

/** The styles that apply. That of a hidden page has a `media` that matches nothing, or is loose in a hidden element. */
export function overrideStyles(tree: Tree): Element[] {
  return allStyles(tree).filter((style) => !style.matches(`[media], [hidden] [${LOOSE_MARK}]`));
}

/** Calls a listener now, and whenever those styles may have changed. It returns a function that stops. */
export function watchOverrideStyles(tree: Tree, listener: () => void): () => void {
  // A style announces itself with `load`. Its removal shows only in its ancestors, so a page with none observes nothing.
  const observer = new MutationObserver(update);
  function update(): void {
    for (const style of allStyles(tree)) {
      observer.observe(style, { childList: true, attributeFilter: ["media"] });
      for (const node of [...ancestorsOf(style), tree]) observer.observe(node, { childList: true });
    }
    listener();
  }
  const onLoad = ({ target }: Event): unknown => (target as Element).localName === "style" && update();
  tree.addEventListener("load", onLoad, true);
  update();
  return () => {
    observer.disconnect();
    tree.removeEventListener("load", onLoad, true);
  };
}
