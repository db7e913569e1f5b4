import { ATTRIBUTE_NAMES, ATTRIBUTES_BY_TAG } from "./attributeNames";

let sharedNames: Set<string> | undefined;

/** Each name as React spells it, and in lower case as HTML does. */
function withLowerCase(names: string): string[] {
  return `${names} ${names.toLowerCase()}`.split(" ");
}

function isAttribute(prop: string, tag: string): boolean {
  sharedNames ??= new Set(withLowerCase(ATTRIBUTE_NAMES));
  if (sharedNames.has(prop) || /^(on[A-Z]|(data|aria|x)-)/.test(prop)) return true;
  // Markup has signs where React has capitals, as in `stroke-width` and `xlink:href`.
  if (/[-:]/.test(prop)) return sharedNames.has(prop.replace(/[-:]/g, ""));
  return Object.hasOwn(ATTRIBUTES_BY_TAG, tag) && withLowerCase(ATTRIBUTES_BY_TAG[tag]!).includes(prop);
}

/** Whether a target is an HTML or SVG tag. A custom element's name has a hyphen. */
export function isBuiltInTag(target: unknown): target is string {
  return typeof target === "string" && !target.includes("-");
}

/** Whether a target can take a prop. A component or a custom element takes any, and a built-in tag only attributes. */
export function acceptsProp(target: unknown, prop: string): boolean {
  // Electron's webview has attributes of its own, like a custom element.
  return !isBuiltInTag(target) || isAttribute(prop, target) || target === "webview";
}
