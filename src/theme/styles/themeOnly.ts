import { css } from "styled-components";
import { isStyleObject } from "./normalizeStyles";

// The symbol is registered, so that two copies of the package still know each other's helpers.
const THEME_ONLY = /* @__PURE__ */ Symbol.for("styled-foundry.themeOnly");

function asText(result: unknown): string {
  return isStyleObject(result) ? css(result as never).join("") : String(result);
}

type Read = (props: never) => unknown;

/**
 * Marks an interpolation that reads nothing but the theme, so mixins may remember its result.
 * As text (in `keyframes`, a plain string or a computed key) it is its value with no context theme.
 */
export function themeOnly<Given extends Read>(read: Given): Given {
  // Neither member is enumerable, so a spread doesn't hand them to a style object.
  return Object.defineProperties(read, {
    [THEME_ONLY]: {},
    toString: { value: (): string => asText(read({} as never)) },
  });
}

export function isThemeOnly(interpolation: object): boolean {
  return THEME_ONLY in interpolation;
}

/** An interpolation that changes another's result. Its own may be remembered if that one's may. */
export function mapResult(read: Read, change: (result: unknown) => unknown): Read {
  const changed = (props: never): unknown => change(read(props));
  return isThemeOnly(read) ? themeOnly(changed) : changed;
}
