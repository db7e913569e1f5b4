import type { Interpolation } from "styled-components";
import type { Deprecations } from "../../data/deprecations";
import type { Entry } from "../../styles/entryTypes";
import type { ThemeProps } from "../../theme/tokens/tokenTypes";
import type { OwnKey } from "../../theme/tree/pathTypes";
import type { IsBoolean, PropValue } from "./propTypes";

// `& unknown` leaves a type without its name, so that a library's declarations spell it out and need no export.

/** An interface never matches a record, so a map is also checked key by key. */
type KeyByKey<Map, Value> = object & { [Symbol.iterator]?: never } & { [Key in keyof Map]: Value };

/**
 * The constraint for a map of entries. The record types the functions that are written in place.
 * `Map` is unknown while the compiler has yet to infer a map that holds such functions.
 */
export type EntryMap<Map> = unknown extends Map
  ? Record<string, Entry>
  : Record<string, Entry> | KeyByKey<Map, Entry>;

/** The same constraint for definitions: variant name to value to styles. */
export type VariantDefinitions<Definitions, Styles = Entry> = unknown extends Definitions
  ? Record<string, Record<string, Styles> | object>
  : | Record<string, Record<string, Styles>>
    | (KeyByKey<Definitions, unknown> & {
        [Name in keyof Definitions]: Record<string, Styles> | KeyByKey<Definitions[Name], Styles>;
      });

/**
 * Variant name to the union of its values. While the compiler has yet to infer definitions that
 * hold functions, it checks the options against the bare constraint, which must then allow any value.
 */
export type ValuesOf<Definitions> = {
  [Name in keyof Definitions]: string extends Name ? unknown : PropValue<keyof Definitions[Name]>;
} & unknown;

type OptionalName<Values, Defaulted> = {
  [Name in keyof Values]: Name extends Defaulted ? Name : IsBoolean<Values[Name]> extends true ? Name : never;
}[keyof Values];

/** `null` switches an optional variant off. A boolean has `false` for that. */
type Off<Value> = [Value] extends [boolean] ? never : null;

/**
 * The type of a responsive prop: one value, or an object with a value per breakpoint. Each holds from its
 * width up to the next one given.
 */
export type Responsive<Value, Breakpoint> =
  Value | { readonly [Name in "base" | (Breakpoint & PropertyKey)]?: Value | undefined };

/** A prop's values without its responsive form. */
export type Plain<Value> = Exclude<Value, object>;

type BareValue<Value> = Exclude<Value, object | null | undefined>;

type Accepted<Value, Breakpoint> = [Breakpoint] extends [never] ? Value : Responsive<Value, Breakpoint>;

/** The names in a `responsive` option, and those in a `containers` option with their `@`. */
export type BreakpointOf<Widths, Containers> =
  | (Widths extends unknown ? OwnKey<Widths> : never)
  | (Containers extends unknown ? `@${OwnKey<Containers> & (string | number)}` : never) extends infer Name
  ? Name
  : never;

/** The variants that need no value: those with a default, or all of them. */
export type Unrequired<Values, Defaulted, Optional> = [Optional] extends [true] ? keyof Values : Defaulted;

/**
 * A mixin's props, worked out from its variants' values, their defaults and its breakpoints.
 *
 * The condition keeps its name while the values are generic, because the compiler spells that case out
 * wrongly.
 */
export type VariantProps<Values, Defaulted, Breakpoint> = [Values] extends [unknown]
  ? Flat<
      {
        [Name in Exclude<keyof Values, OptionalName<Values, Defaulted>>]: Accepted<Values[Name], Breakpoint>;
      } & {
        [Name in OptionalName<Values, Defaulted>]?:
          Accepted<Values[Name] | Off<Values[Name]>, Breakpoint> | undefined;
      }
    >
  : never;

/** A parent's values, joined by those that an extension adds. */
type Extended<Props, Added> = {
  [Name in keyof Props | keyof Added]: BareValue<Props[Name & keyof Props]> | Added[Name & keyof Added];
};

