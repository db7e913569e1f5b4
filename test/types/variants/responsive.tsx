import {
  componentVariants,
  createSlots,
  css,
  slotVariants,
  styled,
  withVariants,
  type Variants,
} from "styled-foundry";
import { expectTypeOf } from "vitest";

const breakpoints = { md: 600, lg: "60em" };
const variants = { size: { sm: "", lg: "" }, wrap: { true: "" }, disabled: { true: "" } };
const stack = componentVariants(variants, { responsive: breakpoints });
const Stack = withVariants("div", stack);
const Fixed = withVariants("div", componentVariants(variants));
const Forwarding = withVariants("div", stack, { forward: ["size"] });

<Stack size={{ base: "sm", md: "lg" }} wrap={{ lg: true }} />;
styled.div<Variants<typeof stack>>`${stack}`;
expectTypeOf(stack.variantMap.size).toEqualTypeOf<readonly ("sm" | "lg")[]>();
// @ts-expect-error an unknown breakpoint
<Stack size={{ base: "sm", xl: "lg" }} />;
// @ts-expect-error a wrong value at a breakpoint
<Stack size={{ md: "xl" }} />;
// @ts-expect-error objects need the option
<Fixed size={{ base: "sm" }} />;
// @ts-expect-error an attribute is never responsive
<Stack size="sm" disabled={{ md: true }} />;
// @ts-expect-error nor is a forwarded variant
<Forwarding size={{ md: "sm" }} />;

const first = componentVariants(
  { size: { sm: "" }, tone: { calm: "" } },
  { defaultVariants: { size: "sm" } },
);
const second = first.extend(
  { size: { lg: (props) => (props.theme ? "" : "") }, gap: { 0: "" } },
  { defaultVariants: { gap: 0 } },
);
const third = second.extend({ block: { true: "" } }, { defaultVariants: { size: "lg" } });
const fourth = third.extend(
  { tone: { loud: "" } },
  { compoundVariants: [{ size: "sm", tone: "loud", block: true, css: "" }] },
);

expectTypeOf<Variants<typeof fourth>>().toEqualTypeOf<{
  tone: "calm" | "loud";
  size?: "sm" | "lg" | null;
  gap?: 0 | null;
  block?: boolean;
}>();
// @ts-expect-error the parent gains nothing
first.extend({}, { defaultVariants: { size: "lg" } });

const Wider = withVariants("div", stack.extend({ gap: { 1: "" } }, { responsive: { xl: 1200 } }));
<Wider size={{ md: "sm", xl: "lg" }} gap={{ lg: 1 }} />;

const card = slotVariants(
  ["root", "title"],
  {
    size: { sm: { root: css`top: 0;`, title: (props) => (props.theme ? "" : "") }, lg: {} },
    level: { 1: {} },
  },
  {
    base: { root: "" },
    defaultVariants: { level: 1 },
    compoundVariants: [{ size: "sm", css: { title: "" } }],
    responsive: breakpoints,
  },
);
const Card = createSlots(card, { root: "article", title: "label" });

<Card.root size={{ base: "sm", md: "lg" }}>
  <Card.title htmlFor="a" />
  <Card.title as="a" href="/" size="lg" />
</Card.root>;
// @ts-expect-error the first slot has required props
<Card.root />;
// @ts-expect-error an unknown slot
<Card.footer />;
// @ts-expect-error an unknown slot in a variant
slotVariants(["root"], { size: { sm: { root: "", footer: "" } } });
// @ts-expect-error an unknown slot in the base
slotVariants(["root"], {}, { base: { footer: "" } });
// @ts-expect-error a target for an unknown slot
createSlots(card, { root: "div", title: "h2", footer: "footer" });
// @ts-expect-error a slot with no target
createSlots(card, { root: "div" });
