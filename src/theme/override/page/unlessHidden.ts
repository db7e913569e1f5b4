import { LOOSE_MARK } from "../../defined/overrideForm";

/**
 * A condition for a selector, which fails while each `<style>` with an id is in a hidden element. React streams a page into
 * one, and leaves it there if the page fails or the visitor moves on. No script is sure to run then, so CSS has to tell.
 * It adds no specificity. It holds in a browser that lacks `:has()`, and where a tool has moved the CSS out of its element.
 */
export function unlessHidden(id: string): string {
  const style = `style[${LOOSE_MARK}="${id}"]`;
  const root = `:root:has([hidden] ${style}):not(:has(${style}:not([hidden] *)))`;
  return `:not(:where(${root}, ${root} *))`;
}
