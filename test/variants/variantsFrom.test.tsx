import {
  componentVariants,
  css,
  defineTheme,
  shades,
  slotVariants,
  variantsFrom,
  withVariants,
} from "styled-foundry";
import { expect, test, vi } from "vitest";
import { cssOf, render } from "../support/render";
import { takeWarnings } from "../support/warnings";

const theme = {
  spacing: { 0: 0, 1: 4, 0.5: 2, lg: "2rem" },
  size: { md: 36 },
  color: { text: { muted: "gray", on: { accent: "white" } }, brand: shades("#0b5fff") },
};
const box = componentVariants(
  {
    gap: variantsFrom(theme, "spacing", "gap"),
    px: variantsFrom(theme, "spacing", ["paddingLeft", "paddingRight"]),
    inset: variantsFrom(theme, "spacing", (token) => css`inset: ${token};`),
    height: variantsFrom(theme, "size", "height"),
    ink: variantsFrom(theme, "color", (token, key) => ({ color: token, "--key": key })),
    direction: variantsFrom(["row", "column"], "flexDirection"),
    grow: variantsFrom([0, 1], "flexGrow"),
    wrap: { true: "flex-wrap: wrap;", false: "flex-wrap: nowrap;" },
  },
  { optional: true },
);

test.each([
  [{ gap: 0.5, px: "lg" }, "gap:2px;padding-left:2rem;padding-right:2rem;"],
  [{ inset: 1, height: "md" }, "inset:4px;height:36px;"],
  [{ ink: "text.on.accent" }, "color:white;--key:text.on.accent;"],
  [{ ink: "brand" }, "color:#0b5fff;--key:brand;"],
  [{ direction: "row", grow: 0, gap: 0 }, "gap:0;flex-direction:row;flex-grow:0;"],
  [{ gap: null }, ""],
])("%j gives its tokens", (props, expected) => {
  expect(cssOf(box, props)).toBe(`${expected}flex-wrap:nowrap;`);
});

test("number keys stay numbers, and optional variants are off by default", () => {
  expect(box.variantMap.gap).toEqual([0, 1, 0.5, "lg"]);
  expect([box.defaultVariants.gap, box.defaultVariants.wrap]).toEqual([null, undefined]);
});

test("tokens come from the theme in force, and from a defined theme's variables", () => {
  expect(cssOf(box, { gap: 1, wrap: null }, { spacing: { 1: 5 } })).toBe("gap:5px;");
  const defined = defineTheme(theme).theme;
  const mixin = componentVariants({ height: variantsFrom(defined, "size", "height") });
  expect(cssOf(mixin, { height: "md" })).toBe("height:calc(var(--sf-size-md, 36) * 1px);");
});

test("a group inside the spacing scale gets its unit in a template too", () => {
  const nested = { spacing: { inline: { sm: 4 } } };
  const mixin = componentVariants({
    gap: variantsFrom(nested, "spacing.inline", (gap) => css`gap: ${gap};`),
  });
  expect(cssOf(mixin, { gap: "sm" })).toBe("gap:4px;");
});

test("only the chosen value's styles are made, once", () => {
  const styles = vi.fn((gap: () => unknown) => ({ gap }));
  const mixin = componentVariants({ gap: variantsFrom(theme, "spacing", styles as never) });
  expect(styles).toHaveBeenCalledTimes(0);
  for (const each of [{}, { spacing: {} }]) cssOf(mixin, { gap: 1 }, each);
  expect(styles).toHaveBeenCalledTimes(1);
});

test("a function can give styles per slot", () => {
  const family = slotVariants(["root", "item"], {
    gap: variantsFrom(theme, "spacing", (top) => ({ item: { top } })),
  });
  expect([cssOf(family.root, { gap: 1 }), cssOf(family.item, { gap: 1 })]).toEqual(["", "top:4px;"]);
});

test("a thousand different boxes give no warning, and a clean DOM", () => {
  const steps = { n: Array.from({ length: 10 }, (_, index) => index) };
  const Box = withVariants(
    "div",
    componentVariants(
      {
        width: variantsFrom(steps, "n", "width"),
        height: variantsFrom(steps, "n", "height"),
        order: variantsFrom(steps, "n", "order"),
        top: variantsFrom(steps, "n", "top"),
      },
      { optional: true },
    ),
  );
  const boxes = steps.n.flatMap((width) =>
    steps.n.flatMap((height) => steps.n.map((order) => ({ width, height, order }))),
  );
  const { html, css } = render(
    <>
      {boxes.map((props, key) => (
        <Box key={key} {...props} />
      ))}
    </>,
  );
  expect([html, css.match(/order:/g)!.length, takeWarnings()]).toEqual([
    "<div></div>".repeat(1000),
    1000,
    [],
  ]);
});

test.each([
  [[theme, "spaceing", "gap"], 'variantsFrom: the theme has no group "spaceing". Did you mean "spacing"?'],
  [[theme, "color.surface", "color"], 'no group "color.surface". Use one of: "color.text", "color.brand".'],
  [[theme, "size.md", "height"], '"size.md" is a token, not a group.'],
  [[defineTheme(theme), "spacing", "gap"], "pass the `theme` of what defineTheme returned."],
  [[theme, "spacing"], "pass a property, a list of them or a function last, not undefined."],
  [[["row; top: 0"], "flexDirection"], 'the keyword "row; top: 0" is not one CSS value.'],
])("wrong arguments %# throw", (args, message) => {
  expect(() => (variantsFrom as (...args: unknown[]) => unknown)(...args)).toThrow(message);
});
