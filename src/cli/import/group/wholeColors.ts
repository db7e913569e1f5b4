import { addTo, reach } from "../../../data/listMaps";
import type { Report } from "../../../files/problems";
import { aliasPathsIn, wholeAlias } from "../source/aliases";
import { isColor } from "../values/converters/color";
import { mapValues, type ImportedTheme, type Value } from "../write/importedTheme";

// A stylesheet often keeps a colour's three channels alone, so that `hsl(var(--primary) / 50%)` can add an opacity.

const NUMBER = String.raw`\d*\.?\d+`;
const channels = (...parts: string[]): RegExp =>
  new RegExp(`^${parts.join("(?:, ?| +)")}( ?/ ?${NUMBER}%?)?$`);
const BYTE = String.raw`(25[0-5]|2[0-4]\d|1?\d?\d)`;

const SHAPES = [
  ["hsl", channels(`-?${NUMBER}(deg)?`, `${NUMBER}%`, `${NUMBER}%`)],
  ["oklch", channels(String.raw`(${NUMBER}%|[01]|0?\.\d+)`, String.raw`(0|0?\.\d+)`, NUMBER)],
  ["rgb", channels(BYTE, BYTE, BYTE)],
] as const;

/** A colour function around one alias, with any opacity. */
const USE =
  /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*\{([^{}]+)\}\s*(?:[,/]\s*((?:[^()]|\([^()]*\))+?)\s*)?\)/gi;

const CHANNEL_NAMES: Record<string, string> = {
  rgb: "r g b",
  hsl: "h s l",
  hwb: "h w b",
  lab: "l a b",
  lch: "l c h",
};

const everyValue = ({ tokens, modes }: ImportedTheme): Value[] =>
  [tokens, ...modes.values()].flatMap((values) => [...values.values()]);

/** The paths that hold channels and no colour, each with the function that they are for. */
function findChannels(theme: ImportedTheme): Map<string, string> {
  const all = everyValue(theme);
  const used = new Map(
    all.flatMap(({ value }) =>
      Array.from(String(value).matchAll(USE), ([, name, path]) => [path!, name!.toLowerCase()] as const),
    ),
  );
  const textsByPath = new Map<string, string[]>();
  for (const { keys, plain } of all) addTo(textsByPath, keys.join("."), String(plain));
  const shapesOf = (texts: string[]): string[] =>
    SHAPES.flatMap(([name, shape]) => (texts.every((text) => shape.test(text)) ? name : []));
  // `1 0 0` could be white, nearly black, or a `flex`. Only the stylesheet's other channels can tell.
  const isTelling = (texts: string[]): boolean => texts.some((text) => !/^[01]([, ]+[01]){2}$/.test(text));
  const usual = new Set([...textsByPath.values()].filter(isTelling).map((texts) => shapesOf(texts)[0]));

  const found = new Map<string, string>();
  for (const [path, texts] of textsByPath) {
    const name =
      used.get(path) ??
      shapesOf(texts).find((each) => isTelling(texts) || (usual.has(each) && !/flex/i.test(path)));
    if (name && isColor(`${name}(${texts[0]})`)) found.set(path, name);
  }

  // A token that is put together in some other way must stay as it is, and so must those that it is a copy of.
  const copies = new Map<string, string[]>();
  const kept = new Set<string>();
  for (const { value, plain, keys } of all) {
    const [path, target] = [keys.join("."), wholeAlias(value)];
    if (found.has(path) && !isColor(`${found.get(path)}(${String(plain)})`)) kept.add(path);
    if (target)
      for (const [from, to] of [
        [path, target],
        [target, path],
      ] as const)
        addTo(copies, from, to);
    if (target && found.get(path) !== found.get(target)) kept.add(path);
    if (!target) for (const each of aliasPathsIn(String(value).replace(USE, "$3"))) kept.add(each);
  }
  for (const path of reach(kept, copies)) found.delete(path);
  return found;
}

/** The paths of the tokens that are the bare channels of a colour. */
export function channelPaths(theme: ImportedTheme): string[] {
  return [...findChannels(theme).keys()];
}

/** A theme in which bare channels are colours. What wrapped them in a colour function now reads the colour. */
export function withWholeColors(theme: ImportedTheme, { notes }: Report): ImportedTheme {
  const found = findChannels(theme);
  for (const [path, name] of found) notes.add(`bare channels are taken as ${name}()`, { path });
  return mapValues(theme, (entry) => {
    const name = found.get(entry.keys.join("."));
    if (name && wholeAlias(entry.value)) return { ...entry, plain: `${name}(${String(entry.plain)})` };
    if (name)
      return { ...entry, value: `${name}(${String(entry.value)})`, plain: `${name}(${String(entry.plain)})` };
    if (typeof entry.value !== "string") return entry;
    const value = entry.value.replace(USE, (whole, _, path: string, alpha: string | undefined) => {
      const own = found.get(path);
      if (!own) return whole;
      return alpha
        ? `${own}(from {${path}} ${CHANNEL_NAMES[own.replace("ok", "")]} / ${alpha})`
        : `{${path}}`;
    });
    return { ...entry, value };
  });
}
