import { toLength } from "../../css/lengths";
import { rangeQuery, widthInPixels } from "../../css/mediaQueries";
import { isGroup } from "../../data/groups";
import { warnOnce } from "../../messages/warn";
import { watchMisuse } from "../../mistakes/misuse";
import { flatten } from "../../styles/flatten";
import { themeOnly } from "../../styles/themeOnly";
import { toInterpolation } from "../../styles/toInterpolation";
import { noteRead } from "../tokens/tokenReads";
import type { ThemeProps, Token } from "../tokens/tokenTypes";
import { parseWord, type WordStyles } from "./declarations";
import { findToken, type Parser } from "./scales";
import { describeUnknownWord } from "./unknownWord";
import { STATES } from "./vocabulary";

interface Word {
  text: string;
  states: string[];
  breakpoints: string[];
  styles: WordStyles;
}

interface Rule {
  width: number;
  stateRank: number;
  pieces: unknown[];
}

const states: readonly string[] = STATES;

function splitWord(parser: Parser, text: string): Word {
  const prefixes = text.split(":");
  const styles = parseWord(parser, prefixes.pop()!);
  return {
    text,
    styles,
    states: prefixes.filter((prefix) => states.includes(prefix)),
    breakpoints: prefixes.filter((prefix) => !states.includes(prefix)),
  };
}

function toRules(parser: Parser, word: Word, theme: unknown): Rule[] {
  const widths = word.breakpoints.map((name) => findToken(parser, "breakpoints", name, theme));
  const styles = word.styles(theme);
  if (styles === undefined || widths.includes(undefined)) {
    if (process.env.NODE_ENV !== "production") {
      const describe = (): string =>
        describeUnknownWord(parser, word.text, theme, widths.includes(undefined));
      noteRead(() => ({ hasOwnTheme: !!parser.theme, problem: describe() }));
      warnOnce(parser, word.text, describe);
    }
    return [];
  }
  const blocks = widths.map((width) => rangeQuery(toLength(width)));
  if (word.states.length) blocks.push(`&:${word.states.join(":")}`);
  return [
    {
      width: Math.max(-1, ...widths.map((width) => widthInPixels(width) || 0)),
      stateRank: Math.max(-1, ...word.states.map((state) => states.indexOf(state))),
      pieces: [blocks.map((block) => `${block} {`).join(""), styles, "}".repeat(blocks.length)],
    },
  ];
}

function render(parser: Parser, words: Word[], theme: unknown): string | unknown[] {
  const pieces = words
    .flatMap((word) => toRules(parser, word, theme))
    .sort((a, b) => a.width - b.width || a.stateRank - b.stateRank)
    .flatMap((rule) => rule.pieces);
  return toInterpolation(flatten(pieces, {}, () => false));
}

/** Splits the words now, and works out their CSS once per theme. */
export function parseWords(parser: Parser, text: string | undefined): Token<unknown> {
  const words = ((text || "").match(/\S+/g) ?? []).map((word) => splitWord(parser, word));
  const byTheme = new WeakMap<object, unknown>();
  const token = themeOnly(({ theme }: ThemeProps) => {
    const key = isGroup(theme) ? theme : byTheme;
    if (!byTheme.has(key)) byTheme.set(key, render(parser, words, theme));
    return byTheme.get(key);
  });
  if (process.env.NODE_ENV !== "production")
    watchMisuse(token, `the result of ${parser.helperName}`, "styles");
  return token;
}
