import type { CSSProperties, ForwardRefExoticComponent } from "react";
import type { KeptBy, PolymorphicStyled, Selector } from "./polymorphicTypes";
import type { Callback, KeyOf, OwnStatics, StyledProps, TargetProps, Without } from "./targetTypes";

/** The targets that `withAttrs` makes a styled component of. Any other gets a wrapper. */
type Styleable = string | { styledComponentId: string };

/** The props that `withAttrs` can hand to a target. */
export type PropsOf<Target> = Target extends Styleable ? StyledProps<Target> : TargetProps<Target>;

/** The props whose types follow the target that is rendered. */
type OfRendered = `${"ref" | "on"}${string}` | "className";

/** A styled target's props, joined by those of the target that a supplied `as` names. */
type PropsAs<Target, Tag> = [Tag] extends [never]
  ? PropsOf<Target>
  : PropsOf<Target> extends infer Own
    ? Without<Own, keyof StyledProps<Tag> & OfRendered> &
        Without<StyledProps<Tag>, Exclude<KeyOf<Own>, OfRendered>>
    : never;

type Supplied<Props, Name extends PropertyKey> = Props extends unknown
  ? Without<Props, Name> & { [Key in keyof Props & Name]?: Props[Key] | undefined }
  : never;

/**
 * Props whose `style` is no function. styled-components spreads the `style` of any attrs over the
 * caller's, which a function doesn't survive. The branded object is there for the compiler to print.
 */
type WithObjectStyle<Props> = Props extends unknown
  ? Without<Props, "style"> & {
      style?:
        | Exclude<Props["style" & keyof Props], Callback>
        | (CSSProperties & {
            error: "A styled component can't merge a function style with the style of its attrs. Pass an object, or move the style of the attrs into the CSS.";
            given: Extract<Props["style" & keyof Props], Callback>;
          })
        | undefined;
    }
  : never;

type StyledWithAttrs<Props, Name extends PropertyKey> = "style" extends Name ? WithObjectStyle<Props> : Props;

export type AsIn<Attrs> = Attrs extends { as: infer As } ? As : never;

/** The attrs that are sure to be there. */
export type SuppliedIn<Attrs> = {
  [Key in keyof Attrs]-?: undefined extends Attrs[Key] ? never : Key;
}[keyof Attrs];

/** Checks each of the attrs against the prop of its name. */
type Checked<Attrs, Props> = NoInfer<
  Partial<Without<Props, "as">> & {
    [Key in Exclude<keyof Attrs, KeyOf<Props> | "as" | "theme" | `data-${string}`>]: never;
  }
>;

/** The props that attrs may set. Those of a styled component can't give a function as the `style`. */
type Settable<Target, Attrs> = [Target, Attrs] extends [Styleable, { style: Callback }]
  ? Without<PropsAs<Target, AsIn<Attrs>>, "style"> & {
      style: { error: "The attrs of a styled component can't give a function as the style. Pass an object." };
    }
  : PropsAs<Target, AsIn<Attrs>>;

export type Given<Target, Attrs> = Attrs & Checked<Attrs, Settable<Target, Attrs>>;

/** What `withAttrs` returns: a component whose supplied props have become optional. */
export type AttrsComponent<Target, Name extends PropertyKey, Tag = never> = (Target extends Styleable
  ? PolymorphicStyled<
      StyledWithAttrs<Supplied<PropsAs<Target, Tag>, Name>, Name>,
      KeptBy<Target> | (Name & "style")
    > &
      Selector
  : ForwardRefExoticComponent<Supplied<TargetProps<Target>, Name>>) &
  OwnStatics<Target>;

/** What `withContainer` returns: a styled component that is a CSS container, and takes its target's props. */
export type ContainerComponent<Target> = PolymorphicStyled<
  WithObjectStyle<StyledProps<Target>>,
  KeptBy<Target> | "style"
> &
  Selector &
  OwnStatics<Target>;
