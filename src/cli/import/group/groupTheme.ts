import { isBareNumber } from "../../../css/lengths";
import { addTo } from "../../../data/listMaps";
import type { Report } from "../../../files/problems";
import { quote } from "../../../messages/quote";
import { isBreakpoint } from "../../../theme/model/tokenModel";
import { isInLengthGroup, isLengthPath } from "../../../theme/tree/lengthPaths";
import { RESERVED_KEYS } from "../../../theme/tokens/checkGroups";
import { isCssFile } from "../read/files";
import { replaceAliases, wholeAlias } from "../source/aliases";
import { mapValues, type ImportedTheme, type Value } from "../write/importedTheme";
import { homeOf, type Home } from "./homeOf";
import { nestNames } from "./nestNames";
import { withWholeColors } from "./wholeColors";
import { withSpacingSteps } from "./withSpacingSteps";

/** The key of a token whose whole name is its group's, such as `--radius`. Utility props and the export know it too. */
const OWN_KEY = "DEFAULT";

const firstWord = (name: string): string => name.split("-", 1)[0]!;

/** The first word that nearly all names have, unless it says what they are, as `color` does. */
function sharedPrefix(flat: Value[]): string | undefined {
  const byWord = new Map<string, Value[]>();
  for (const each of flat) if (each.keys[0]!.includes("-")) addTo(byWord, firstWord(each.keys[0]!), each);
  const [word, own] = [...byWord].find(([, { length }]) => length > 1 && length > flat.length * 0.8) ?? [];
  if (!word || own!.some(({ keys, plain }) => homeOf(keys[0]!, plain).isStated)) return undefined;
  // In `blue-100` and `blue-200`, the word is all that names them.
  return own!.every(({ keys }) => /^[^-]+-\d+$/.test(keys[0]!)) ? undefined : word;
}

/** Where each flat name goes. A name is missing where it only repeats another, which `twins` then gives. */
function findHomes(
  theme: ImportedTheme,
  { notes }: Report,
): { homes: Map<string, Home>; twins: Map<string, string> } {
  const flat = [...theme.tokens.values()].filter(({ keys }) => keys.length === 1);
  const prefix = sharedPrefix(flat);
  if (prefix) notes.add(`the prefix ${quote(prefix)} is dropped from the names`);
  const changing = new Set([...theme.modes.values()].flatMap((values) => [...values.keys()]));
  const isCopy = (path: string, of: string): boolean =>
    !changing.has(path) && wholeAlias(theme.tokens.get(path)!.value) === of;

  const rivals = new Map<string, [string, Home][]>();
  for (const { keys, plain, token } of flat) {
    const path = keys[0]!;
    const name = (
      prefix && path.startsWith(`${prefix}-`) ? path.slice(prefix.length).replace(/^-+/, "") : path
    ).replaceAll("\\", "");
    // Outside a stylesheet, a number with a length's name is in pixels already.
    const isInPixels = isBareNumber(plain) && !isCssFile(token.file) && isLengthPath(keys);
    const home = homeOf(name || path, isInPixels ? `${String(plain)}px` : plain);
    // A media query can't follow a mode.
    const isFixed = home.group !== "breakpoints" || !changing.has(path);
    const own = isFixed
      ? { ...home, rest: home.rest || OWN_KEY }
      : { group: undefined, rest: name, isStated: false };
    addTo(rivals, `${own.group}.${own.rest}`, [path, own]);
  }

  const [homes, twins] = [new Map<string, Home>(), new Map<string, string>()];
  for (const all of rivals.values()) {
    // Tailwind's `--color-primary: var(--primary)` is no second token.
    const originalOf = (path: string): string | undefined => all.find(([other]) => isCopy(path, other))?.[0];
    const own = all
      .filter(([path]) => !originalOf(path))
      .sort(([, a], [, b]) => Number(b.isStated) - Number(a.isStated));
    for (const [path] of all) if (originalOf(path)) twins.set(path, originalOf(path)!);
    for (const [place, [path, home]] of own.entries()) {
      homes.set(path, place ? { group: undefined, rest: path, isStated: false } : home);
      if (place) notes.add("a name stays as it is, since another has its place in a group", { path });
    }
  }
  return { homes, twins };
}

