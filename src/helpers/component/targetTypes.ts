import type { Component, ComponentPropsWithRef, CSSProperties, ElementType, JSX } from "react";
import type { IStyledComponent } from "styled-components";

// `Omit` is much the cheaper to check, but loses the known keys beside an index signature.
export type Without<Props, Name extends PropertyKey> = Props extends unknown
  ? string extends keyof Props
    ? { [Key in keyof Props as Key extends Name ? never : Key]: Props[Key] }
    : Omit<Props, Name>
  : never;

/** The keys of every member of a union. */
export type KeyOf<Props> = Props extends unknown ? keyof Props : never;

/**
 * A type that the compiler can't look into until its parameters are known. Otherwise it works the type
 * out for every tag, which can take minutes. `NoInfer` would stay in hovers and in declarations.
 */
export type OnceKnown<Type> = [Type] extends [infer Known] ? Known : never;

type Style = CSSProperties | { [variable: `--${string}`]: string | number | undefined };

/** The props of a tag or a component. A custom element takes any. */
export type TargetProps<Target> = OnceKnown<
  Target extends keyof JSX.IntrinsicElements
    ? Without<JSX.IntrinsicElements[Target], "style"> & { style?: Style | undefined }
    : Target extends ElementType
      ? ComponentPropsWithRef<Target>
      : JSX.IntrinsicElements["div"] & Record<string, unknown>
>;

/** Any function, whatever it takes. */
export type Callback = (state: never) => unknown;

/**
 * Props whose `className` is no function, as `styled()` and `ComponentProps` see them: `styled()` would drop one.
 * The branded string allows nothing more than `string` does. It is there for the compiler to print, so it has
 * no name. It keeps the target's own type as `given`.
 */
type WithTextClassName<Props> = Props extends { className?: infer ClassName }
  ? [Extract<ClassName, Callback>] extends [never]
    ? Props
    : unknown extends ClassName
      ? Props
      : Without<Props, "className"> & {
          className?:
            | string
            | (string & {
                error: "styled() and attrs drop a function className. Pass a string, and style the state by its attribute, as in &[data-pressed].";
                given: Extract<ClassName, Callback>;
              })
            | undefined;
        }
  : Props;

/** Props in which a branded prop takes the target's own function again. */
export type WithFunction<Props, Name extends string> = Props extends { [Key in Name]?: infer Value }
  ? [Extract<Value, { given: Callback }>] extends [never]
    ? Props
    : Without<Props, Name> & {
        [Key in Name]?:
          Exclude<Value, { given: Callback }> | Extract<Value, { given: Callback }>["given"] | undefined;
      }
  : Props;

/** The props of a target, as a styled component can hand them to it. */
export type StyledProps<Target> = OnceKnown<
  Target extends keyof JSX.IntrinsicElements ? TargetProps<Target> : WithTextClassName<TargetProps<Target>>
>;

type ReactStatic = keyof Component | "$$typeof" | "defaultProps" | "displayName" | "prototype" | "propTypes";

/** The statics that a component's owner put on it. */
export type OwnStatics<Target> = Target extends { styledComponentId: string }
  ? Pick<Target, Exclude<keyof Target, keyof IStyledComponent<"web"> | "~kept">>
  : Target extends string
    ? unknown
    : Pick<Target, Exclude<keyof Target, ReactStatic>>;
