import type { Component, ComponentPropsWithRef, CSSProperties, ElementType, JSX } from "react";
import type { IStyledComponent } from "styled-components";
import type { Plain, VariantStatics } from "../../variants/mixin/mixinTypes";
import type { NameOptions } from "./componentSpec";
import type { AttributeName } from "./forwardedVariants";

// `Omit` is much the cheaper to check, but loses the known keys beside an index signature.
export type Without<Props, Name extends PropertyKey> = Props extends unknown
  ? string extends keyof Props
    ? { [Key in keyof Props as Key extends Name ? never : Key]: Props[Key] }
    : Omit<Props, Name>
  : never;

type Style = CSSProperties | { [variable: `--${string}`]: string | number | undefined };

/** The props of a tag or a component. A custom element takes any. */
export type TargetProps<Target> = Target extends keyof JSX.IntrinsicElements
  ? Without<JSX.IntrinsicElements[Target], "style"> & { style?: Style | undefined }
  : Target extends ElementType
    ? ComponentPropsWithRef<Target>
    : JSX.IntrinsicElements["div"] & Record<string, unknown>;

type ReactStatic = keyof Component | "$$typeof" | "defaultProps" | "displayName" | "prototype" | "propTypes";

/** The statics that a component's owner put on it. */
export type OwnStatics<Target> = Target extends { styledComponentId: string }
  ? Pick<Target, Exclude<keyof Target, keyof IStyledComponent<"web">>>
  : Target extends string
    ? unknown
    : Pick<Target, Exclude<keyof Target, ReactStatic>>;

export interface VariantComponentOptions<Forwarded> extends NameOptions {
  /** Variants that the target gets as props too. */
  forward?: readonly Forwarded[] | undefined;
}

/** A mixin's props, where those that reach the target aren't responsive. */
export type ForwardedProps<Props, Forwarded> = {
  [Name in keyof Props]: Name extends Forwarded | AttributeName ? Plain<Props[Name]> : Props[Name];
} & unknown;

/** A styled component whose variant props replace its target's props of the same name. */
export type VariantComponent<Target, Props> = IStyledComponent<
  "web",
  Without<TargetProps<Target>, keyof Props> & Props
> &
  VariantStatics<Props> &
  (Target extends string ? unknown : OwnStatics<Target>);
