import { addTo } from "../../../data/listMaps";
import { digestOf, EXTENSION_FORMAT, type OwnExtension } from "../../../files/ownExtension";
import type { Report } from "../../../files/problems";
import { isGroupWithBase } from "../../../theme/model/mapTokens";
import type { Assignment, IndexNode, ThemeToken } from "../../../theme/model/tokenModel";
import { appliedKeys } from "../../../theme/modes/settings";
import { collectionsOf, entriesWith, isDarkIn, type Collection, type Entry } from "../source/collections";
import { plainTokens, type Format, type SourceTheme } from "../source/sourceTheme";
import { STANDARD_TYPES, type StandardType } from "../source/standardValue";
import {
  addFile,
  describe,
  isTokenFile,
  standardPath,
  tokenFile,
  withExtension,
  type FileNode,
} from "../source/tokenFile";
import { standardTypes } from "../source/tokenTypes";

type Entries = Map<ThemeToken, Entry>;

const BASE_FILE = "base.tokens.json";

/** A value as the theme has it. An alias of shades names their base, since they come back as a plain group. */
function ownText({ value, segments }: Assignment): string | number | boolean {
  const texts = segments?.map((each) =>
    typeof each === "string" ? each : `${each.isNegated ? "-" : ""}{${each.target.path}}${each.unit}`,
  );
  return texts?.join("") ?? (value as string | number | boolean);
}

/** Whether the importer makes just this text of the standard's value. */
function comesBack(text: unknown, type: StandardType): boolean {
  const pattern =
    type === "color" ? /^#[\da-f]{6}$/ : /^(0|-?[1-9]\d{0,5}|-?(0|[1-9]\d?)\.\d{0,2}[1-9])(px|rem|ms)$/;
  return typeof text === "string" && pattern.test(text);
}

function tokenOf(
  theme: SourceTheme,
  { assignment, target, text }: Entry,
  $type: StandardType | undefined,
): FileNode {
  const value = ownText(assignment);
  if (!$type) return { value };
  if (target) return { $type, $value: `{${standardPath(theme, target)}}` };
  const $value = STANDARD_TYPES[$type](text);
  return withExtension({ $type, $value }, comesBack(value, $type) ? {} : { value, digest: digestOf($value) });
}

/** What one context sets: what its own keys do, and what is worked out from that. */
function entriesOf(
  theme: SourceTheme,
  { axes, tokens }: Collection,
  names: string[],
  base: Entries,
): Entries {
  const { model, settings } = theme;
  const isOwn = (key: string): boolean =>
    key
      .trim()
      .split(/\s+/)
      .every((mode) => axes.some(({ modes }) => modes.includes(mode)));
  const keys = appliedKeys(settings, names).filter(isOwn);
  const entryOf = entriesWith(theme, keys, isDarkIn(theme, names));
  const differs = (token: ThemeToken, { target, text }: Entry): boolean =>
    keys.some((key) => model.modes.get(key)!.has(token)) || (!target && text !== base.get(token)!.text);
  return new Map(
    tokens.map((token) => [token, entryOf(token)] as const).filter(([token, entry]) => differs(token, entry)),
  );
}

function ownOptions({ settings, options }: SourceTheme): OwnExtension["options"] {
  const texts = <Value>(given: object | false | undefined): Record<string, Value> | undefined =>
    given
      ? (Object.fromEntries(
          Object.entries(given).flatMap(([mode, text]) => (text ? [[mode, String(text)]] : [])),
        ) as Record<string, Value>)
      : undefined;
  const defaultMode = settings.axes.length ? undefined : settings.modeNames[0];
  return {
    defaultMode,
    media: texts(options.media),
    colorScheme: texts(options.colorScheme),
    prefix: options.prefix,
  };
}

function noteShades(node: IndexNode, report: Report): void {
  if (isGroupWithBase(node.value))
    report.notes.add("shades become a plain group, whose own colour is its base", node.token);
  else node.children?.forEach((child) => noteShades(child, report));
}

function write(theme: SourceTheme, report: Report): Map<string, string> {
  const tokens = plainTokens(theme, report);
  const entryOf = entriesWith(theme, [], isDarkIn(theme, []));
  const base: Entries = new Map(tokens.map((token) => [token, entryOf(token)]));
  const collections = collectionsOf(theme, tokens, false).map((collection) => ({
    names: collection.axes.map(({ name }) => name),
    contexts: collection.contexts.map(
      (names) => [names.join("+"), entriesOf(theme, collection, names, base)] as const,
    ),
  }));

  const everywhere = new Map<ThemeToken, Entry[]>();
  for (const entries of [base, ...collections.flatMap(({ contexts }) => contexts.map(([, each]) => each))])
    entries.forEach((entry, token) => addTo(everywhere, token, entry));
  const types = standardTypes(theme, everywhere);
  for (const token of tokens.filter((each) => !types.has(each)))
    report.notes.add(
      "a token that no type of the standard fits is kept in $extensions, where only the import command sees it",
      token,
    );
  noteShades(theme.model.root, report);

  const files = new Map<string, string>();
  function sourceOf(name: string, entries: Entries): object[] {
    // A later token replaces an earlier one whole, so each has its description.
    const written = [...entries].map(
      ([token, entry]) =>
        [token, { ...describe(theme, token), ...tokenOf(theme, entry, types.get(token)) }] as const,
    );
    if (entries.size || name === BASE_FILE)
      addFile(files, name, tokenFile(theme, new Map(written), name === BASE_FILE));
    return files.has(name) ? [{ $ref: name }] : [];
  }

  const sources = sourceOf(BASE_FILE, base);
  const modifiers = collections.flatMap(({ names, contexts }) => {
    const name = names.join("+");
    const lists = contexts.map(
      ([context, entries]) => [context, sourceOf(`${name}/${context}.tokens.json`, entries)] as const,
    );
    // The standard wants a choice. With one mode, what that sets always applies.
    if (lists.length === 1) sources.push(...lists[0]![1]);
    const modifier = withExtension(
      { default: lists[0]![0], contexts: Object.fromEntries(lists) },
      names.length > 1 ? { axes: names } : {},
    );
    return lists.length === 1 ? [] : [[name, modifier] as const];
  });
  addFile(files, "tokens.resolver.json", {
    version: "2025.10",
    sets: { base: withExtension({ sources }, { format: EXTENSION_FORMAT, options: ownOptions(theme) }) },
    ...(modifiers.length && { modifiers: Object.fromEntries(modifiers) }),
    resolutionOrder: [
      { $ref: "#/sets/base" },
      ...modifiers.map(([name]) => ({ $ref: `#/modifiers/${name}` })),
    ],
  });
  return files;
}

/** Token files and a resolver, to the DTCG's 2025.10 standard. */
export const dtcgFormat: Format = { write, isGenerated: (text) => isTokenFile(text, false) };
