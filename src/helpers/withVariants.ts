import type { WebTarget } from "styled-components";
import { checkOptions } from "../messages/checkOptions";
import type { AnyMixin } from "../variants/mixin/createMixin";
import type { Mixin } from "../variants/mixin/mixinTypes";
import type { ForwardedProps, VariantComponent } from "./component/componentTypes";
import { namedComponent } from "./component/namedComponent";
import { variantComponent } from "./component/variantComponent";
import { NAME_OPTIONS, type VariantComponentOptions } from "./spec/componentSpec";

/**
 * Makes a styled component from a target, which is a tag or a component, and a mixin. The variant props are
 * typed, and are kept out of the DOM.
 *
 * @example
 * ```tsx
 * import { componentVariants, withVariants } from "styled-foundry";
 *
 * const badge = componentVariants({ color: { red: { color: "red" } } });
 * const Badge = withVariants("span", badge, { displayName: "Badge" });
 *
 * export default () => <Badge color="red">New</Badge>; // <span>New</span>
 * ```
 *
 * @see The manual: docs/variants.md
 */
export function withVariants<
  Target extends WebTarget,
  Props,
  Breakpoint,
  Forwarded extends PropertyKey = never,
>(
  target: Target,
  mixin: Mixin<Props, Breakpoint>,
  // The compiler checks the options before it has inferred a mixin that is made in place.
  options?: VariantComponentOptions<Forwarded & (unknown extends Props ? unknown : keyof Props)>,
): VariantComponent<Target, ForwardedProps<Props, Forwarded>>;
export function withVariants(target: unknown, mixin: unknown, options: object = {}): unknown {
  if (process.env.NODE_ENV !== "production")
    checkOptions("withVariants", options, ["forward", ...NAME_OPTIONS]);
  return variantComponent(namedComponent, "withVariants", target, mixin as AnyMixin, options);
}
