import type { DefaultTheme, WebTarget } from "styled-components";
import { attrsComponent } from "./component/attrsComponent";
import type { AsIn, AttrsComponent, Given, PropsOf, SuppliedIn } from "./component/attrsTypes";
import { styledRenderer } from "./component/styledRenderer";
import type { NameOptions } from "./spec/componentSpec";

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
 * @see The manual: docs/props.md#supply-props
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
export function withAttrs(target: unknown, attrs: unknown, options?: NameOptions): object {
  return attrsComponent(styledRenderer, target, attrs, options);
}
