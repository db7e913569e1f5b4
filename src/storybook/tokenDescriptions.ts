import { checkedFormOf } from "../theme/defined/checkTheme";
import { overrideFormOf } from "../theme/defined/overrideForm";

// Descriptions are comments in a theme's module, so only a build step can read them and hand them over.
const noted = new WeakMap<object, Readonly<Record<string, string>>>();

// An override knows its house only by the checked form.
const keyOf = (theme: object): object => checkedFormOf(theme) ?? theme;

/** Keeps the descriptions of a theme's tokens, by path. They add to those that were noted before. */
export function noteDescriptions(theme: object, descriptions: Record<string, string>): void {
  noted.set(keyOf(theme), { ...noted.get(keyOf(theme)), ...descriptions });
}

/** The descriptions that were noted for a theme, by path. An override also has those of its house. */
export function descriptionsOf(theme: object): Readonly<Record<string, string>> {
  const house = overrideFormOf(theme)?.house;
  return { ...(house && noted.get(house)), ...noted.get(keyOf(theme)) };
}
