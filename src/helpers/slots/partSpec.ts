import type { Context } from "react";
import type { Props } from "../../theme/styles/pieces";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import { DEFAULTED, fillDefaults } from "../attrs/fillDefaults";
import type { ComponentSpec } from "../component/componentSpec";
import { readContext } from "../react/optionalContext";

/** A transient prop with the ARIA states that a part inherited. */
const INHERITED_ARIA = "$sfInheritedAria";

/** Makes a component a family's part, which takes the variants that it isn't given from its root. */
export function partSpec(
  spec: ComponentSpec,
  mixin: AnyMixin,
  context: Context<Props | undefined>,
): ComponentSpec {
  const inherit = (props: Props): Props => fillDefaults(props, readContext(context) ?? {});
  const ariaNames = mixin.variantKeys.filter((name) => name.startsWith("aria-"));
  if (!ariaNames.length) return { ...spec, attrs: [...spec.attrs, inherit] };

  // An inherited ARIA state styles a part. As an attribute it would describe the wrong element.
  function holdBackAria(props: Props): Props {
    const defaulted = props[DEFAULTED] as Props;
    const held = ariaNames.filter((name) => defaulted[name] !== undefined);
    return {
      ...Object.fromEntries(held.map((name) => [name, undefined])),
      [INHERITED_ARIA]: Object.fromEntries(held.map((name) => [name, props[name]])),
    };
  }

  return {
    ...spec,
    attrs: [...spec.attrs, inherit, holdBackAria],
    styles: (props: Props) =>
      spec.styles!({ ...props, ...fillDefaults(props, props[INHERITED_ARIA] as Props) }),
  };
}
