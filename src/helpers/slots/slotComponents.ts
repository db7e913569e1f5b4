import { optionalContext } from "../../bridge/optionalContext";
import { member } from "../../data/groups";
import { checkOptions } from "../../messages/checkOptions";
import { fail } from "../../messages/fail";
import { oneOf, quote } from "../../messages/quote";
import type { Props } from "../../styles/pieces";
import type { AnyMixin } from "../../variants/mixin/createMixin";
import { variantComponent } from "../component/variantComponent";
import { NAME_OPTIONS, stableId, type ComponentSpec, type NameOptions } from "../spec/componentSpec";
import { forwardedAttrs } from "../spec/forwardedVariants";
import type { Renderer } from "../spec/renderer";
import { SHARED, type Shared } from "./channel";
import { contextChannel } from "./contextChannel";
import { provideVariants, rootSpec } from "./root";
import type { Refresher } from "./SlotProvider";
import { watchLoneSlots, watchPart } from "./watchPart";

const HELPER_NAME = "createSlots";

export interface SlotOptions<Slot extends PropertyKey, Forwarded> extends NameOptions {
  /** Variants that the targets get as props too: a list for every slot, or one per slot. */
  forward?: readonly Forwarded[] | { readonly [Name in Slot]?: readonly Forwarded[] | undefined } | undefined;
}

/** Builds a component for each slot of a family. */
export function slotComponents(
  { build, foldableOf }: Renderer,
  mixins: Record<string, unknown>,
  targets: Record<string, unknown>,
  options: SlotOptions<string, PropertyKey> = {},
  refresher?: Refresher,
): object {
  const slots = Object.keys(mixins ?? {});
  const rootSlot = slots[0]!;
  const root = mixins?.[rootSlot] as AnyMixin | undefined;
  if (!root?.variantKeys) fail(HELPER_NAME, "pass the mixins that slotVariants made.");
  if (process.env.NODE_ENV !== "production") checkOptions(HELPER_NAME, options, ["forward", ...NAME_OPTIONS]);
  const { forward = [], displayName } = options;
  const forwardBySlot = Array.isArray(forward)
    ? Object.fromEntries(slots.map((slot) => [slot, forward]))
    : forward;
  for (const name of Object.keys({ ...targets, ...forwardBySlot })) {
    if (!slots.includes(name)) fail(HELPER_NAME, `there is no slot ${quote(name)}. ${oneOf(slots)}`);
  }
  const shared = (mixins as Shared)[SHARED];
  const context = shared?.context ?? optionalContext<Props>();
  const channel = context ? contextChannel(context, refresher) : shared?.channel;
  const watchLone =
    !channel && process.env.NODE_ENV !== "production" && watchLoneSlots(displayName, rootSlot);
  const id = stableId(options);

  function adapt(spec: ComponentSpec, slot: string, mixin: AnyMixin): ComponentSpec {
    // A Server Component has no context, so there each slot of a run-time family works alone.
    if (!channel) return watchLone ? watchLone(spec, slot, mixin) : spec;
    if (slot !== rootSlot) {
      const part = channel.partSpec(spec, mixin);
      return context && process.env.NODE_ENV !== "production"
        ? watchPart(part, context, displayName, rootSlot)
        : part;
    }
    // What any slot forwards is passed down as one plain value.
    const forwarded = Object.values(forwardBySlot).flatMap((names) => (names as string[] | undefined) ?? []);
    const attrs = forwarded.length ? [...spec.attrs, forwardedAttrs(mixin, forwarded)] : spec.attrs;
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
    let given!: ComponentSpec;
    const component = variantComponent(build, HELPER_NAME, targets[slot], mixin, own, (spec) =>
      adapt((given = spec), slot, mixin),
    );
    if (slot !== rootSlot) channel?.finishPart?.(foldableOf(component)!, given, mixin);
    else if (channel) provideVariants(foldableOf(component)!, channel, mixin.variantKeys);
    return [slot, component];
  });
  return Object.fromEntries(components) as object;
}
