import type { WebTarget } from "styled-components";
import type { Variants } from "../variants/mixin/mixinTypes";
import type { ForwardedProps, VariantComponent } from "./component/componentTypes";
import { styledRenderer } from "./component/styledRenderer";
import { refreshingParts } from "./slots/refreshingParts";
import { slotComponents, type SlotOptions } from "./slots/slotComponents";

type SlotOf<Mixins> = Exclude<keyof Mixins, "extend">;

/**
 * Makes a styled component for each slot of a family from `slotVariants`. The first slot is the root. It
 * takes the variant props, and passes them down to the other slots.
 *
 * @example
 * ```tsx
 * import { createSlots } from "styled-foundry";
 * import { panel } from "./panelFamily";
 *
 * const Panel = createSlots(panel, { root: "article", title: "h2" }, { displayName: "Panel" });
 *
 * export default () => (
 *   <Panel.root size="sm">
 *     <Panel.title>This title has the styles of sm too</Panel.title>
 *   </Panel.root>
 * );
 * ```
 *
 * @see The manual: docs/slots.md
 */
export function createSlots<
  Mixins extends Record<SlotOf<Mixins>, { readonly variantKeys: readonly PropertyKey[] }>,
  const Targets extends Record<SlotOf<Mixins>, WebTarget>,
  Forwarded extends keyof Variants<Mixins[SlotOf<Mixins>]> = never,
  ForwardingSlot extends SlotOf<Mixins> = SlotOf<Mixins>,
>(
  mixins: Mixins,
  targets: Targets & NoInfer<Record<Exclude<keyof Targets, SlotOf<Mixins>>, never>>,
  options?: SlotOptions<ForwardingSlot, Forwarded>,
): {
  [Slot in SlotOf<Mixins>]: VariantComponent<
    Targets[Slot],
    ForwardedProps<Variants<Mixins[Slot]>, Forwarded>
  >;
};
export function createSlots(
  mixins: Record<string, unknown>,
  targets: Record<string, unknown>,
  options?: SlotOptions<string, PropertyKey>,
): unknown {
  return slotComponents(styledRenderer, mixins, targets, options, refreshingParts());
}
