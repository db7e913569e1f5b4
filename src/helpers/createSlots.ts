import type { WebTarget } from "styled-components";
import { optionalContext } from "../bridge/optionalContext";
import { member } from "../data/groups";
import { checkOptions } from "../messages/checkOptions";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import type { Props } from "../styles/pieces";
import type { AnyMixin } from "../variants/mixin/createMixin";
import type { Variants } from "../variants/mixin/mixinTypes";
import type { ForwardedProps, VariantComponent } from "./component/componentTypes";
import { variantComponent } from "./component/variantComponent";
import { partSpec } from "./slots/partSpec";
import { provideVariants, rootSpec } from "./slots/root";
import { watchPart } from "./slots/watchPart";
import { NAME_OPTIONS, stableId, type ComponentSpec, type NameOptions } from "./spec/componentSpec";
import { forwardedAttrs } from "./spec/forwardedVariants";

const HELPER_NAME = "createSlots";

type SlotOf<Mixins> = Exclude<keyof Mixins, "extend">;

interface SlotOptions<Slot extends PropertyKey, Forwarded> extends NameOptions {
  /** Variants that the targets get as props too: a list for every slot, or one per slot. */
  forward?: readonly Forwarded[] | { readonly [Name in Slot]?: readonly Forwarded[] | undefined } | undefined;
}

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
  options: SlotOptions<string, PropertyKey> = {},
): unknown {
  const slots = Object.keys(mixins ?? {});
  const root = mixins?.[slots[0]!] as AnyMixin | undefined;
  if (!root?.variantKeys) fail(HELPER_NAME, "pass the mixins that slotVariants made.");
  if (process.env.NODE_ENV !== "production") checkOptions(HELPER_NAME, options, ["forward", ...NAME_OPTIONS]);
  const { forward = [], displayName } = options;
  const forwardBySlot = Array.isArray(forward)
    ? Object.fromEntries(slots.map((slot) => [slot, forward]))
    : forward;
  for (const name of Object.keys({ ...targets, ...forwardBySlot })) {
    if (!slots.includes(name)) fail(HELPER_NAME, `there is no slot ${quote(name)}. ${oneOf(slots)}`);
  }
  const context = optionalContext<Props>();
  const id = stableId(options);

  function adapt(spec: ComponentSpec, slot: string): ComponentSpec {
    // A Server Component has no context, so there each slot works alone.
    if (!context) return spec;
    if (slot !== slots[0]) {
      const part = partSpec(spec, mixins[slot] as AnyMixin, context);
      return process.env.NODE_ENV !== "production" ? watchPart(part, context, displayName, slots[0]!) : part;
    }
    // What any slot forwards is passed down as one plain value.
    const forwarded = Object.values(forwardBySlot).flatMap((names) => (names as string[] | undefined) ?? []);
    const attrs = forwarded.length ? [...spec.attrs, forwardedAttrs(root!, forwarded)] : spec.attrs;
    return rootSpec({ ...spec, attrs });
  }

  const components = slots.map((slot) => {
    if (!targets[slot]) fail(HELPER_NAME, `the slot ${quote(slot)} needs a tag or a component.`);
    const own = {
      forward: member(forwardBySlot, slot) as string[] | undefined,
      displayName: displayName && `${displayName}.${slot}`,
      componentId: id && `${id}__${slot.replace(/[^\w-]/g, "_")}`,
    };
    const mixin = mixins[slot] as AnyMixin;
    const component = variantComponent(HELPER_NAME, targets[slot], mixin, own, (spec) => adapt(spec, slot));
    if (context && slot === slots[0]) provideVariants(component, { context, variantKeys: mixin.variantKeys });
    return [slot, component];
  });
  return Object.fromEntries(components);
}
