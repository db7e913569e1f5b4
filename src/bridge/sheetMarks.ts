// These are the marks by which styled-components' own tags, rules and classes can be told from others.

/** The selector of the `<style>` tag that holds its components' rules. */
export const OWN_TAG = "style[data-styled]";

/** The selector of all its `<style>` tags. */
export const STYLE_TAGS = "style[data-styled], style[data-styled-version], style[data-styled-global]";

/** The selector of a rule that it writes only to take a server's sheet over in the browser. */
export const BOOKKEEPING_SELECTOR = /^[\w-]+\.g\d+\[id=/;

/** A component's id that it, or a compiler plugin, numbered. */
export const NUMBERED_ID = /(^|-)sc-[\w-]+$/;

/** In a selector, an id that it made at run time, from the order in which components loaded. */
export const RUN_TIME_ID_SELECTOR = /\.sc-[a-zA-Z]{4,8}\b/;

/** In HTML, a `class` attribute that has a component's id, and then a class that it made for some rules. */
export const CLASSES_WITH_RULES = / class="[^"]*\bs[cf]-[\w-]+ (?=[a-z-]*[A-Z])[a-zA-Z-]{4,7}[ "]/;

/** The attributes and the text of the one tag that `getStyleTags` gives. */
export function splitStyleTag(tag: string): [attributes: string, text: string] {
  const [, attributes = "", text = ""] = /^<style([^>]*)>(.*)<\/style>$/s.exec(tag) ?? [];
  return [attributes, text];
}

/** The rules of the sheet that a `StyleSheetConsumer` is given. */
export function textOfSheet({ styleSheet }: { styleSheet: unknown }): string {
  return String(styleSheet);
}
