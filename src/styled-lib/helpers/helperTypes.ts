import type { Interpolation } from "styled-components";
import type { Entry } from "../../styles/entryTypes";
import type { OwnKey, ScalarsByPath } from "../../theme/tree/pathTypes";
import type { Defaults } from "../syntax/options";
import type { METHODS_WITH_AMOUNT } from "../values/colorMethods";

/** An interpolation. The helpers read whichever props a component has. */
export type Reader<Value> = (props: object) => Value;

type Text = Reader<string | undefined>;

/** An expression such as `"count > 8"`, or a function of the props. */
export type Condition =
  string | ((props: { readonly [prop: string]: unknown }) => unknown) | CallableFunction;

type Tag<Result, Inner = string | number> = (strings: TemplateStringsArray, ...values: Inner[]) => Result;

export type PropHelper = ((path: string) => Text) & Tag<Text>;
export type UnitHelper = ((source: Source, unit?: string) => Text) & Tag<Text, Source>;
export type MatchHelper = ((condition: Condition) => Reader<boolean>) & Tag<Reader<boolean>>;
export type LogicHelper = ((...conditions: Condition[]) => Reader<boolean>) & Tag<Reader<boolean>>;
/** The type of `cond`. */
export type CondHelper = (branches: {
  if: Condition;
  then?: Entry;
  else?: Entry;
}) => Reader<Interpolation<object>>;
export type IsHelper = Record<
  "set" | "nset" | "color",
  ((path: string) => Reader<boolean>) & Tag<Reader<boolean>>
> &
  Record<"in" | "nin" | "eq" | "ne", (path: string, value: unknown) => Reader<boolean>> &
  Record<"lt" | "lte" | "gt" | "gte", (path: string, value: number | string) => Reader<boolean>>;

type Source = Exclude<Condition, string> | string | number;

/** An option as given, or its default. */
type Option<Options, Name extends keyof Defaults, Key extends keyof Defaults[Name]> = Options extends {
  [Section in Name]: { [Each in Key]: infer Given };
}
  ? Given
  : Defaults[Name][Key];

type Listed<Options, Name extends "VARIANT" | "SIZE" | "DEPTH"> =
  Option<Options, Name, "options"> extends readonly (infer Item extends string)[] ? Item : never;

type Section<Theme, Options, Name extends "VARIANT" | "DEPTH"> = Theme[Option<Options, Name, "themeKey"> &
  keyof Theme];
type Operator<Options, Name extends "unit" | "size"> = Option<Options, "OPERATORS", Name> & string;

type ThemePath<Theme> = keyof ScalarsByPath<Theme> & string;

/** An array is read whole, as a font stack is. */
type ListPath<Path> = Path extends `${infer List}.${number}` ? List : never;
type GetPath<Theme> = ThemePath<Theme> | ListPath<ThemePath<Theme>>;

/** The expressions that reach a path through one size. */
type AroundSize<Path, Size extends string, Mark extends string> = Size extends unknown
  ? Path extends `${infer Before}.${Size}.${infer After}`
    ? `${Before}${Mark}${After}` | (After extends `${string}.${string}` ? never : `${Before}.${After}`)
    : Path extends `${infer Group}.${Size}`
      ? Group extends `${string}.${string}`
        ? never
        : Group
      : never
  : never;

type SizePath<Theme, Options> = AroundSize<
  ThemePath<Theme>,
  Listed<Options, "SIZE">,
  Operator<Options, "size">
>;

/** The text itself where it is a path with a unit, or else the paths, for the compiler to list. */
type WithUnit<Given, Path, Mark extends string> = Given extends `${infer Bare}${Mark}${string}`
  ? Bare extends Path
    ? Given
    : Path
  : Path;

/**
 * The type of `get` and `size`. A call takes one of the theme's paths, with or without a unit. A tagged
 * template takes any text.
 */
export interface PathHelper<Path, Mark extends string> {
  <Given extends string>(path: WithUnit<Given, Path, Mark>): Text;
  (strings: TemplateStringsArray, ...values: (string | number)[]): Text;
}

type ColorName<Colors> = `${OwnKey<Colors> & (string | number)}`;
type ShadeName<Colors> = Colors[keyof Colors] extends infer Color
  ? Color extends object
    ? ColorName<Color>
    : never
  : never;
type ColorArguments<Colors> = [
  color?: ColorName<Colors> | ThemePath<Colors> | null,
  shade?: ShadeName<Colors> | null,
];
type ColorMethod<Colors, Value> = ((...color: ColorArguments<Colors>) => Reader<Value | undefined>) &
  Tag<Reader<Value | undefined>>;

/** The active colour, its shades, and polished's methods on them. */
export type VariantHelper<Colors, Shade extends string> = { [Name in Shade]: Text } & {
  [Name in keyof typeof METHODS_WITH_AMOUNT]: ((
    amount: number | string,
    ...color: ColorArguments<Colors>
  ) => Text) &
    Tag<Text>;
} & { [Name in "complement" | "grayscale" | "invert"]: ColorMethod<Colors, string> } & {
  get: ((...color: [...ColorArguments<Colors>, force?: boolean]) => Text) & Tag<Text>;
  getLuminance: ColorMethod<Colors, number>;
};

/** The active depth, and each one by name. */
export type DepthHelper<Depths, Name extends string> = {
  [Each in Name | "main" | "active"]: Reader<Interpolation<object>>;
} & {
  get: ((name?: OwnKey<Depths> | ThemePath<Depths>) => Reader<Interpolation<object>>) &
    Tag<Reader<Interpolation<object>>>;
};

/** The type of `uiProps`, which picks out the props that the helpers read. */
export interface UiPropsHelper {
  (keys: readonly string[]): <Props extends object>(props: Props) => Partial<Props>;
  <Props extends object>(props: Props, keys?: readonly string[]): Partial<Props>;
}

/** The helpers of a library, without its mixins. */
export interface StyledLibHelpers<Theme, Options> {
  theme: Theme;
  get: PathHelper<GetPath<Theme>, Operator<Options, "unit">>;
  size: PathHelper<SizePath<Theme, Options>, Operator<Options, "unit">>;
  variant: VariantHelper<
    Section<Theme, Options, "VARIANT">,
    Listed<Options, "VARIANT"> | (Option<Options, "VARIANT", "mainKey"> & string)
  >;
  depth: DepthHelper<Section<Theme, Options, "DEPTH">, Listed<Options, "DEPTH">>;
  scale: ((source: Source, factor: number) => Text) & ((expression: string) => Text) & Tag<Text, Source>;
  prop: PropHelper;
  p: PropHelper;
  unit: UnitHelper;
  match: MatchHelper;
  is: IsHelper;
  or: LogicHelper;
  and: LogicHelper;
  cond: CondHelper;
  uiProps: UiPropsHelper;
  sizer: (size: Listed<Options, "SIZE">, change: number) => Listed<Options, "SIZE">;
  active: (
    props: object,
    types?: readonly ("variant" | "size" | "depth")[],
  ) => {
    variant: ColorName<Section<Theme, Options, "VARIANT">> | null;
    size: Listed<Options, "SIZE"> | null;
    depth: Listed<Options, "DEPTH"> | null;
  };
}
