import isPropValid from "@emotion/is-prop-valid";

// React's typings have these attributes, and @emotion/is-prop-valid lacks them. A test compares the two lists.
const NEWER_ATTRIBUTES =
  /^(align|as|bgcolor|blocking|border|closedby|dirName|exportparts|frame|imageSizes|imageSrcSet|manifest|noModule|part|path|ping|precedence|rev|rules|valign|webkitdirectory)$/;

/** Whether a target is an HTML or SVG tag. A custom element's name has a hyphen. */
export function isBuiltInTag(target: unknown): target is string {
  return typeof target === "string" && !target.includes("-");
}

/** Whether a target can take a prop. A component or a custom element takes any, and a built-in tag only attributes. */
export function acceptsProp(target: unknown, prop: string): boolean {
  // Electron's webview has attributes of its own, like a custom element.
  return isPropValid(prop) || !isBuiltInTag(target) || NEWER_ATTRIBUTES.test(prop) || target === "webview";
}
