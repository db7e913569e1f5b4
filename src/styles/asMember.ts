import { mapResult } from "./themeOnly";

/**
 * An interpolation as the one member of a style object, so that it can be spread or put under a selector.
 * styled-components writes `key: result;` for a function. This result ends that declaration at once,
 * and an empty declaration is dropped. Members with different labels can stand in one object.
 */
export function asMember(label: string, read: (props: never) => unknown): object {
  return { [`sf-${label}`.replace(/\W/g, "-")]: mapResult(read, (styles) => (styles ? [" ;", styles] : "")) };
}
