import { fail } from "../messages/fail";
import { oneOf, quote } from "../messages/quote";
import { isGroup, member, type Group } from "../theme/tree/paths";
import { createMixin } from "./mixin/createMixin";
import type { VariantConfig } from "./definition/compileDefinition";
import type { Entry } from "../theme/styles/entryTypes";
import type {
  BreakpointOf,
  Mixin,
  ValuesOf,
  VariantDefinitions,
  VariantOptions,
  VariantProps,
} from "./mixin/mixinTypes";

const HELPER_NAME = "slotVariants";

type SlotStyles<Slot extends string> = { [Name in Slot]?: Entry };

/** Refuses a slot that wasn't declared, which a generic constraint alone lets through. */
type OnlySlots<Definitions, Slot> = {
  [Name in keyof Definitions]: {
    [Value in keyof Definitions[Name]]: string extends Name
      ? unknown
      : { [Extra in Exclude<keyof Definitions[Name][Value], Slot>]: never };
  };
};

/** Only the first slot has required props: the others get theirs from it. */
type SlotMixins<Slots extends readonly string[], Values, Defaulted, Breakpoint> = {
  [Slot in Slots[number]]: Mixin<
    VariantProps<Values, Slot extends Slots[0] ? Defaulted : keyof Values, Breakpoint>,
    Breakpoint
  >;
} & unknown;

function mapValues(group: unknown, path: string, map: (value: unknown, path: string) => unknown): Group {
  if (!isGroup(group)) fail(HELPER_NAME, `${path} must be an object, not ${quote(group)}.`);
  return Object.fromEntries(Object.entries(group).map(([key, value]) => [key, map(value, `${path}.${key}`)]));
}

function configFor(slot: string, slots: readonly string[], config: VariantConfig): VariantConfig {
  function pick(styles: unknown, path: string): unknown {
    if (!styles) return undefined;
    if (!isGroup(styles) || Array.isArray(styles))
      fail(HELPER_NAME, `${path} must give its styles per slot. ${oneOf(slots)}`);
    const unknown = Object.keys(styles).find((name) => !slots.includes(name));
    if (unknown !== undefined) fail(HELPER_NAME, `${path} names no slot ${quote(unknown)}. ${oneOf(slots)}`);
    return member(styles, slot);
  }
  return {
    ...config,
    base: pick(config.base, "base"),
    variants: mapValues(config.variants, "variants", (values, path) =>
      mapValues(values, path, pick),
    ) as VariantConfig["variants"],
    compoundVariants: config.compoundVariants?.map((compound, index) => ({
      ...compound,
      css: pick(compound.css, `compoundVariants.${index}.css`),
    })),
  };
}

/**
 * Declares the variants of a component with several parts, and gives one mixin per part.
 *
 * @example
 * const card = slotVariants(["root", "title"], { size: { sm: { root: { padding: 8 }, title: { fontSize: 14 } } } });
 * // With size="sm", card.root gives padding: 8px; and card.title gives font-size: 14px;
 */
export function slotVariants<
  const Slots extends readonly [string, ...string[]],
  Definitions extends VariantDefinitions<SlotStyles<Slots[number]>>,
  Defaulted extends PropertyKey = never,
  Widths extends object = never,
>(
  slots: Slots,
  variants: Definitions & NoInfer<OnlySlots<Definitions, Slots[number]>>,
  options?: VariantOptions<ValuesOf<Definitions>, Defaulted, Widths, NoInfer<SlotStyles<Slots[number]>>>,
): SlotMixins<Slots, ValuesOf<Definitions>, NoInfer<Defaulted>, BreakpointOf<Widths>>;
export function slotVariants(slots: readonly string[], variants: object, options?: object): unknown {
  if (!Array.isArray(slots) || !slots.length)
    fail(HELPER_NAME, 'pass the slots first, as in ["root", "title"].');
  const config = { ...options, variants } as VariantConfig;
  return Object.fromEntries(
    slots.map((slot) => [slot, createMixin(HELPER_NAME, [configFor(slot, slots, config)])]),
  );
}