/** At the top, only a group gets a helper that takes a key. So `blur` joins `blur-sm` and `blur-lg` there. */
function withOwnKeys(homes: Map<string, Home>): Map<string, Home> {
  const loose = new Map<string, string[]>();
  for (const { group, rest } of homes.values()) if (!group) addTo(loose, firstWord(rest), rest);
  const joinsOthers = ({ group, rest }: Home): boolean =>
    !group && (loose.get(rest) ?? []).length > 2 && !isSpecial(rest);
  return new Map(
    [...homes].map(([path, home]) => [
      path,
      joinsOthers(home) ? { ...home, rest: `${home.rest}-${OWN_KEY}` } : home,
    ]),
  );
}

/** The new keys of each flat name. */
function placeNames(homes: Map<string, Home>, theme: ImportedTheme): Map<string, string[]> {
  const byGroup = new Map<string | undefined, string[]>();
  for (const { group, rest } of homes.values()) addTo(byGroup, group, rest);
  const nested = new Set([...theme.tokens.values()].flatMap(({ keys }) => (keys.length > 1 ? keys[0]! : [])));
  const isTaken = (word: string): boolean => byGroup.has(word) || nested.has(word) || isSpecial(word);
  const keysByGroup = new Map(
    [...byGroup].map(([group, names]) => [group, nestNames(names, group ? undefined : isTaken)]),
  );

  const taken = new Set([...theme.tokens].flatMap(([path, { keys }]) => (keys.length > 1 ? path : [])));
  return new Map(
    [...homes].map(([path, { group, rest }]) => {
      let keys = [...(group ? [group] : []), ...keysByGroup.get(group)!.get(rest)!];
      if (keys.length === 1 && isTaken(keys[0]!)) keys = ["other", ...keys];
      while (taken.has(keys.join("."))) keys = ["other", ...keys];
      taken.add(keys.join("."));
      return [path, keys];
    }),
  );
}

/** Whether a top-level key would give its tokens a meaning of their own: a helper's name, a unit, or a place in a media query. */
function isSpecial(word: string): boolean {
  return RESERVED_KEYS.includes(word) || isInLengthGroup([word]) || isBreakpoint([word]);
}

/** Puts flat names such as `color-blue-500` into the groups that token helpers are made of. Other paths stay. */
export function groupTheme(flatTheme: ImportedTheme, report: Report): ImportedTheme {
  const theme = withWholeColors(withSpacingSteps(flatTheme, report), report);
  const { homes, twins } = findHomes(theme, report);
  const places = placeNames(withOwnKeys(homes), theme);
  function pathOf(given: string): string {
    let path = given;
    while (twins.has(path)) path = twins.get(path)!;
    return places.get(path)?.join(".") ?? path;
  }

  const grouped = mapValues(theme, (entry) => {
    if (twins.has(entry.keys.join("."))) return undefined;
    const value =
      typeof entry.value === "string"
        ? replaceAliases(entry.value, (path) => `{${pathOf(path)}}`)
        : entry.value;
    const keys = entry.keys.length === 1 && places.get(entry.keys[0]!);
    return keys
      ? { ...entry, keys, value, token: { ...entry.token, keys, path: keys.join(".") } }
      : { ...entry, value };
  });
  const dark = theme.darkModes.filter((name) => name !== "dark").map((name) => [name, "dark"] as const);
  if (!dark.length) return grouped;
  return {
    ...grouped,
    options: { ...theme.options, colorScheme: { ...theme.options.colorScheme, ...Object.fromEntries(dark) } },
  };
}
