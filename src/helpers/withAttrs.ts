import type { ComponentType, ForwardRefExoticComponent } from "react";
import {
  isStyledComponent,
  type DefaultTheme,
  type IStyledComponent,
  type WebTarget,
} from "styled-components";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import { isGroup } from "../theme/tree/paths";
import type { Props as AnyProps } from "../theme/styles/pieces";
import { attrsWrapper } from "./attrs/attrsWrapper";
import type { OwnStatics, TargetProps, Without } from "./component/componentTypes";
import { computedAttrs, defaultAttrs } from "./attrs/mergeAttrs";
import type { NameOptions } from "./component/componentSpec";
import { namedComponent } from "./component/namedComponent";
import { withRootProvider } from "./slots/rootSpec";

type KeyOf<Props> = Props extends unknown ? keyof Props : never;

/** A styled target's props, joined by those of the target that a supplied `as` names. */
type PropsAs<Target, Tag> = [Tag] extends [never]
  ? TargetProps<Target>
  : TargetProps<Target> extends infer Own
    ? Without<Own, keyof TargetProps<Tag> & `${"ref" | "on"}${string}`> &
        Without<TargetProps<Tag>, Exclude<KeyOf<Own>, `${"ref" | "on"}${string}`>>
    : never;

type Supplied<Props, Name extends PropertyKey> = Props extends unknown
  ? Without<Props, Name> & { [Key in keyof Props & Name]?: Props[Key] | undefined }
  : never;

type AsIn<Attrs> = Attrs extends { as: infer As } ? As : never;

/** The attrs that are sure to be there. */
type SuppliedIn<Attrs> = { [Key in keyof Attrs]-?: undefined extends Attrs[Key] ? never : Key }[keyof Attrs];

/** Checks each of the attrs against the prop of its name. */
type Checked<Attrs, Props> = NoInfer<
  Partial<Without<Props, "as">> & {
    [Key in Exclude<keyof Attrs, KeyOf<Props> | "as" | "theme" | `data-${string}`>]: never;
  }
>;

type Given<Target, Attrs> = Attrs & Checked<Attrs, PropsAs<Target, AsIn<Attrs>>>;

/** A component whose supplied props have become optional. */
export type AttrsComponent<Target, Name extends PropertyKey, Tag = never> = (Target extends string
  ? IStyledComponent<"web", Supplied<PropsAs<Target, Tag>, Name>>
  : Target extends { styledComponentId: string }
    ? IStyledComponent<"web", Supplied<PropsAs<Target, Tag>, Name>>
    : ForwardRefExoticComponent<Supplied<TargetProps<Target>, Name>>) &
  OwnStatics<Target>;

/**
 * Gives a component default props (an object) or computed ones (a function).
 *
 * @example
 * const Submit = withAttrs(Button, { type: "submit" });
 * // <Submit /> renders <button type="submit">, and <Submit type="reset" /> <button type="reset">
 */
export function withAttrs<
  Target extends WebTarget,
  const Attrs extends Partial<TargetProps<Target>> | object,
>(
  target: Target,
  attrs: (context: { props: TargetProps<Target>; theme: DefaultTheme }) => Given<Target, Attrs>,
  options?: NameOptions,
): AttrsComponent<Target, keyof Attrs, AsIn<Attrs>>;
export function withAttrs<
  Target extends WebTarget,
  const Attrs extends Partial<TargetProps<Target>> | object,
>(
  target: Target,
  attrs: Given<Target, Attrs> & { call?: never },
  options?: NameOptions,
): AttrsComponent<Target, SuppliedIn<Attrs>, AsIn<Attrs>>;
export function withAttrs(target: unknown, attrs: unknown, options: NameOptions = {}): object {
  if (typeof attrs !== "function" && !isGroup(attrs)) {
    fail("withAttrs", `the attrs must be an object or a function, not ${quote(attrs)}.`);
  }
  const step = isGroup(attrs) ? defaultAttrs(attrs) : computedAttrs(attrs as () => AnyProps);
  if (!target || typeof target === "string" || isStyledComponent(target)) {
    return namedComponent("withAttrs", target, { ...options, attrs: [withRootProvider(step)] });
  }
  return attrsWrapper(target as ComponentType<AnyProps>, step, options.displayName);
}
