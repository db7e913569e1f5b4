// Descriptions are comments in a theme's module, so only a build step can read them and hand them over.
const noted = new WeakMap<object, Readonly<Record<string, string>>>();

/** Keeps the descriptions of a theme's tokens, by path. They add to those that were noted before. */
export function noteDescriptions(theme: object, descriptions: Record<string, string>): void {
  noted.set(theme, { ...noted.get(theme), ...descriptions });
}

/** The descriptions that were noted for this very object, by path. */
export function descriptionsOf(theme: object): Readonly<Record<string, string>> {
  return noted.get(theme) ?? {};
}
