import { ATTRIBUTE_NAMES } from "./attributeNames";

let known: Set<string> | undefined;

function isAttribute(prop: string, tag: string): boolean {
  // React spells a name with capitals. Markup spells it in lower case, and may have signs, as in `stroke-width`.
  known ??= new Set(`${ATTRIBUTE_NAMES},${ATTRIBUTE_NAMES.toLowerCase()}`.split(","));
  return (
    known.has(prop) ||
    /^(on[A-Z]|(data|aria|x)-)/.test(prop) ||
    known.has(`${tag}.${prop}`) ||
    known.has(prop.replace(/[-:]/g, ""))
  );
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