type OptionalKey<Props> = {
  [Name in keyof Props]-?: undefined extends Props[Name] ? Name : never;
}[keyof Props];

type Conditions<Values> = { [Name in keyof Values]?: Values[Name] | null | readonly (Values[Name] | null)[] };

export interface VariantOptions<
  Values,
  Defaulted extends PropertyKey,
  Widths,
  Containers,
  Optional,
  Styles = Entry,
> {
  /** Styles for every combination. They come first. */
  base?: Styles;
  /** A default makes a variant optional. `null` is "none". */
  defaultVariants?: {
    [Name in Defaulted]: Name extends keyof Values
      ? Values[Name] | null
      : `Unknown variant: ${Name & string}`;
  } & NoInfer<{
    [Name in keyof Values]?: Values[Name] | null;
  }>;
  /** Styles for where several variants meet. They come last. */
  compoundVariants?: readonly NoInfer<Conditions<Values> & { css: Styles }>[];
  /** Breakpoint names to widths. With it, a prop also takes an object: `{ base: "sm", md: "lg" }`. */
  responsive?: Widths;
  /** Names to widths of the nearest `withContainer`. With it, a prop also takes `{ base: "sm", "@wide": "lg" }`. */
  containers?: Containers;
  /** Makes every variant that has no default optional, with no style. */
  optional?: Optional;
  /** Retired values, as in `{ "look.ghost": "look.quiet" }`. `true` says that nothing replaces one. Its use warns in development. */
  deprecated?: Deprecations | undefined;
}

/** The members, such as `variantKeys`, by which a mixin and its components describe their variants. */
export interface VariantStatics<Props> {
  /** In the types only. Read it through `Variants`. */
  readonly "~variants"?: Props;
  /** The variants' names, in the order of definition. */
  readonly variantKeys: readonly (keyof Props)[];
  /** Each variant's values, as its prop spells them. */
  readonly variantMap: { readonly [Name in keyof Props]-?: readonly BareValue<Props[Name]>[] };
  readonly defaultVariants: { readonly [Name in keyof Props]?: Plain<Props[Name]> };
  /** Splits props into `[variantProps, rest]`. */
  readonly splitVariantProps: <Given extends object>(
    props: Given,
  ) => [Pick<Given, keyof Props & keyof Given>, Omit<Given, keyof Props>];
}

/** What `componentVariants` returns: a function that gives a component's styles for its variant props. */
export interface Mixin<Props, Breakpoint = never> extends VariantStatics<Props> {
  (props: ThemeProps & Props): Interpolation<object>;
  /** A new mixin with more variants and values. Its styles for an existing value come after this one's. */
  extend<
    Definitions extends VariantDefinitions<Definitions>,
    Defaulted extends PropertyKey = never,
    Widths extends object = never,
    Containers extends object = never,
    Optional extends boolean = false,
  >(
    variants: Definitions,
    options?: VariantOptions<Extended<Props, ValuesOf<Definitions>>, Defaulted, Widths, Containers, Optional>,
  ): Mixin<
    VariantProps<
      Extended<Props, ValuesOf<Definitions>>,
      NoInfer<Unrequired<Props & Definitions, Defaulted, Optional>> | OptionalKey<Props>,
      Breakpoint | BreakpointOf<Widths, Containers>
    >,
    Breakpoint | BreakpointOf<Widths, Containers>
  >;
}

/**
 * The variant props of a mixin, of a component made from one, or of a family's root, as in
 * `Variants<typeof button>`.
 *
 * @see The manual: docs/variants.md
 */
export type Variants<Source> = Source extends { readonly "~variants"?: infer Props }
  ? Props
  : Source extends { extend: { readonly "~variants"?: infer Props } }
    ? Props
    : never;

/** An intersection as one object, which is how an editor then shows it. */
type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};
