import type { Context } from "react";
import type { Props } from "../../theme/styles/pieces";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import { DEFAULTED, fillDefaults } from "../attrs/fillDefaults";
import type { ComponentSpec } from "../component/componentSpec";
import { isUnsetAttribute } from "../component/forwardedVariants";
import { readContext } from "../react/optionalContext";

/** A transient prop with the inherited values that style a part, and don't reach its target. */
const HELD_BACK = "$sfHeldBack";

/** Makes a component a family's part, which takes the variants that it isn't given from its root. */
export function partSpec(
  spec: ComponentSpec,
  mixin: AnyMixin,
  context: Context<Props | undefined>,
): ComponentSpec {
  const inherit = (props: Props): Props => fillDefaults(props, readContext(context) ?? {});
  const names = mixin.variantKeys.filter((name) => name.startsWith("aria-") || isUnsetAttribute(name, false));
  if (!names.length) return { ...spec, attrs: [...spec.attrs, inherit] };

  // An inherited ARIA state styles a part. As an attribute it would describe the wrong element.
  // An inherited `disabled={false}` would enable a part that its own library has disabled.
  function holdBack(props: Props): Props {
    const defaulted = props[DEFAULTED] as Props;
    const held = names.filter((name) =>
      name.startsWith("aria-") ? defaulted[name] !== undefined : defaulted[name] === false,
    );
    return {
      ...Object.fromEntries(held.map((name) => [name, undefined])),
      [HELD_BACK]: Object.fromEntries(held.map((name) => [name, props[name]])),
    };
  }

  return {
    ...spec,
    attrs: [...spec.attrs, inherit, holdBack],
    styles(props: Props): unknown {
      const withHeld = { ...props, ...fillDefaults(props, props[HELD_BACK] as Props) };
      const styles = spec.styles!(withHeld);
      // An extracted mixin adds its classes to the props that it is given.
      props.className = withHeld.className;
      return styles;
    },
  };
}
