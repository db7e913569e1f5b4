import {
  componentVariants,
  createSlots,
  css,
  darken,
  defineTheme,
  palette,
  slotVariants,
  variantsFrom,
  withContainer,
  withVariants,
  type Palette,
  type Variants,
} from "styled-foundry";
import { expectTypeOf } from "vitest";

const { theme } = defineTheme({
  spacing: { 1: 4, 1.5: 6, lg: 24 },
  color: {
    text: { muted: "#666", on: { accent: "#fff" } },
    accent: { solid: "blue", hover: "navy", text: "navy" },
    danger: { solid: "red", hover: "maroon" },
  },
  breakpoints: { md: 720 },
});

const box = componentVariants(
  {
    gap: variantsFrom(theme, "spacing", "gap"),
    px: variantsFrom(theme, "spacing", ["paddingLeft", "paddingRight"]),
    ink: variantsFrom(theme, "color.text", (token) => ({ color: token, caretColor: darken(0.1, token) })),
    inset: variantsFrom(theme, "spacing", (token) => css`inset: ${token};`),
    direction: variantsFrom(["row", "column"], "flexDirection"),
    columns: variantsFrom([1, 2], (count) => ({ gridTemplateColumns: `repeat(${count}, 1fr)` })),
  },
  { optional: true },
);
expectTypeOf<Variants<typeof box>["gap"]>().toEqualTypeOf<1 | 1.5 | "lg" | null | undefined>();
expectTypeOf<Variants<typeof box>["ink"]>().toEqualTypeOf<"muted" | "on.accent" | null | undefined>();
expectTypeOf<Variants<typeof box>["columns"]>().toEqualTypeOf<1 | 2 | null | undefined>();

const spread = componentVariants({ gap: { 0: "", ...variantsFrom(theme, "spacing", "gap") } });
expectTypeOf<Variants<typeof spread>["gap"]>().toEqualTypeOf<0 | 1 | 1.5 | "lg">();

// @ts-expect-error no such group
variantsFrom(theme, "spaceing", "gap");
// @ts-expect-error a token is no group
variantsFrom(theme, "spacing.lg", "gap");
// @ts-expect-error no such property
variantsFrom(theme, "spacing", "gapp");

const Stack = withVariants(
  "div",
  box.extend({}, { responsive: theme.breakpoints, containers: { wide: 640 } }),
);
const Panel = withContainer("section", { displayName: "Panel" });
<Panel aria-label="Panel" as="aside" style={{ width: 300 }}>
  <Stack />
  <Stack gap={{ base: 1, md: "lg" }} direction={{ base: "column", "@wide": "row" }} />
</Panel>;
// @ts-expect-error no such container width
<Stack gap={{ "@huge": 1 }} />;
// @ts-expect-error no such token
<Stack gap={3} />;
const ContainerStack = withContainer(Stack);
<ContainerStack gap={1} as="ul" />;
// @ts-expect-error the variant keeps its type
<ContainerStack gap={3} />;
expectTypeOf<Variants<typeof ContainerStack>>().toEqualTypeOf<Variants<typeof Stack>>();
expectTypeOf(ContainerStack.variantKeys).toEqualTypeOf(Stack.variantKeys);

const tone = palette(theme, "color", ["accent", "danger"]);
const button = componentVariants({
  tone: tone.variants,
  look: { solid: { background: tone("solid"), "&:hover": { background: darken(0.1, tone("hover")) } } },
});
expectTypeOf<Variants<typeof button>>().toEqualTypeOf<{ tone: "accent" | "danger"; look: "solid" }>();
// @ts-expect-error only one group has this role
tone("text");
const promoted = button.extend({
  tone: { promo: tone.from({ solid: "#80f", hover: theme.color.accent.hover }) },
});
expectTypeOf<Variants<typeof promoted>["tone"]>().toEqualTypeOf<"accent" | "danger" | "promo">();
// @ts-expect-error a role is missing
tone.from({ solid: "#80f" });
// A palette still passes for one with fewer roles.
const narrower: Palette<"accent", "solid"> = tone;
// @ts-expect-error no such group
palette(theme, "color", ["accent", "warning"]);

const alert = slotVariants(
  ["root", "icon"],
  { tone: tone.variants, gap: variantsFrom(theme, "spacing", (gap) => ({ root: { gap } })) },
  { optional: true, containers: { wide: 640 }, base: { icon: { color: tone("solid") } } },
);
const Alert = createSlots(alert, { root: "div", icon: "i" });
<Alert.root tone={{ "@wide": "danger" }} />;
// @ts-expect-error styles must be given per slot
slotVariants(["root"], { gap: variantsFrom(theme, "spacing", "gap") });
