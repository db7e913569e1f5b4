import { ATTRIBUTE_NAMES } from "./attributeNames";

let attributeNames: Set<string> | undefined;

function readNames(): Set<string> {
  // A name such as `x1` ends in a digit of its own, which stands before the next name's count.
  const written = ATTRIBUTE_NAMES.matchAll(/(\d)(\D+\d?)(?=\d\D|$)/g);
  let name = "";
  return new Set(Array.from(written, (match) => (name = name.slice(0, +match[1]!) + match[2])));
}

function isAttribute(prop: string): boolean {
  attributeNames ??= readNames();
  return attributeNames.has(prop) || /^(on[A-Z]|(data|aria|x)-)/.test(prop);
}

/** Whether a target is an HTML or SVG tag. A custom element's name has a hyphen. */
export function isBuiltInTag(target: unknown): target is string {
  return typeof target === "string" && !target.includes("-");
}

/** Whether a target can take a prop. A component or a custom element takes any, and a built-in tag only attributes. */
export function acceptsProp(target: unknown, prop: string): boolean {
  // Electron's webview has attributes of its own, like a custom element.
  return isAttribute(prop) || !isBuiltInTag(target) || target === "webview";
}
