import { fail } from "../messages/fail";
import type { VariantConfig } from "./definition/compileDefinition";
import { createFamily } from "./mixin/createFamily";
import type { OnlySlots, SlotFamily, SlotStyles } from "./mixin/familyTypes";
import type {
  BreakpointOf,
  Unrequired,
  ValuesOf,
  VariantDefinitions,
  VariantOptions,
} from "./mixin/mixinTypes";

const HELPER_NAME = "slotVariants";

/**
 * Declares the variants of a component that has several elements, called slots. It returns a family, which
 * has one mixin for each slot. Give the family to `createSlots`.
 *
 * @example
 * ```ts
 * // panelFamily.ts
 * import { slotVariants } from "styled-foundry";
 *
 * export const panel = slotVariants(["root", "title"], {
 *   size: {
 *     sm: { root: { padding: 8 }, title: { fontSize: 14 } },
 *     lg: { root: { padding: 24 }, title: { fontSize: 20 } },
 *   },
 * });
 * ```
 *
 * @see The manual: docs/slots.md
 */
export function slotVariants<
  const Slots extends readonly [string, ...string[]],
  Definitions extends VariantDefinitions<Definitions, SlotStyles<Slots[number]>>,
  Defaulted extends PropertyKey = never,
  Widths extends object = never,
  Containers extends object = never,
  Optional extends boolean = false,
>(
  slots: Slots,
  variants: Definitions & NoInfer<OnlySlots<Definitions, Slots[number]>>,
  options?: VariantOptions<
    ValuesOf<Definitions>,
    Defaulted,
    Widths,
    Containers,
    Optional,
    NoInfer<SlotStyles<Slots[number]>>
  >,
): SlotFamily<
  Slots[0],
  Slots[number],
  ValuesOf<Definitions>,
  NoInfer<Unrequired<Definitions, Defaulted, Optional>>,
  BreakpointOf<Widths, Containers>
>;
export function slotVariants(slots: readonly string[], variants: object, options?: object): unknown {
  if (!Array.isArray(slots) || !slots.length)
    fail(HELPER_NAME, 'pass the slots first, as in ["root", "title"].');
  return createFamily(HELPER_NAME, slots, [{ ...options, variants } as VariantConfig]);
}
