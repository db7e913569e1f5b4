import { Tabs } from "radix-ui";
import { createSlots, slotVariants, type Variants } from "styled-foundry";
import { expectTypeOf } from "vitest";

const tabs = slotVariants(
  ["root", "label"],
  { orientation: { horizontal: {}, vertical: { label: { order: 1 } } }, size: { sm: {}, lg: {} } },
  { defaultVariants: { size: "sm" } },
);

expectTypeOf<Variants<typeof tabs>>().toEqualTypeOf<{
  orientation: "horizontal" | "vertical";
  size?: "sm" | "lg" | null;
}>();

const Styled = createSlots(tabs, { root: Tabs.Root, label: "span" }, { forward: { root: ["orientation"] } });
expectTypeOf<keyof typeof Styled>().toEqualTypeOf<"root" | "label">();
<Styled.root orientation="vertical" defaultValue="a">
  <Styled.label />
</Styled.root>;
// @ts-expect-error no such slot
createSlots(tabs, { root: "div", label: "span" }, { forward: { rot: ["orientation"] } });
// @ts-expect-error no such variant
createSlots(tabs, { root: "div", label: "span" }, { forward: { root: ["tone"] } });
createSlots(tabs, { root: "div", label: "span" }, { forward: { root: ["orientation"], label: ["size"] } });
createSlots({ root: tabs.root }, { root: "div" });

const closable = tabs.extend(
  { size: { xl: { close: { order: 2 } } }, muted: { true: { label: (props) => (props.theme ? "" : "") } } },
  {
    slots: ["close"],
    base: { close: { top: 0 } },
    defaultVariants: { orientation: "horizontal" },
    compoundVariants: [{ size: ["sm", "xl"], muted: true, css: { close: "" } }],
  },
);
expectTypeOf<Variants<typeof closable>>().toEqualTypeOf<{
  orientation?: "horizontal" | "vertical" | null;
  size?: "sm" | "lg" | "xl" | null;
  muted?: boolean;
}>();
const Closable = createSlots(closable.extend({}), { root: "div", label: "span", close: "button" });
<Closable.close size="xl" type="button" />;
// @ts-expect-error the new slot needs a target
createSlots(closable, { root: "div", label: "span" });
// @ts-expect-error the slot wasn't added
tabs.extend({ size: { xl: { close: "" } } });
// @ts-expect-error a default that is no option
tabs.extend({}, { defaultVariants: { size: "xl" } });

// The compiler counts `extend` among the values, so it has the statics too.
expectTypeOf(Object.values(tabs).flatMap((slot) => slot.variantKeys)).toEqualTypeOf<
  ("orientation" | "size")[]
>();
Object.entries(tabs).map(([name, slot]) => [name, slot.variantMap.size, slot.defaultVariants.size]);
