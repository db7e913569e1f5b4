import { mixInBrowser } from "../../css/color/inBrowser";
import { negate, toLength } from "../../css/lengths";
import { member } from "../../data/groups";
import type { TokenKind } from "../tree/groupNames";
import { findToken, type Parser } from "./scales";
import { ABBREVIATED_WORDS, KEYWORD_WORDS, NAMED_COLORS, TOKEN_WORDS } from "./vocabulary";

/** A word's styles in a theme, or `undefined` where the word means nothing there. */
export type WordStyles = (theme: unknown) => unknown;

function colorValue(parser: Parser, ending: string, theme: unknown): unknown {
  const named = (name: string): unknown =>
    findToken(parser, "color", name, theme) ?? member(NAMED_COLORS, name);
  const exact = named(ending);
  const [, name, opacity] = /^(.+)\/(\d*\.?\d+)$/.exec(ending) ?? [];
  if (exact !== undefined || !name || Number(opacity) > 100) return exact;
  const color = named(name);
  return typeof color === "string" ? mixInBrowser(Number(opacity) / 100, color, "transparent") : undefined;
}

function tokenValue(parser: Parser, kind: TokenKind, ending: string, theme: unknown): unknown {
  if (kind === "color") return colorValue(parser, ending, theme);
  const token = findToken(parser, kind, ending, theme);
  if (kind !== "spacing" && kind !== "radius" && kind !== "fontSize") return token;
  if (token !== undefined) return toLength(token);
  return ending === "0" && kind !== "fontSize" ? ending : undefined;
}

function keywordDeclaration(start: string, ending: string): string | undefined {
  if (Object.hasOwn(ABBREVIATED_WORDS, start)) {
    const [property, keywords] = ABBREVIATED_WORDS[start as keyof typeof ABBREVIATED_WORDS];
    const keyword = member(keywords, ending) as string | undefined;
    return keyword && `${property}: ${keyword};`;
  }
  if (!Object.hasOwn(KEYWORD_WORDS, start)) return undefined;
  const [property, keywords] = KEYWORD_WORDS[start as keyof typeof KEYWORD_WORDS];
  return keywords.some((keyword) => keyword === ending) ? `${property}: ${ending};` : undefined;
}

/** Parses a word that has no prefix. */
export function parseWord(parser: Parser, word: string): WordStyles {
  const custom = member(parser.utilities, word);
  if (custom !== undefined) return () => [custom, ";"];

  const [, minus, start = "", ending = ""] = /^(-?)([a-z]+)-(.+)$/.exec(word) ?? [];
  const isMargin = start[0] === "m";
  if (minus && !isMargin) return () => undefined;
  if (!Object.hasOwn(TOKEN_WORDS, start)) return () => keywordDeclaration(start, ending);

  const [kind, ...properties] = TOKEN_WORDS[start as keyof typeof TOKEN_WORDS];
  return (theme) => {
    const found =
      tokenValue(parser, kind, ending, theme) ?? (isMargin && ending === "auto" ? ending : undefined);
    if (found === undefined) return undefined;
    const text = `${found as string | number}`;
    return properties.map((property) => `${property}: ${minus ? negate(text) : text};`).join("");
  };
}
