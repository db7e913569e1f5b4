// Wrappers that spread props, and types that are derived from the toolkit's.
import { deepEqual, equal, match } from "node:assert/strict";
import { test } from "node:test";
import type { ComponentProps, ElementType, ReactNode } from "react";
import { Button as AriaButton, ListBox, ListBoxItem, type ListBoxProps } from "react-aria-components";
import {
  componentVariants,
  slotVariants,
  styled,
  variantsFrom,
  withAttrs,
  withContainer,
  withVariants,
  type Variants,
} from "styled-foundry";
import { declarationsOf, markupOf } from "../look.js";

export const box = componentVariants(
  { gap: variantsFrom({ spacing: { 1: 4, 2: 8 } }, "spacing", "gap") },
  { optional: true, containers: { wide: 480 } },
);
export const Box = withVariants("div", box);
export const Pressable = withVariants(AriaButton, box);
export const Panel = withContainer(withAttrs(Box, { gap: 1 }));

test("a wrapper takes a derived className for text", () => {
  const join = (...names: (string | undefined)[]) => names.filter(Boolean).join(" ");
  const Wide = ({ className, ...props }: ComponentProps<typeof Pressable>) => (
    <Pressable {...props} className={join(className, "wide")} />
  );
  const Restyled = styled(Pressable)`top: 0;`;
  equal(declarationsOf("button", <Wide gap={2} />), "gap:8px;");
  equal(declarationsOf("button", <Restyled gap={1} className="a" />), "gap:4px;top:0;");
});

test("a wrapper passes any target on", () => {
  const Section = ({ as, ...props }: { as: ElementType } & Variants<typeof box>) => (
    <Panel as={as} {...props} />
  );
  equal(declarationsOf("section", <Section as="section" />), "gap:4px;");
});

test("a generic target keeps its parameter through an annotation", () => {
  type Props<Item> = Omit<ListBoxProps<Item>, "className"> & { className?: string } & Variants<typeof box>;
  const List: <Item extends object>(props: Props<Item>) => ReactNode = withVariants(ListBox, box);
  const list = (
    <List items={[{ id: 1, name: "Lisbon" }]} aria-label="Cities">
      {(city) => <ListBoxItem>{city.name}</ListBoxItem>}
    </List>
  );
  match(markupOf(list), />Lisbon</);
});

test("a program names a family's slots, and extends it", () => {
  const card = slotVariants(["root"], { size: { sm: {} } }).extend(
    { size: { lg: {} } },
    { slots: ["title"] },
  );
  const tags: Record<Exclude<keyof typeof card, "extend">, string> = { root: "div", title: "h2" };
  const props: Variants<typeof card> = { size: "lg" };
  deepEqual(Object.keys(card), Object.keys(tags));
  deepEqual(card.root.splitVariantProps({ ...props, id: "a" }), [props, { id: "a" }]);
});
