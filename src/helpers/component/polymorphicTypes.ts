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

type StaticName = Exclude<keyof IStyledComponent<"web">, keyof string>;

/**
 * A styled component whose `Kept` props, such as its variants, have the same types whatever you give as `as`.
 */
export interface PolymorphicStyled<in out Props extends object, in out Kept extends PropertyKey> extends Pick<
  IStyledComponent<"web", Props>,
  StaticName
> {
  <As extends WebTarget = never, ForwardedAs extends WebTarget = never>(
    props: NoInfer<WithoutAs<Under<Under<Callable<Props>, Kept, ForwardedAs>, Kept, As>>> & {
      as?: As | undefined;
      forwardedAs?: ForwardedAs | undefined;
      theme?: DefaultTheme | undefined;
    },
  ): JSX.Element;
  // `ComponentProps` and `styled()` read the last signature, so it is that of styled-components.
  (props: ComponentProps<IStyledComponent<"web", Props>>): ReactNode;
  /** In the types only. It tells a component that is built on this one which props are kept. */
  readonly "~kept"?: Record<Kept, true>;
}

/** The names of the props that a target keeps under `as`. */
export type KeptBy<Target> = "~kept" extends keyof Target ? keyof NonNullable<Target["~kept"]> : never;

/** Most releases of styled-components type a component as a string too, so that it can be a computed key. */
export type Selector = IStyledComponent<"web"> extends string ? string : unknown;
