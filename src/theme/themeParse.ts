import type { Interpolation } from "styled-components";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { isGroup, member } from "./tree/paths";
import type { Entry } from "./styles/entryTypes";
import type { Token } from "./tokens/tokenTypes";
import { parseWords } from "./utilities/parseWords";
import type { Parser } from "./utilities/scales";
import { GROUP_NAMES } from "./tree/groupNames";
import type { CheckedWords, GroupName, ThemeEndings } from "./utilities/wordTypes";

const HELPER_NAME = "createThemeParse";
const CONTEXT_ONLY: Parser = { helperName: "themeParse" };

/** A parser whose words the compiler checks against a theme. */
export interface ThemeParser<Theme, Renames = object, Custom = never> {
  <Text extends string>(
    words: CheckedWords<Text, ThemeEndings<Theme, Renames>, Custom>,
  ): Token<Interpolation<object>>;
}

/**
 * Makes a `themeParse` that is typed by a theme and falls back to it.
 *
 * @example
 * const themeParse = createThemeParse({ color: { ink: "#111" } });
 * styled.p`${themeParse("fc-ink p-s")}`;
 * // color: #111; padding: 10px;
 */
export function createThemeParse<
  Theme extends object,
  const Renames extends { [Name in GroupName]?: keyof Theme } = object,
  Custom extends string = never,
>(
  theme: Theme,
  options?: {
    /** The theme's own name for a group: `{ color: "palette" }`. */
    groups?: Renames | undefined;
    /** Words to add or replace, each with its styles. */
    utilities?: Record<Custom, Entry> | undefined;
  },
): ThemeParser<Theme, Renames, Custom>;
export function createThemeParse(
  theme: object,
  options: Pick<Parser, "groups" | "utilities"> = {},
): (words: string) => Token<unknown> {
  if (!isGroup(theme)) fail(HELPER_NAME, `the theme must be an object, not ${quote(theme)}.`);
  const usualNames: string[] = Object.values(GROUP_NAMES).flat();
  for (const [usual, own] of Object.entries(options.groups ?? {})) {
    if (!usualNames.includes(usual))
      fail(HELPER_NAME, `groups has no ${quote(usual)}. ${oneOf(Object.keys(GROUP_NAMES))}`);
    if (own !== undefined && !isGroup(member(theme, own))) {
      fail(HELPER_NAME, `groups.${usual} names no group ${quote(own)}. ${oneOf(Object.keys(theme))}`);
    }
  }
  const parser = { ...options, helperName: "themeParse", theme };
  return (words) => parseWords(parser, words);
}

/**
 * Turns utility words into CSS, from the context theme alone.
 *
 * @example
 * styled.p`${themeParse("ta-c hover:fc-white")}`;
 * // text-align: center; &:hover { color: white; }
 */
export function themeParse(words: string): Token<Interpolation<object>> {
  return parseWords(CONTEXT_ONLY, words) as Token<Interpolation<object>>;
}
