import { LOOSE_MARK } from "../../defined/overrideForm";

/**
 * A condition for a selector, which fails while the `<style>` with an id is in a hidden element. React streams a page into
 * one, and leaves it there if the page fails or the visitor moves on. No script is sure to run then, so CSS has to tell.
 * It adds no specificity, and it holds in a browser that lacks `:has()`.
 */
export function unlessHidden(id: string): string {
  const root = `:root:not(:has(style[${LOOSE_MARK}="${id}"]:not([hidden] *)))`;
  return `:not(:where(${root}, ${root} *))`;
}
