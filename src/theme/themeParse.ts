import type { Interpolation } from "styled-components";
import { isGroup, member } from "../data/groups";
import { checkOptions } from "../messages/checkOptions";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import type { Entry } from "../styles/entryTypes";
import type { Token } from "./tokens/tokenTypes";
import { GROUP_NAMES } from "./tree/groupNames";
import { parseWords } from "./utilities/parseWords";
import type { Parser } from "./utilities/scales";
import type { CheckedWords, GroupName, ThemeEndings } from "./utilities/wordTypes";

const HELPER_NAME = "createThemeParse";
const CONTEXT_ONLY: Parser = { helperName: "themeParse" };

/** What `createThemeParse` returns: a `themeParse` whose words the compiler checks against a theme. */
export interface ThemeParser<Theme, Renames = object, Custom = never> {
  <Text extends string>(
    words: CheckedWords<Text, ThemeEndings<Theme, Renames>, Custom>,
  ): Token<Interpolation<object>>;
}

/**
 * Makes a `themeParse` for your own theme. The compiler checks its words against that theme, and it needs no
 * `ThemeProvider`.
 *
 * @example
 * ```tsx
 * import { createThemeParse, styled } from "styled-foundry";
 *
 * const themeParse = createThemeParse({ color: { ink: "#111" } });
 *
 * const Text = styled.p`
 *   ${themeParse("fc-ink p-s")}
 * `;
 *
 * export default () => <Text />; // color: #111; padding: 10px;
 * ```
 *
 * @see The manual: docs/utilities.md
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
  if (process.env.NODE_ENV !== "production") checkOptions(HELPER_NAME, options, ["groups", "utilities"]);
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
 * Turns utility words, such as `ta-c`, into CSS. It reads tokens only from the nearest `ThemeProvider`.
 *
 * @example
 * ```tsx
 * import { styled, themeParse } from "styled-foundry";
 *
 * // On hover, it also has color: white.
 * const Text = styled.p`
 *   ${themeParse("ta-c hover:fc-white")}
 * `;
 *
 * export default () => <Text />; // text-align: center;
 * ```
 *
 * @category only at run time
 * @see The manual: docs/utilities.md
 */
export function themeParse(words: string): Token<Interpolation<object>> {
  return parseWords(CONTEXT_ONLY, words) as Token<Interpolation<object>>;
}
