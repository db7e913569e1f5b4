import type { Entry } from "../../styles/entryTypes";
import type {
  BreakpointOf,
  Mixin,
  Unrequired,
  ValuesOf,
  VariantDefinitions,
  VariantOptions,
  VariantProps,
  VariantStatics,
} from "./mixinTypes";

// Without `object`, styles that name only wrong slots would fail the constraint, and so escape the check below.
export type SlotStyles<Slot extends string> = { [Name in Slot]?: Entry } & object;

/** Refuses a slot that wasn't declared, which a generic constraint alone lets through. */
export type OnlySlots<Definitions, Slot> = {
  [Name in keyof Definitions]: {
    [Value in keyof Definitions[Name]]: string extends Name
      ? unknown
      : {
          [
            Extra in Exclude<keyof Definitions[Name][Value], Slot | "~everySlot">
          ]: `Unknown slot: ${Extra & string}`;
        };
  };
};

type Joined<Values, Added> = {
  [Name in keyof Values | keyof Added]: Values[Name & keyof Values] | Added[Name & keyof Added];
} & unknown;

/** The compiler counts `extend` among a family's values, so it has the statics that each of the others has. */
interface ExtendFamily<
  Root extends string,
  Slot extends string,
  Values,
  Defaulted,
  Breakpoint,
> extends VariantStatics<VariantProps<Values, Defaulted, Breakpoint>> {
  <
    Definitions extends VariantDefinitions<Definitions, SlotStyles<Slot | Added>>,
    Added extends string = never,
    MoreDefaulted extends PropertyKey = never,
    Widths extends object = never,
    Containers extends object = never,
    Optional extends boolean = false,
  >(
    variants: Definitions & NoInfer<OnlySlots<Definitions, Slot | Added>>,
    options?: VariantOptions<
      Joined<Values, ValuesOf<Definitions>>,
      MoreDefaulted,
      Widths,
      Containers,
      Optional,
      NoInfer<SlotStyles<Slot | Added>>
    > & {
      /** More slots, which come after the family's own. */
      slots?: readonly Added[] | undefined;
    },
  ): SlotFamily<
    Root,
    Slot | NoInfer<Added>,
    Joined<Values, ValuesOf<Definitions>>,
    Defaulted | NoInfer<Unrequired<Values & Definitions, MoreDefaulted, Optional>>,
    Breakpoint | BreakpointOf<Widths, Containers>
  >;
}

/**
 * What `slotVariants` returns: one mixin per slot. Only the root has required props, since the parts get
 * theirs from it.
 */
export type SlotFamily<Root extends string, Slot extends string, Values, Defaulted, Breakpoint> = {
  [Name in Slot]: Mixin<
    VariantProps<Values, Name extends Root ? Defaulted : keyof Values, Breakpoint>,
    Breakpoint
  >;
} & {
  /** A new family with more variants, values and slots. Its styles for an existing value come after this one's. */
  extend: ExtendFamily<Root, Slot, Values, Defaulted, Breakpoint>;
};
