import { parseCssColor } from "../../../css/color/parseCssColor";
import { addTo } from "../../../data/listMaps";
import type { Report } from "../../../files/problems";
import type { ThemeToken } from "../../../theme/model/tokenModel";
import { GROUP_NAMES } from "../../../theme/tree/groupNames";
import { collectionsOf, entriesIn, type Collection, type Entry } from "../source/collections";
import { plainTokens, type Format, type SourceTheme } from "../source/sourceTheme";
import { STANDARD_TYPES, type StandardType } from "../source/standardValue";
import { addFile, describe, isTokenFile, standardPath, tokenFile, type FileNode } from "../source/tokenFile";
import { standardTypes } from "../source/tokenTypes";

const PIXELS_IN_REM = 16;

/** A variable is a colour, a number or a string. Its scopes say which of Figma's fields offer it. */
interface Kind {
  $type: "color" | "number" | "string";
  scopes: string[];
  valueOf: (text: string) => unknown;
}

function color(text: string): object {
  const { hex, alpha = 1 } = STANDARD_TYPES.color(text)!;
  const components = parseCssColor(hex)!.map((channel) => channel / 255);
  return { colorSpace: "srgb", components, alpha, hex: hex.toUpperCase() };
}

function pixels(text: string): number {
  const { value, unit } = STANDARD_TYPES.dimension(text)!;
  return unit === "rem" ? value * PIXELS_IN_REM : value;
}

function lengthScopes(keys: string[]): string[] {
  const isIn = (names: readonly string[]): boolean => keys.some((key) => names.includes(key));
  if (isIn(GROUP_NAMES.radius)) return ["CORNER_RADIUS"];
  if (isIn(GROUP_NAMES.lineHeight)) return ["LINE_HEIGHT"];
  if (isIn(GROUP_NAMES.fontSize)) return ["FONT_SIZE"];
  return isIn(["letterSpacing", "letterSpacings"])
    ? ["LETTER_SPACING"]
    : ["WIDTH_HEIGHT", "GAP", "STROKE_FLOAT"];
}

function kindOf(type: StandardType | undefined, keys: string[]): Kind {
  if (type === "color") return { $type: "color", scopes: ["ALL_SCOPES"], valueOf: color };
  if (type === "dimension") return { $type: "number", scopes: lengthScopes(keys), valueOf: pixels };
  if (type === "fontWeight")
    return { $type: "number", scopes: ["FONT_STYLE"], valueOf: STANDARD_TYPES.fontWeight };
  if (type === "number") return { $type: "number", scopes: ["ALL_SCOPES"], valueOf: Number };
  if (type === "fontFamily")
    return {
      $type: "string",
      scopes: ["FONT_FAMILY"],
      valueOf: (text) => STANDARD_TYPES.fontFamily(text)![0],
    };
  return { $type: "string", scopes: ["ALL_SCOPES"], valueOf: String };
}

const nameOf = ({ axes }: Collection): string => axes.map(({ name }) => name).join("+") || "base";

/** With one list of modes, all tokens are in one collection. Otherwise those that never change have their own. */
function collectionsFor(theme: SourceTheme, tokens: ThemeToken[]): Collection[] {
  const varying = collectionsOf(theme, tokens, true);
  if (varying.length === 1) return [{ ...varying[0]!, tokens }];
  const taken = new Set(varying.flatMap((each) => each.tokens));
  const base = { axes: [], contexts: [[]], tokens: tokens.filter((token) => !taken.has(token)) };
  return [base, ...varying].filter((each) => each.tokens.length);
}

function write(theme: SourceTheme, report: Report): Map<string, string> {
  const tokens = plainTokens(theme, report);
  const collections = collectionsFor(theme, tokens);
  const homes = new Map(
    collections.flatMap((collection) => collection.tokens.map((token) => [token, collection])),
  );
  const everywhere = new Map<ThemeToken, Entry[]>();
  const modes = collections.flatMap((collection) =>
    collection.contexts.map((names) => {
      const entryOf = entriesIn(theme, names);
      const entries = collection.tokens.map((token) => [token, entryOf(token)] as const);
      for (const [token, entry] of entries) addTo(everywhere, token, entry);
      return { collection, names, entries };
    }),
  );
  const types = standardTypes(theme, everywhere);

  function variableOf(token: ThemeToken, { target, text }: Entry): FileNode {
    const type = types.get(token);
    const { $type, scopes, valueOf } = kindOf(type, theme.tokens.get(token)!.keys);
    if ($type === "string" && type !== "fontFamily")
      report.notes.add("a value that is no colour, length or number becomes a string", token);
    if (type === "fontFamily" && text.includes(","))
      report.notes.add("a variable holds one font, so it has the first of a list", token);
    if (type === "dimension" && text.endsWith("rem"))
      report.notes.add(`a rem is taken as ${PIXELS_IN_REM} pixels`, token);

    const home = target && types.get(target) === type ? homes.get(target) : undefined;
    const isInside = home === homes.get(token);
    // Figma writes an alias into another collection as a value, with the target's name beside it.
    const aliasData = home &&
      !isInside && {
        targetVariableName: standardPath(theme, target!, "/"),
        targetVariableSetName: nameOf(home),
      };
    const { $description, $deprecated } = describe(theme, token);
    const notice = $deprecated && `Deprecated. ${$deprecated === true ? "" : $deprecated}`.trim();
    return {
      $type,
      $value: isInside ? `{${standardPath(theme, target!)}}` : valueOf(text),
      $description: [$description, notice].filter(Boolean).join("\n") || undefined,
      $extensions: {
        "com.figma.scopes": scopes,
        ...($type === "string" && { "com.figma.type": "string" }),
        ...(token.variable && { "com.figma.codeSyntax": { WEB: `var(${token.variable})` } }),
        ...(aliasData && { "com.figma.aliasData": aliasData }),
      },
    };
  }

  const files = new Map<string, string>();
  for (const { collection, names, entries } of modes) {
    const file = tokenFile(
      theme,
      new Map(entries.map(([token, entry]) => [token, variableOf(token, entry)])),
      false,
    );
    const folder = collections.length > 1 ? `${nameOf(collection)}/` : "";
    const $extensions = { "com.figma.modeName": names.join(" ") || "default", ...file.$extensions };
    addFile(files, `${folder}${names.join("+") || "default"}.tokens.json`, { ...file, $extensions });
  }
  return files;
}

/** A file for each mode of each collection, as Figma exports and imports its variables. */
export const figmaFormat: Format = { write, isGenerated: (text) => isTokenFile(text, true) };
