import { css } from "styled-components";

// The result of `css` is a list. Where the styles hold no function, its items are pieces of text.

/** The text of a style object that holds no function. */
export function objectText(styles: object): string {
  return css(styles as never).join("");
}

/** Any interpolation as a template reads it: text, keyframes, and functions that are yet to run. */
export function templatePieces(interpolation: unknown): unknown[] {
  return css`${interpolation as string}`;
}

/** The text of a value that styled-components knows, such as a component's selector. */
export function valueText(value: unknown): string {
  return css`${value as number}`.join("");
}

/** The start of a declaration, such as `z-index: `, as styled-components spells a style object's key. */
export function declarationStart(key: string): string {
  return objectText({ [key]: 0 }).slice(0, -"0;".length);
}

/** Whether styled-components gives `px` to a number under a key in camel case. */
export function addsPixels(key: string): boolean {
  return objectText({ [key]: 1 }).includes("1px");
}

/** Any styles, as the result of a function in a style object. styled-components writes `key: result;`, and drops a declaration that is ended at once. */
export function inPlaceOfValue(styles: unknown): unknown {
  return styles ? [" ;", styles] : "";
}
