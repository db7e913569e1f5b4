import type { FunctionComponent, NamedExoticComponent } from "react";
import type { GroupWithBase, Opaque, OwnKey } from "../tree/pathTypes";

type Fixed = boolean | null | undefined | Opaque;

/** The tokens with a `var()` for each string and number. */
export type TokenVariables<Node> = Node extends GroupWithBase | Fixed
  ? Node
  : Node extends string | number
    ? string
    : { [Key in keyof Node]: TokenVariables<Node[Key]> };

/** The tokens in some mode: a literal may have become any other string or number. */
export type TokenValues<Node> = Node extends GroupWithBase | Fixed
  ? Node
  : Node extends string
    ? string
    : Node extends number
      ? number
      : { [Key in keyof Node]: TokenValues<Node[Key]> };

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

/** What `defineTheme` returns. */
export interface DefinedTheme<Tokens = object, Mode extends string = string> {
  /** The tokens as `var()` references, for `generateHelpers` or `ThemeProvider`. */
  readonly theme: {
    [Key in keyof Tokens]: Key extends "breakpoints" | "screens" ? Tokens[Key] : TokenVariables<Tokens[Key]>;
  };
  /** The plain values in some modes, with aliases resolved. */
  raw(modes?: ModeList<Mode>): TokenValues<Tokens>;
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
}
