import type { NamedCase } from "./namedCases";
import { failsIn } from "./tokenPairings";
import type { TokenList, TokenRow } from "./tokenRows";
import { searchText, type TokenValue } from "./tokenValues";

export interface Query {
  /** The modes that the filter names. */
  modes: string[];
  /** The other words, in lower case. */
  words: string[];
}

export interface Search {
  query: Query;
  matches: TokenRow[];
}

/** The words that only a value or an alias could still match. */
function wordsLeft(row: TokenRow, { modes, words }: Query): string[] {
  const { path, call, variable, description, deprecation, pairings } = row;
  const text = [path, call, variable, description, deprecation].join(" ").toLowerCase();
  const isFailure = (word: string): boolean =>
    /^fail(s|ing)?$/.test(word) && pairings.some((pairing) => failsIn(pairing, modes));
  return words.filter((word) => !text.includes(word) && !isFailure(word));
}

/** A row's values in the modes of a query. Where a word matches only some of them, the rest are left out. */
export function matchingValues(row: TokenRow, query: Query): NamedCase<TokenValue>[] {
  const words = wordsLeft(row, query);
  const values = row.values().valuesIn(query.modes);
  return values.filter(({ item }) => words.every((word) => searchText(item).includes(word)));
}

function isMatch(row: TokenRow, query: Query): boolean {
  const words = wordsLeft(row, query);
  // Most rows are decided without folding their cases.
  if (!words.every((word) => row.values().text.includes(word))) return false;
  return !words.length || matchingValues(row, query).length > 0;
}

/** Every token has a value in every mode, so those that a named mode changes come before the rest. */
function relevance(row: TokenRow, { modes, words }: Query): number {
  const path = row.path.toLowerCase();
  const inPath = [...words, ...modes].filter((word) => path.includes(word.toLowerCase())).length;
  const isChanged = modes.some((mode) => row.values().changedBy.has(mode));
  return inPath * 2 + Number(isChanged);
}

function run({ rows, modeNames }: TokenList, typed: string[]): Search {
  const modes = modeNames.filter((mode) => typed.includes(mode.toLowerCase()));
  const query = { modes, words: typed.filter((word) => !modes.some((mode) => mode.toLowerCase() === word)) };
  const ranked = rows
    .filter((row) => isMatch(row, query))
    .map((row) => ({ row, rank: relevance(row, query) }));
  return { query, matches: ranked.sort((a, b) => b.rank - a.rank).map(({ row }) => row) };
}

/** The rows that have every word of a filter, the best first. A mode's name chooses that mode. */
export function searchTokens(list: TokenList, filter: string): Search {
  // A variable or an alias is often pasted with what is written around it.
  const bare = filter
    .toLowerCase()
    .replace(/var\((--[^\s,)]+)(?:[^()]|\([^()]*\))*\)?|\{([^{}\s]+)\}/g, "$1$2 ");
  const typed: string[] = bare.match(/\S+/g) ?? [];
  const found = run(list, typed);
  const last = typed.at(-1);
  if (found.matches.length || !last) return found;
  // Otherwise the table would be empty until a mode's last letter is typed.
  const completed = list.modeNames.map((mode) => mode.toLowerCase()).find((mode) => mode.startsWith(last));
  return completed ? run(list, [...typed.slice(0, -1), completed]) : found;
}
