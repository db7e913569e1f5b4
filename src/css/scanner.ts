// Whatever looks for a sign in CSS text has to pass over the places where that sign means nothing.

/** A quoted string. As in a browser, it can't hold a line break that isn't escaped. */
export const QUOTED = /"[^"\\\n\r\f]*(?:\\[^][^"\\\n\r\f]*)*"|'[^'\\\n\r\f]*(?:\\[^][^'\\\n\r\f]*)*'/;

/** Both kinds of comment that styled-components knows. */
export const COMMENT = /\/\*[^]*?\*\/|\/\/.*/;

/** Brackets with no quotes in them, such as a bare `url()`, whose slashes start no comment. */
export const BRACKETS = /\([^()"']*\)/;

/**
 * Makes a global pattern that finds some marks, in any case, outside quoted strings. Each string is a match of
 * its own, which `isQuoted` tells from a mark. Where two marks start at one place, the earlier one is taken.
 */
export function scanner(...marks: RegExp[]): RegExp {
  return new RegExp([QUOTED, ...marks].map(({ source }) => source).join("|"), "gi");
}

export function isQuoted(match: string): boolean {
  return /^["'][^]/.test(match);
}
