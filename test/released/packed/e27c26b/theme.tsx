// A theme with axes, a palette, and a library that this release built.
import { deepEqual, equal } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  classNames,
  componentVariants,
  createSlots,
  defineTheme,
  generateHelpers,
  palette,
  withVariants,
} from "styled-foundry";
import { ModeScope, useModeProps } from "styled-foundry/client";
import { declarationsOf, markupOf } from "../look.js";
import { card, stack } from "#e27c26b";

export const brand = defineTheme(
  {
    color: { accent: { solid: "#00f" }, danger: { solid: "#f00" } },
    layers: { top: 9 },
    fontSize: { leading: 1.5 },
    size: { md: 36 },
  },
  {
    prefix: "acme",
    axes: { scheme: ["light", "dark"], density: ["roomy", "compact"] },
    modes: { dark: { color: { accent: { solid: "#99f" } } }, "dark compact": { size: { md: "2rem" } } },
  },
);
const { fontSize, size } = generateHelpers(brand.theme);

test("tokens have the unit of their property, under a prefix of the team's own", () => {
  const base = { zIndex: brand.theme.layers.top, lineHeight: fontSize("leading"), height: size("md") };
  const Box = withVariants("p", componentVariants({}, { base }));
  equal(
    declarationsOf("p", <Box />),
    "z-index:var(--acme-layers-top_number, 9);line-height:var(--acme-fontSize-leading_number, 1.5);height:var(--acme-size-md_length, 36px);",
  );
});

test("modes are read by axis, and reach a portal", () => {
  const Popup = () => <dialog {...useModeProps()} />;
  deepEqual(brand.raw({ scheme: "dark", density: "compact" }).size, { md: "2rem" });
  equal(
    markupOf(
      <ModeScope theme={brand} mode={{ scheme: "dark" }}>
        <Popup />
      </ModeScope>,
    ),
    '<div data-mode="dark"><dialog data-mode="dark"></dialog></div>',
  );
});

test("a palette keeps the names of its variables", () => {
  const tone = palette(brand.theme, "color", ["accent", "danger"], { name: "tone" });
  const Badge = withVariants(
    "p",
    componentVariants({ tone: tone.variants }, { base: { color: tone("solid") } }),
  );
  equal(
    declarationsOf("p", <Badge tone="danger" />),
    "color:var(--sf_palette-color-tone-solid);--sf_palette-color-tone-solid:var(--acme-color-danger-solid, #f00);",
  );
});

test("its built library still gives the classes of its stylesheet", () => {
  const sheet = readFileSync("e27c26b/built/card.css", "utf8");
  const Card = createSlots(card, { root: "div", title: "b" });
  const tree = (
    <Card.root size="lg" muted>
      <Card.title />
    </Card.root>
  );
  equal(declarationsOf("b", tree, sheet), "margin:0;order:2;opacity:0.5;");
  const responsive = classNames(stack, { gap: { base: 1, md: 2 } });
  deepEqual(
    responsive.split(" ").map((name) => sheet.includes(`.${name} {`)),
    [true, true],
  );
});
