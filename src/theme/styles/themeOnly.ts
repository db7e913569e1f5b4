// The symbol is registered, so that two copies of the package still know each other's helpers.
const THEME_ONLY = /* @__PURE__ */ Symbol.for("styled-foundry.themeOnly");

/**
 * Marks an interpolation that reads nothing but the theme, so mixins may remember its result.
 * As text (in `keyframes`, a plain string or a computed key) it is its value with no context theme.
 */
export function themeOnly<Read extends (props: never) => unknown>(read: Read): Read {
  return Object.assign(read, { [THEME_ONLY]: true, toString: (): string => String(read({} as never)) });
}

export function isThemeOnly(interpolation: object): boolean {
  return THEME_ONLY in interpolation;
}
