import type { Component, ComponentPropsWithRef, CSSProperties, ElementType, JSX } from "react";
import type { IStyledComponent } from "styled-components";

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
