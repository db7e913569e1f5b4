import type { WebTarget } from "styled-components";
import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import type { Props } from "../theme/styles/pieces";
import type { AnyMixin } from "../variants/mixin/createMixin";
import type { Variants } from "../variants/mixin/mixinTypes";
import { stableId, type ComponentSpec } from "./component/componentSpec";
import { optionalContext } from "./react/optionalContext";
import { partSpec } from "./slots/partSpec";
import { rootSpec } from "./slots/rootSpec";
import { watchPart } from "./slots/watchPart";
import type { ForwardedProps, VariantComponent, VariantComponentOptions } from "./component/componentTypes";
import { variantComponent } from "./component/variantComponent";

const HELPER_NAME = "createSlots";

/**
 * Makes a styled component per slot. The first passes its variants down to the others.
 *
 * @example
 * const Card = createSlots(card, { root: "article", title: "h2" }, { displayName: "Card" });
 * // In <Card.root size="sm"><Card.title /></Card.root>, the title has the styles of sm too.
 */
export function createSlots<
  Mixins extends Record<string, { readonly variantKeys: readonly PropertyKey[] }>,
  const Targets extends Record<keyof Mixins, WebTarget>,
  Forwarded extends keyof Variants<Mixins[keyof Mixins]> = never,
>(
  mixins: Mixins,
  targets: Targets & NoInfer<Record<Exclude<keyof Targets, keyof Mixins>, never>>,
  options?: VariantComponentOptions<Forwarded>,
): {
  [Slot in keyof Mixins]: VariantComponent<Targets[Slot], ForwardedProps<Variants<Mixins[Slot]>, Forwarded>>;
};
export function createSlots(
  mixins: Record<string, unknown>,
  targets: Record<string, unknown>,
  options: VariantComponentOptions<PropertyKey> = {},
): unknown {
  const slots = Object.keys(mixins ?? {});
  const root = mixins?.[slots[0]!] as AnyMixin | undefined;
  if (!root?.variantKeys) fail(HELPER_NAME, "pass the mixins that slotVariants made.");
  for (const name of Object.keys(targets)) {
    if (!slots.includes(name)) fail(HELPER_NAME, `there is no slot ${quote(name)}. ${oneOf(slots)}`);
  }
  const context = optionalContext<Props>();
  const id = stableId(options);

  const parts = slots.map((slot, index) => {
    if (!targets[slot]) fail(HELPER_NAME, `the slot ${quote(slot)} needs a tag or a component.`);
    const own = {
      forward: options.forward as string[] | undefined,
      displayName: options.displayName && `${options.displayName}.${slot}`,
      componentId: id && `${id}__${slot.replace(/[^\w-]/g, "_")}`,
    };
    const mixin = mixins[slot] as AnyMixin;
    // A Server Component has no context, so there each slot works alone.
    const adapt =
      context &&
      ((spec: ComponentSpec): ComponentSpec => {
        if (!index) return rootSpec(spec, mixin, context);
        const part = partSpec(spec, mixin, context);
        return process.env.NODE_ENV !== "production"
          ? watchPart(part, context, options.displayName, slots[0]!)
          : part;
      });
    return [slot, variantComponent(HELPER_NAME, targets[slot], mixin, own, adapt)];
  });
  return Object.fromEntries(parts);
}
