import type { Plain, VariantStatics } from "../../variants/mixin/mixinTypes";
import type { AttributeName } from "../spec/forwardedVariants";
import type { KeptBy, PolymorphicStyled, Selector } from "./polymorphicTypes";
import type { OwnStatics, StyledProps, Without } from "./targetTypes";

/** A mixin's props, where those that reach the target aren't responsive. */
export type ForwardedProps<Props, Forwarded> = {
  [Name in keyof Props]: Name extends Forwarded | AttributeName ? Plain<Props[Name]> : Props[Name];
} & unknown;

/** A target's props, with the variants in the place of any of the same name. Errors print this by its name. */
type WithVariants<Target, Props> = Without<StyledProps<Target>, keyof Props> & Props;

/**
 * What `withVariants` returns, and `createSlots` for each slot: a styled component whose variant props
 * replace its target's props of the same name.
 */
export type VariantComponent<Target, Props> = PolymorphicStyled<
  WithVariants<Target, Props>,
  keyof Props | KeptBy<Target>
> &
  Selector &
  VariantStatics<Props> &
  (Target extends string ? unknown : OwnStatics<Target>);
