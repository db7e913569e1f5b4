import { expect } from "storybook/test";

/** Checks an element's computed styles, and that it has no attribute but its class and the given ones. */
export async function expectStyled(
  element: Element,
  styles: Record<string, string>,
  attributes: string[] = [],
) {
  await expect(getComputedStyle(element)).toMatchObject(styles);
  await expect(element.getAttributeNames().sort()).toEqual(["class", ...attributes].sort());
}
