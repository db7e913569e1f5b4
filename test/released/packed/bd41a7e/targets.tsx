// Targets that have defaults of their own, or that render their children elsewhere.
import { equal } from "node:assert/strict";
import { test } from "node:test";
import { Cell, Column, Row, Tab, Table, TableBody, TableHeader, TabList, Tabs } from "react-aria-components";
import { componentVariants, createSlots, slotVariants, withVariants } from "styled-foundry";
import { declarationsOf, markupOf } from "../look.js";

const card = slotVariants(
  ["root", "title"],
  { size: { sm: { title: { order: 1 } }, lg: { title: { order: 2 } } } },
  { defaultVariants: { size: "sm" } },
);

test("an item of a collection is a root", () => {
  const TabCard = createSlots(card, { root: Tab, title: "b" });
  const ColumnCard = createSlots(card, { root: Column, title: "i" });
  const CellCard = createSlots(card, { root: Cell, title: "u" });
  const page = (
    <>
      <Tabs>
        <TabList aria-label="Tabs">
          <TabCard.root size="lg">
            <TabCard.title />
          </TabCard.root>
        </TabList>
      </Tabs>
      <Table aria-label="Table">
        <TableHeader>
          <ColumnCard.root size="lg" isRowHeader>
            <ColumnCard.title />
          </ColumnCard.root>
        </TableHeader>
        <TableBody>
          <Row>
            <CellCard.root size="lg">
              <CellCard.title />
            </CellCard.root>
          </Row>
        </TableBody>
      </Table>
    </>
  );
  for (const tag of ["b", "i", "u"]) equal(declarationsOf(tag, page), "order:2;");
});

const Panel = ({ open = true }: { open?: boolean; className?: string }) => <p>{open ? "open" : "shut"}</p>;

test("a value that a part inherits beats its target's default", () => {
  const drawer = slotVariants(["root", "panel"], { open: { true: {} } });
  const Drawer = createSlots(drawer, { root: "div", panel: Panel });
  equal(
    markupOf(
      <Drawer.root open={false}>
        <Drawer.panel />
      </Drawer.root>,
    ),
    "<div><p>shut</p></div>",
  );
});

test("a forwarded default beats its target's default", () => {
  const Stars = ({ size = "lg" }: { size?: string; className?: string }) => <i>{size}</i>;
  const stars = componentVariants({ size: { sm: "", lg: "" } }, { defaultVariants: { size: "sm" } });
  const Rating = withVariants(Stars, stars, { forward: ["size"] });
  equal(markupOf(<Rating />), "<i>sm</i>");
});
