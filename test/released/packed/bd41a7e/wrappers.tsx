// Wrappers that spread a target's props, and types that are derived from the toolkit's.
import { deepEqual, equal } from "node:assert/strict";
import { test } from "node:test";
import type { ComponentProps } from "react";
import { Button as AriaButton, type ButtonProps } from "react-aria-components";
import { MemoryRouter, NavLink, type NavLinkProps } from "react-router";
import { componentVariants, slotVariants, withAttrs, withVariants, type Variants } from "styled-foundry";
import { declarationsOf, markupOf } from "../look.js";

export const button = componentVariants(
  { size: { sm: { order: 1 }, lg: { order: 2 } } },
  { defaultVariants: { size: "sm" } },
);
export const Button = withVariants("button", button);
export const Pressable = withVariants(AriaButton, button);
export const Nav = withVariants(NavLink, button);
export const Submit = withAttrs(Pressable, { type: "submit", style: { top: 0 } });

test("a wrapper spreads the props of a headless target", () => {
  const Save = (props: ButtonProps & Variants<typeof button>) => <Pressable {...props} />;
  const Send = (props: ButtonProps) => <Submit {...props} />;
  const Tab = (props: NavLinkProps) => <Nav {...props} size="lg" />;
  equal(declarationsOf("button", <Save size="lg" />), "order:2;");
  equal(declarationsOf("button", <Send />), "order:1;");
  equal(
    declarationsOf(
      "a",
      <MemoryRouter>
        <Tab to="/" />
      </MemoryRouter>,
    ),
    "order:2;",
  );
});

test("a wrapper derives its props from a component", () => {
  type Props = Omit<ComponentProps<typeof Button>, "children"> & { label: string };
  const Labelled = ({ label, ...props }: Props) => <Button {...props}>{label}</Button>;
  equal(markupOf(<Labelled label="Go" size="lg" id="a" />), '<button id="a">Go</button>');
});

test("a program walks a family's slots", () => {
  const card = slotVariants(["root", "title"], { size: { sm: {}, lg: {} } });
  deepEqual(
    Object.values(card).map((slot) => slot.variantKeys),
    [["size"], ["size"]],
  );
  deepEqual(
    Object.entries(card).map(([name, slot]) => [name, slot.variantMap.size]),
    [
      ["root", ["sm", "lg"]],
      ["title", ["sm", "lg"]],
    ],
  );
});
