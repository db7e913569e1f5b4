// Targets that have defaults of their own, or that look at their children.
import { equal } from "node:assert/strict";
import { test } from "node:test";
import { Accordion, Toggle } from "radix-ui";
import { Children, isValidElement, type ReactNode } from "react";
import { componentVariants, createSlots, slotVariants, withVariants } from "styled-foundry";
import { declarationsOf, markupOf } from "../look.js";

const card = slotVariants(
  ["root", "title"],
  { size: { sm: { title: { order: 1 } }, lg: { root: { order: 9 }, title: { order: 2 } } } },
  { defaultVariants: { size: "sm" } },
);

test("a root merges into its child", () => {
  const Card = createSlots(card, { root: Toggle.Root, title: "b" });
  const tree = (
    <Card.root asChild size="lg">
      <p>
        <Card.title />
      </p>
    </Card.root>
  );
  equal(declarationsOf("p", tree) + declarationsOf("b", tree), "order:9;order:2;");
});

test("a root's target picks among its children", () => {
  const Titles = ({ children }: { children?: ReactNode; className?: string }): ReactNode =>
    Children.toArray(children).filter((child) => isValidElement(child) && child.type === Card.title);
  const Card = createSlots(card, { root: Titles, title: "b" });
  const tree = (
    <Card.root size="lg">
      <i />
      <Card.title />
    </Card.root>
  );
  equal(markupOf(tree) + declarationsOf("b", tree), "<b></b>order:2;");
});

test("a default that is off leaves the target its own", () => {
  const Panel = ({ open = true, tone = "calm" }: { open?: boolean; tone?: string | null }) => (
    <p>{`${open} ${tone}`}</p>
  );
  const panel = componentVariants(
    { open: { true: "" }, tone: { loud: "" } },
    { defaultVariants: { open: false, tone: null } },
  );
  const Styled = withVariants(Panel, panel, { forward: ["open", "tone"] });
  equal(markupOf(<Styled />), "<p>true calm</p>");
});

test("an inherited disabled={false} doesn't enable a part", () => {
  const folds = slotVariants(["root", "trigger"], { disabled: { true: {} } });
  const Folds = createSlots(folds, { root: Accordion.Root, trigger: Accordion.Trigger });
  const tree = (
    <Folds.root type="single" disabled={false}>
      <Accordion.Item value="a" disabled>
        <Folds.trigger />
      </Accordion.Item>
    </Folds.root>
  );
  equal(/<button[^>]* disabled=""/.test(markupOf(tree)), true);
});

test("a prop that is no attribute of its tag stays out of the DOM", () => {
  const Item = withVariants("li", componentVariants({}));
  equal(markupOf(<Item {...{ command: "copy", alpha: 1, compact: true }} id="a" />), '<li id="a"></li>');
});
