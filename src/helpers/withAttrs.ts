import type { ComponentType } from "react";
import { isStyledComponent, type DefaultTheme, type WebTarget } from "styled-components";
import { isGroup } from "../data/groups";
import { warnOfUnknownOptions } from "../messages/checkOptions";
import { fail } from "../messages/fail";
import { quote } from "../messages/quote";
import type { Props as AnyProps } from "../styles/pieces";
import { attrsWrapper } from "./attrs/attrsWrapper";
import { computedAttrs, defaultAttrs } from "./attrs/mergeAttrs";
import { attrsComponent } from "./component/attrsComponent";
import type { AsIn, AttrsComponent, Given, PropsOf, SuppliedIn } from "./component/attrsTypes";
import { NAME_OPTIONS, type NameOptions } from "./spec/componentSpec";

/**
 * Makes a component that supplies some of its target's props. Give it an object of defaults, which a caller
 * can override, or a function that computes the props.
 *
 * @example
 * ```tsx
 * import { styled, withAttrs } from "styled-foundry";
 *
 * const Button = styled.button``;
 * const Submit = withAttrs(Button, { type: "submit" });
 *
 * export default () => <Submit />; // <button type="submit"></button>
 * ```
 *
 * @see The manual: docs/props.md#withattrs
 */
export function withAttrs<Target extends WebTarget, const Attrs extends Partial<PropsOf<Target>> | object>(
  target: Target,
  attrs: (context: { props: PropsOf<Target>; theme: DefaultTheme }) => Given<Target, Attrs>,
  options?: NameOptions,
): AttrsComponent<Target, keyof Attrs, AsIn<Attrs>>;
export function withAttrs<Target extends WebTarget, const Attrs extends Partial<PropsOf<Target>> | object>(
  target: Target,
  attrs: Given<Target, Attrs> & { call?: never },
  options?: NameOptions,
): AttrsComponent<Target, SuppliedIn<Attrs>, AsIn<Attrs>>;
export function withAttrs(target: unknown, attrs: unknown, options: NameOptions = {}): object {
  if (typeof attrs !== "function" && !isGroup(attrs)) {
    fail("withAttrs", `the attrs must be an object or a function, not ${quote(attrs)}.`);
  }
  if (process.env.NODE_ENV !== "production") warnOfUnknownOptions("withAttrs", options, NAME_OPTIONS);
  const step = isGroup(attrs) ? defaultAttrs(attrs) : computedAttrs(attrs as () => AnyProps);
  if (!target || typeof target === "string" || isStyledComponent(target)) {
    return attrsComponent("withAttrs", target, step, options);
  }
  return attrsWrapper(target as ComponentType<AnyProps>, step, options?.displayName);
}
