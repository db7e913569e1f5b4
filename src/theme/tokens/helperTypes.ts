import type { Deprecations } from "../../data/deprecations";
import type {
  NodesByPath,
  GroupsByPath,
  Scalar,
  GroupWithBase,
  NumberIn,
  RootNodesByPath,
  ScalarsByPath,
} from "../tree/pathTypes";
import type { OnMissing, ReadsOptional, ThemeProps, Token } from "./tokenTypes";

export interface HelpersOptions<ObjectKey, SpacingName, BreakpointsName> {
  /** The group whose helper joins up to four lengths. */
  spacingName?: SpacingName | undefined;
  /** The group whose helper makes media queries. */
  breakpointsName?: BreakpointsName | undefined;
  /** Groups whose paths may name whole objects, such as text styles. */
  objectKeys?: readonly ObjectKey[] | undefined;
  /** What a missing token does beside giving `undefined`. */
  onMissing?: OnMissing | undefined;
  /** For each retired token or group, the path that replaces it, or `true`. Its use warns in development. */
  deprecated?: Deprecations | undefined;
}

/** The token helper for a group of single values, such as colours. */
export interface TokenHelper<Group> {
  <Path extends keyof ScalarsByPath<Group>>(path: Path): Token<ScalarsByPath<Group>[Path]>;
}

/**
 * The token helper for a group that the `objectKeys` option names. It can give a whole object, such as a text
 * style.
 */
export interface ObjectHelper<Group> {
  <Path extends keyof NodesByPath<Group>>(path: Path): Token<NodesByPath<Group>[Path]>;
}

type Negated<Key> = Key extends string ? `-${Key}` | NumberIn<`-${Key}`> : never;
type SpacingKey<Group> = keyof ScalarsByPath<Group> | Negated<keyof ScalarsByPath<Group>> | 0 | "0" | "auto";

/** The `spacing` helper, which joins one to four spacing tokens. */
export interface SpacingHelper<Group> {
  (a: SpacingKey<Group>, b?: SpacingKey<Group>, c?: SpacingKey<Group>, d?: SpacingKey<Group>): Token<string>;
}

/** An interpolation at run time. It is typed as a string too, so that it can be a computed key. */
type Query = Token<string> & string;

/** The `breakpoints` helper, which makes media queries from the names of breakpoints. */
export interface MediaQueryHelper<Group> {
  /** From this width up. */
  min: (name: keyof ScalarsByPath<Group>) => Query;
  /** Up to this width, included. */
  max: (name: keyof ScalarsByPath<Group>) => Query;
  /** Everywhere that `min` doesn't match. */
  below: (name: keyof ScalarsByPath<Group>) => Query;
  /** From the first width up to, but without, the second. */
  between: (from: keyof ScalarsByPath<Group>, below: keyof ScalarsByPath<Group>) => Query;
}

/** The `value` helper, which reads a path from the root of the theme. */
export interface ValueHelper<Theme, ObjectKey> {
  <Path extends keyof RootNodesByPath<Theme, ObjectKey>>(
    path: Path,
  ): Token<RootNodesByPath<Theme, ObjectKey>[Path]>;
}

type Choices<Theme, ObjectKey, Path extends keyof GroupsByPath<Theme>> = Path extends
  ObjectKey | `${ObjectKey & string}.${string}`
  ? NodesByPath<GroupsByPath<Theme>[Path]>
  : ScalarsByPath<GroupsByPath<Theme>[Path]>;

type ValueOf<Map> = Map[keyof Map];

/** The `valueFromProp` helper, which lets a prop choose a token from a group. */
export interface ValueFromPropHelper<Theme, ObjectKey> {
  <Prop extends string, Path extends keyof GroupsByPath<Theme>>(
    prop: Prop,
    path: Path,
  ): (
    props: ThemeProps & { [Name in Prop]: keyof Choices<Theme, ObjectKey, Path> },
  ) => ValueOf<Choices<Theme, ObjectKey, Path>>;
  <Prop extends string, Path extends keyof GroupsByPath<Theme>>(
    prop: Prop,
    path: Path,
    fallback: keyof Choices<Theme, ObjectKey, Path>,
  ): ReadsOptional<
    Prop,
    ThemeProps & { [Name in Prop]?: keyof Choices<Theme, ObjectKey, Path> | undefined },
    ValueOf<Choices<Theme, ObjectKey, Path>>
  >;
}

// The result of styled-components' `createTheme` has members that are no tokens.
type ContractKey = "GlobalStyle" | "raw" | "vars" | "resolve";
type TokensOf<Theme> = ContractKey extends keyof Theme
  ? string extends keyof Theme
    ? Theme
    : Omit<Theme, ContractKey>
  : Theme;

type HelperFor<Node, Key, ObjectKey, SpacingName, BreakpointsName> = [Node] extends [GroupWithBase]
  ? (() => Token<string>) & TokenHelper<Node>
  : [Node] extends [Scalar]
    ? () => Token<Node>
    : Key extends SpacingName
      ? SpacingHelper<Node>
      : Key extends BreakpointsName
        ? TokenHelper<Node> & MediaQueryHelper<Node>
        : Key extends ObjectKey
          ? (() => Token<Node>) & ObjectHelper<Node>
          : TokenHelper<Node>;

/** What `generateHelpers` returns: the token helpers of a theme. */
export type Helpers<Theme, ObjectKey = never, SpacingName = "spacing", BreakpointsName = "breakpoints"> = {
  [Key in keyof TokensOf<Theme>]-?: HelperFor<
    NonNullable<TokensOf<Theme>[Key]>,
    Key,
    ObjectKey,
    SpacingName,
    BreakpointsName
  >;
} & (BreakpointsName extends keyof Theme
  ? { mediaQuery: MediaQueryHelper<NonNullable<Theme[BreakpointsName]>> }
  : unknown) & {
    value: ValueHelper<TokensOf<Theme>, ObjectKey>;
    valueFromProp: ValueFromPropHelper<TokensOf<Theme>, ObjectKey>;
  };
