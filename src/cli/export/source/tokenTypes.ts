import { addTo, reach } from "../../../data/listMaps";
import type { ThemeToken } from "../../../theme/model/tokenModel";
import { kindOf } from "../../../theme/override/check/tokenKinds";
import type { Entry } from "./collections";
import type { SourceTheme } from "./sourceTheme";
import { STANDARD_TYPES, type StandardType } from "./standardValue";

/** Some values fit a type by chance, as any word is a font's name. So those types need a sign in the path too. */
function mayHaveType(theme: SourceTheme, token: ThemeToken, type: StandardType, texts: string[]): boolean {
  if (type === "fontWeight") return /weight/i.test(token.path);
  if (type === "fontFamily") return kindOf(theme, token).name === "fonts";
  if (type === "shadow") return texts.some((text) => text !== "none") || /shadow|elevation/i.test(token.path);
  return true;
}

/**
 * The one type of the standard that each token has in all its entries. An alias has its target's. A token is left out where
 * there is no such type.
 */
export function standardTypes(
  theme: SourceTheme,
  entries: Map<ThemeToken, Entry[]>,
): Map<ThemeToken, StandardType> {
  const all = Object.keys(STANDARD_TYPES) as StandardType[];
  const types = new Map<ThemeToken, StandardType>();
  const followers = new Map<ThemeToken, ThemeToken[]>();
  const textsOf = (token: ThemeToken): string[] =>
    entries.get(token)!.flatMap(({ target, text }) => (target ? [] : text));
  const fits = (token: ThemeToken, type: StandardType): boolean =>
    textsOf(token).every((text) => STANDARD_TYPES[type](text) !== undefined);
  const targetsOf = (token: ThemeToken): ThemeToken[] =>
    entries.get(token)!.flatMap(({ target }) => target ?? []);

  for (const token of entries.keys()) {
    for (const target of targetsOf(token)) addTo(followers, target, token);
    const type =
      !targetsOf(token).length &&
      all.find((each) => mayHaveType(theme, token, each, textsOf(token)) && fits(token, each));
    if (type) types.set(token, type);
  }
  // This loop also reaches the tokens that it adds.
  for (const [token, type] of types) {
    for (const follower of followers.get(token) ?? [])
      if (!types.has(follower) && fits(follower, type)) types.set(follower, type);
  }
  const torn = [...entries.keys()].filter((token) =>
    targetsOf(token).some((target) => types.get(target) !== types.get(token)),
  );
  for (const token of reach(torn, followers)) types.delete(token);
  return types;
}
