import type { ExecutionContext, RuleSet } from "styled-components";
import type { UnionToIntersection } from "type-fest";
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

/** The props that a union of entries reads, through `css<Props>` or an annotated function. */
export type EntryProps<Styles> = UnionToIntersection<
  Styles extends { $$typeof: unknown } ? object : OwnProps<Styles>
>;

/** A variant's key as its prop spells it. */
export type PropValue<Key> = Key extends "true" | "false"
  ? boolean
  : [NumberIn<Key>] extends [never]
    ? Key
    : NumberIn<Key>;

/** Whether a variant is boolean, and so always optional. */
export type IsBoolean<Value> = [Extract<Value, boolean>] extends [never] ? false : true;

/** Props that a call by hand may give more of, such as the theme. */
export type OrMore<Props> = Props | NoInfer<Props & { [prop: string]: unknown }>;

/** The props that a function is given. Where nothing tells which there are, it may read any. */
export type OrUnknown<Props> = Props &
  NoInfer<keyof Props extends keyof ExecutionContext ? { readonly [prop: string]: unknown } : unknown>;
