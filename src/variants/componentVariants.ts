import type { VariantConfig } from "./definition/compileDefinition";
import { createMixin } from "./mixin/createMixin";
import type {
  BreakpointOf,
  Mixin,
  Unrequired,
  ValuesOf,
  VariantDefinitions,
  VariantOptions,
  VariantProps,
} from "./mixin/mixinTypes";

/**
 * Declares a component's variants, which are the props that choose its styles. It returns a mixin: give that
 * to `withVariants`, or put it in a styled template. The mixin's `extend` method makes another mixin with
 * more variants or values.
 *
 * @example
 * ```tsx
 * import { componentVariants, withVariants } from "styled-foundry";
 *
 * const button = componentVariants(
 *   { size: { sm: { padding: 4 }, lg: { padding: 12 } } },
 *   { base: { border: 0 }, defaultVariants: { size: "sm" } },
 * );
 * const Button = withVariants("button", button);
 *
 * export default () => <Button size="lg" />; // border: 0; padding: 12px;
 * ```
 *
 * @see The manual: docs/variants.md
 */
export function componentVariants<
  Definitions extends VariantDefinitions<Definitions>,
  Defaulted extends PropertyKey = never,
  Widths extends object = never,
  Containers extends object = never,
  Optional extends boolean = false,
>(
  variants: Definitions,
  options?: VariantOptions<ValuesOf<Definitions>, Defaulted, Widths, Containers, Optional>,
): Mixin<
  VariantProps<
    ValuesOf<Definitions>,
    NoInfer<Unrequired<Definitions, Defaulted, Optional>>,
    BreakpointOf<Widths, Containers>
  >,
  BreakpointOf<Widths, Containers>
>;
export function componentVariants(variants: VariantConfig["variants"], options?: object): object {
  return createMixin("componentVariants", [{ ...options, variants }]);
}
