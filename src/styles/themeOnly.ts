import { objectText } from "../bridge/cssText";
import { isStyleObject } from "./normalizeStyles";

// The mark is a text, so that two copies of the package still know each other's helpers.
const THEME_ONLY = "~themeOnly";

type Read = (props: never) => unknown;

// These members are inherited, so a spread doesn't hand them to a style object.
const THEME_ONLY_FUNCTION = {
  __proto__: Function.prototype,
  [THEME_ONLY]: true,
  toString(this: Read): string {
    const result = this({} as never);
    return isStyleObject(result) ? objectText(result) : String(result);
  },
};

/**
 * Marks an interpolation that reads nothing but the theme, so mixins may remember its result.
 * As text (in `keyframes`, a plain string or a computed key) it is its value with no context theme.
 */
export function themeOnly<Given extends Read>(read: Given): Given {
  return Object.setPrototypeOf(read, THEME_ONLY_FUNCTION);
}

export function isThemeOnly(interpolation: object): boolean {
  return THEME_ONLY in interpolation;
}

/** An interpolation that changes another's result. Its own may be remembered if that one's may. */
export function mapResult(read: Read, change: (result: unknown) => unknown): Read {
  const changed = (props: never): unknown => change(read(props));
  return isThemeOnly(read) ? themeOnly(changed) : changed;
}
