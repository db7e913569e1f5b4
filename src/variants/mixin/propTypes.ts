import type { ExecutionContext, RuleSet } from "styled-components";
import type { NumberIn } from "../../theme/tree/pathTypes";

/** The result of the `css` helper. */
export type CssDeclaration<Props extends object = object> = RuleSet<Props>;

type OwnProps<Styles> = Styles extends (props: infer Props) => unknown
  ? string extends keyof Props
    ? object
    : Omit<Props, keyof ExecutionContext>
  : Styles extends RuleSet<infer Props>
    ? Props
    : object;

/** A function per entry. What all of them accept is the intersection of their props. */
type Readers<Styles> = Styles extends unknown
  ? (props: Styles extends { $$typeof: unknown } ? object : OwnProps<Styles>) => void
  : never;

/** The props that a union of entries reads, through `css<Props>` or an annotated function. */
export type EntryProps<Styles> = (Readers<Styles> extends (props: infer All) => void ? All : never) & unknown;

/** A variant's key as its prop takes it. The key `"true"` becomes a boolean, and `"2"` becomes a number. */
export type PropValue<Key> = Key extends "true" | "false"
  ? boolean
  : [NumberIn<Key>] extends [never]
    ? Key
    : NumberIn<Key>;

/** Whether a variant is boolean, and so always optional. `& unknown` keeps its name out of declarations. */
export type IsBoolean<Value> = ([Extract<Value, boolean>] extends [never] ? false : true) & unknown;

/** Props that a call by hand may give more of, such as the theme. The condition keeps its name out of declarations. */
export type OrMore<Props> = [Props] extends [unknown]
  ? Props | NoInfer<Props & { [prop: string]: unknown }>
  : never;

/** The props that a function is given. Where nothing tells which there are, it may read any. */
export type OrUnknown<Props> = Props &
  NoInfer<keyof Props extends keyof ExecutionContext ? { readonly [prop: string]: unknown } : unknown>;
