import type { FunctionComponent, NamedExoticComponent } from "react";
import type { Deprecations } from "../../data/deprecations";
import type { GroupWithBase, Opaque, OwnKey } from "../tree/pathTypes";

type Fixed = boolean | null | undefined | Opaque;

/** The tokens of a defined theme's `theme`, where each string and number has become a `var()`. */
export type TokenVariables<Node> = Node extends GroupWithBase | Fixed
  ? Node
  : Node extends string | number
    ? string
    : { [Key in keyof Node]: TokenVariables<Node[Key]> };

/**
 * What a defined theme's `raw` returns: the tokens' plain values in some mode. A literal type widens to
 * `string` or `number`, since a mode may change it.
 */
export type TokenValues<Node> = Node extends GroupWithBase | Fixed
  ? Node
  : Node extends string
    ? string
    : Node extends number
      ? number
      : { [Key in keyof Node]: TokenValues<Node[Key]> };

/** The tokens' own type, except that an alias has become a plain value. */
export type TokensAsGiven<Node> = Node extends GroupWithBase | Fixed
  ? Node
  : Node extends `${string}{${string}}${string}`
    ? string
    : Node extends string | number
      ? Node
      : { [Key in keyof Node]: TokensAsGiven<Node[Key]> };

/** What `raw` returns. Where every mode is a whole theme of the tokens' own type, no mode can leave that type. */
export type ValuesInModes<Tokens, Modes> = [keyof Modes] extends [never]
  ? TokenValues<Tokens>
  : Modes[keyof Modes] extends Tokens
    ? TokensAsGiven<Tokens>
    : TokenValues<Tokens>;

/** A mode: any part of the tokens. */
export type Overrides<Node> = Node extends GroupWithBase
  ? string | { [Key in OwnKey<Node>]?: string }
  : Node extends string | number
    ? string | number
    : Node extends boolean
      ? boolean
      : Node extends Fixed
        ? Node
        : Node extends readonly (infer Item)[]
          ? { readonly [index: number]: Overrides<Item> | undefined } & {
              [Key in Exclude<OwnKey<Node>, number>]?: Overrides<Node[Key & keyof Node]>;
            }
          : { [Key in keyof Node]?: Overrides<Node[Key]> };

/** `Given`, with `never` for each key that the tokens lack. It also catches a mode that is kept in a variable. */
export type OnlyKnown<Given, Node> = Given extends string | number | Fixed | readonly unknown[]
  ? unknown
  : Node extends readonly unknown[]
    ? unknown
    : {
        [Key in keyof Given]: `${Key & (string | number)}` extends `${keyof Node & (string | number)}`
          ? OnlyKnown<Given[Key], Node[Key & keyof Node]>
          : never;
      };

/** One mode, or several with spaces between them. */
export type ModeList<Name extends string> = Name | `${Name} ${Name}` | `${Name} ${Name} ${string}`;

/** Each axis's name, and its modes with the default first. */
export type AxisLists = Readonly<Record<string, readonly string[]>>;

/** A mode, or one of `Other`, for any of the axes. */
export type ModesByAxis<Axes extends AxisLists, Other = never> = keyof Axes extends never
  ? never
  : { readonly [Name in keyof Axes]?: Axes[Name][number] | Other | undefined };

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;

/** The `modes` option, with a message in place of each key that names a mode on no axis. */
export type CheckedModes<Modes, Tokens, Name> = {
  [Key in keyof Modes]: Words<`${Key & (string | number)}`> extends Name
    ? OnlyKnown<Modes[Key], Tokens>
    : string extends Key
      ? unknown
      : `${Exclude<Words<`${Key & (string | number)}`>, Name>} is on no axis`;
};

export interface ThemeOptions<DefaultMode = string, Axes = AxisLists, Mode extends string = string> {
  /** Groups of modes that vary on their own: `{ scheme: ["light", "dark"], brand: ["acme", "globex"] }`. */
  axes?: Axes | undefined;
  /** For a mode on an axis, the media query that it follows while nothing is chosen there. */
  media?: { readonly [Name in Mode]?: string | undefined } | undefined;
  /** Which modes are dark or light, beside those that have these names. With `false`, no mode sets `color-scheme`. */
  colorScheme?: { readonly [Name in Mode]?: "dark" | "light" | undefined } | false | undefined;
  /** With no axes, the name of the tokens as given. `"light"` by default. */
  defaultMode?: DefaultMode | undefined;
  /** The start of each variable's name. `"sf"` by default. */
  prefix?: string | undefined;
  /** Names the variable for a token's keys, in place of the prefix and the keys. */
  variableName?: ((keys: string[]) => string) | undefined;
  /** Where the variables are declared: `":root"` by default, or `":host"`. */
  selector?: string | undefined;
  /** The attribute that lists an element's modes. `"data-mode"` by default. */
  attribute?: string | undefined;
  /** Where the choice is saved. The prefix plus `-mode` by default. `null` saves nothing. */
  storageKey?: string | null | undefined;
  /** Whether a mode named `dark` follows the system. `true` by default. */
  followSystem?: boolean | undefined;
  /** The paths of tokens or groups that are no CSS values, such as a block of CSS or a name that code reads. They get no variables. */
  literal?: readonly string[] | undefined;
  /** For each retired token or group, the path that replaces it, or `true`. Its use warns in development. */
  deprecated?: Deprecations | undefined;
}

/** What `defineTheme` returns: the tokens as CSS variables, with their stylesheet and their modes. */
export interface DefinedTheme<
  Tokens = object,
  Mode extends string = string,
  Axes extends AxisLists = AxisLists,
  Values = TokenValues<Tokens>,
> {
  /** The tokens as `var()` references, for `generateHelpers` or `ThemeProvider`. */
  readonly theme: {
    [Key in keyof Tokens]: Key extends "breakpoints" | "screens" ? Tokens[Key] : TokenVariables<Tokens[Key]>;
  };
  /** The plain values in some modes, with aliases resolved. */
  raw(modes?: ModeList<Mode> | ModesByAxis<Axes>): Values;
  /** The values now in force at an element, or at the root. It needs a browser. */
  resolve(element?: Element): TokenValues<Tokens>;
  /** The stylesheet, as text. */
  readonly css: string;
  /** The stylesheet, as a component. */
  readonly GlobalStyle: NamedExoticComponent;
  /** An inline script that applies the saved mode before first paint. */
  readonly ModeScript: FunctionComponent<{ nonce?: string | undefined }>;
  /** The default first. */
  readonly modeNames: readonly Mode[];
  /** The `axes` option. It is empty for a theme that has none. */
  readonly axes: Axes;
}
