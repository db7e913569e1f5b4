import type { ComponentProps, JSX, ReactNode } from "react";
import type { DefaultTheme, ExecutionProps, IStyledComponent, WebTarget } from "styled-components";
import type { KeyOf, OnceKnown, TargetProps, WithFunction, Without } from "./targetTypes";

/** Lays the props of another target over a component's own, except for those that are kept. */
type Over<Props, Kept extends PropertyKey, Other> = Other extends unknown
  ? Without<Props, Exclude<keyof Other, Kept>> & Without<Other, Kept>
  : never;

/** A target that could be any tag, such as an `ElementType`, tells nothing about its props. */
type Under<Props, Kept extends PropertyKey, Target> = [Target] extends [never]
  ? Props
  : 0 extends 1 & Target
    ? unknown
    : keyof JSX.IntrinsicElements extends Target
      ? Pick<Props, Kept & keyof Props> & { [prop: string]: unknown }
      : Over<Props, Kept, OnceKnown<Callable<TargetProps<Target>>>>;

/** A target may have an `as` of its own, as Next.js's link has. */
type WithoutAs<Props> = [KeyOf<Props> & keyof ExecutionProps] extends [never]
  ? Props
  : Without<Props, keyof ExecutionProps>;

/** A caller may give the functions that a headless target takes, so a wrapper can spread that target's props. */
type Callable<Props> = [Extract<Props[keyof Props & ("className" | "style")], { given: unknown }>] extends [
  never,
]
  ? Props
  : WithFunction<WithFunction<Props, "className">, "style">;

/** A component's props, with those of the targets that `as` and `forwardedAs` name. */
type PropsUnder<Props, Kept extends PropertyKey, As, ForwardedAs> = NoInfer<
  WithoutAs<Under<Under<Callable<Props>, Kept, ForwardedAs>, Kept, As>>
> & {
  as?: As | undefined;
  forwardedAs?: ForwardedAs | undefined;
  theme?: DefaultTheme | undefined;
};

/** The props as styled-components types them, whatever `as` is. */
type FixedProps<Props extends object> = ComponentProps<IStyledComponent<"web", Props>>;

type StaticName = Exclude<keyof IStyledComponent<"web">, keyof string>;

/**
 * A styled component whose `Kept` props, such as its variants, have the same types whatever you give as `as`.
 */
export interface PolymorphicStyled<in out Props extends object, in out Kept extends PropertyKey> extends Pick<
  IStyledComponent<"web", Props>,
  StaticName
> {
  <As extends WebTarget = never, ForwardedAs extends WebTarget = never>(
    props: PropsUnder<Props, Kept, As, ForwardedAs>,
  ): JSX.Element;
  (props: FixedProps<Props>): ReactNode;
  // The last two accept nothing new. The compiler prints up to three overloads in full, but of four it gives only the last one's error.
  (props: FixedProps<Props>): JSX.Element;
  // `ComponentProps` and `styled()` read the last signature, with each type parameter at its constraint. Only there is `As` ever `null`.
  <As extends WebTarget | null = never, ForwardedAs extends WebTarget = never>(
    props: null extends As ? FixedProps<Props> : PropsUnder<Props, Kept, As, ForwardedAs>,
  ): ReactNode;
  /** In the types only. It tells a component that is built on this one which props are kept. */
  readonly "~kept"?: Record<Kept, true>;
}

/** The names of the props that a target keeps under `as`. */
export type KeptBy<Target> = "~kept" extends keyof Target ? keyof NonNullable<Target["~kept"]> : never;

/** Most releases of styled-components type a component as a string too, so that it can be a computed key. */
export type Selector = IStyledComponent<"web"> extends string ? string : unknown;
