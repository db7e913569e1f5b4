import { didYouMean } from "../../messages/didYouMean";
import { oneOf, quote } from "../../messages/quote";
import type { TokenKind } from "../tree/groupNames";
import { tokenPaths } from "../tree/paths";
import { scalesFor, type Parser } from "./scales";
import { ABBREVIATED_WORDS, KEYWORD_WORDS, STATES, TOKEN_WORDS } from "./vocabulary";

function endings(parser: Parser, kind: TokenKind, theme: unknown): string[] {
  return scalesFor(parser, kind, theme).flatMap((scale) => [...tokenPaths(scale, "-")]);
}

function* knownWords(parser: Parser, theme: unknown): Generator<string> {
  yield* Object.keys(parser.utilities ?? {});
  for (const [start, [kind]] of Object.entries(TOKEN_WORDS)) {
    for (const ending of endings(parser, kind, theme)) yield `${start}-${ending}`;
  }
  for (const [start, [, keywords]] of Object.entries({ ...ABBREVIATED_WORDS, ...KEYWORD_WORDS })) {
    const names: readonly string[] = Array.isArray(keywords) ? keywords : Object.keys(keywords);
    for (const ending of names) yield `${start}-${ending}`;
  }
}

function hintFor(parser: Parser, word: string, theme: unknown, hasBadPrefix: boolean): string {
  const bare = word.split(":").pop()!;
  const readsTheme = hasBadPrefix || Object.hasOwn(TOKEN_WORDS, /[a-z]+/.exec(bare)?.[0] ?? "");
  const hasNoTheme = !parser.theme && !Object.keys(theme ?? {}).length;
  const missingTheme =
    readsTheme && hasNoTheme ? " There is no theme: add a ThemeProvider, or use createThemeParse." : "";
  if (!hasBadPrefix) return missingTheme || didYouMean(bare, knownWords(parser, theme));
  return ` Its prefix is unknown. ${oneOf([...STATES, ...new Set(endings(parser, "breakpoints", theme))])}${missingTheme}`;
}

export function describeUnknownWord(
  parser: Parser,
  word: string,
  theme: unknown,
  hasBadPrefix: boolean,
): string {
  return `${parser.helperName}: the word ${quote(word)} is skipped.${hintFor(parser, word, theme, hasBadPrefix)}`;
}
