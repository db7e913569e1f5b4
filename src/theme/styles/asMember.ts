import { themeOnly } from "./themeOnly";

/**
 * Any styles as the one member of a style object, so that they can be spread or put under a selector.
 * styled-components writes `key: result;` for a function. This result ends that declaration at once,
 * and an empty declaration is dropped. Members with different labels can stand in one object.
 */
export function asMember(label: string, styles: unknown): object {
  return { [`sf-${label}`.replace(/\W/g, "-")]: themeOnly(() => [";", styles]) };
}
