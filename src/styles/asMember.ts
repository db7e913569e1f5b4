import { inPlaceOfValue } from "../bridge/cssText";
import { mapResult } from "./themeOnly";

/**
 * An interpolation as the one member of a style object, so that it can be spread or put under a selector.
 * Members with different labels can stand in one object.
 */
export function asMember(label: string, read: (props: never) => unknown): object {
  return { [`sf-${label}`.replace(/\W/g, "-")]: mapResult(read, inPlaceOfValue) };
}
