import type { GROUP_NAMES, TokenKind } from "../tree/groupNames";
import type { Scalar, GroupWithBase, OwnKey } from "../tree/pathTypes";
import type {
  ABBREVIATED_WORDS,
  DEFAULT_SCALES,
  GROUP_DEFAULTS,
  KEYWORD_WORDS,
  NAMED_COLORS,
  STATES,
  TOKEN_WORDS,
} from "./vocabulary";

export type GroupName = (typeof GROUP_NAMES)[TokenKind][number];

type FirstGroup<Theme, Names> = Names extends readonly [infer Name, ...infer Rest]
  ? Name extends keyof Theme
    ? Theme[Name] extends Scalar
      ? FirstGroup<Theme, Rest>
      : Theme[Name]
    : FirstGroup<Theme, Rest>
  : never;

type Or<Preferred, Fallback> = [Preferred] extends [never] ? Fallback : Preferred;

type OwnScale<Theme, Renames, Of extends TokenKind> = Or<
  Theme[Renames[(typeof GROUP_NAMES)[Of][number] & keyof Renames] & keyof Theme],
  FirstGroup<Theme, (typeof GROUP_NAMES)[Of]>
>;

type Scale<Theme, Renames, Of extends TokenKind> = Or<
  OwnScale<Theme, Renames, Of>,
  Of extends "radius"
    ? Or<OwnScale<Theme, Renames, "spacing">, (typeof DEFAULT_SCALES)["spacing"]>
    : (typeof DEFAULT_SCALES)[Of & keyof typeof DEFAULT_SCALES]
>;

type HasDefault<Group> = [keyof Group & (typeof GROUP_DEFAULTS)[number]] extends [never] ? false : true;

/** A group's paths, joined with hyphens. */
type Endings<Group, Depth extends unknown[] = [], Key = OwnKey<Group>> = Depth["length"] extends 8
  ? string
  : Key extends keyof Group & (string | number)
    ? Group[Key] extends GroupWithBase
      ? `${Key}` | `${Key}-${OwnKey<Group[Key]> & string}`
      : Group[Key] extends Scalar
        ? `${Key}`
        : | (HasDefault<Group[Key]> extends true ? `${Key}` : never)
          | `${Key}-${Endings<Group[Key], [...Depth, 0]>}`
    : never;

type BuiltInEnding<Of> = Of extends "color"
  ? keyof typeof NAMED_COLORS
  : Of extends "spacing" | "radius"
    ? "0"
    : never;

/** For each kind of token, the endings that a theme allows. It is worked out once per parser. */
export type ThemeEndings<Theme, Renames> = {
  [Of in TokenKind]: Endings<Scale<Theme, Renames, Of>> | BuiltInEnding<Of>;
};

type TokenStart = keyof typeof TOKEN_WORDS;
type MarginStart = Extract<TokenStart, `m${string}`>;

type KeywordWord =
  | {
      [Start in keyof typeof KEYWORD_WORDS]: `${Start}-${(typeof KEYWORD_WORDS)[Start][1][number]}`;
    }[keyof typeof KEYWORD_WORDS]
  | {
      [
        Start in keyof typeof ABBREVIATED_WORDS
      ]: `${Start}-${keyof (typeof ABBREVIATED_WORDS)[Start][1] & string}`;
    }[keyof typeof ABBREVIATED_WORDS]
  | `${MarginStart}-auto`;

type Known = Record<TokenKind, unknown>;

type IsEnding<Ending, Of extends TokenKind, Allowed extends Known> = Ending extends Allowed[Of]
  ? true
  : [Of, Ending] extends ["color", `${infer Color}/${number}`]
    ? Color extends Allowed[Of]
      ? true
      : false
    : false;

type IsWord<Word, Allowed extends Known, Custom> = Word extends `${infer Prefix}:${infer Rest}`
  ? Prefix extends (typeof STATES)[number] | Allowed["breakpoints"]
    ? IsWord<Rest, Allowed, Custom>
    : false
  : Word extends Custom | KeywordWord
    ? true
    : Word extends `-${infer Margin extends `${MarginStart}-${string}`}`
      ? IsWord<Margin, Allowed, never>
      : Word extends `${infer Start extends TokenStart}-${infer Ending}`
        ? IsEnding<Ending, (typeof TOKEN_WORDS)[Start][0], Allowed>
        : false;

type SplitOn<Text, Space extends string, Words = never> = Text extends `${infer Word}${Space}${infer Rest}`
  ? SplitOn<Rest, Space, Words | Word>
  : Words | Text;

type WordsIn<Text> = Exclude<SplitOn<SplitOn<SplitOn<SplitOn<Text, "\n">, " ">, "\t">, "\r">, "">;

type WrongWords<Word, Allowed extends Known, Custom> = Word extends string
  ? IsWord<Word, Allowed, Custom> extends true
    ? never
    : `Unknown word: ${Word}`
  : never;

/** The text itself where every word is known, or else a message that the compiler shows. */
export type CheckedWords<Text, Allowed extends Known, Custom> = string extends Text
  ? Text
  : Or<WrongWords<WordsIn<Text>, Allowed, Custom>, Text>;
