import { darken, lighten } from "polished";
import { css, generateHelpers, shades } from "styled-foundry";
import { expect, test } from "vitest";
import { cssOf } from "../support/render";

const base = "#0b5fff";
const primary = shades(base);

test("gives polished's steps", () => {
  expect(primary).toEqual({
    base,
    dark: darken(0.1, base),
    darker: darken(0.2, base),
    darkest: darken(0.4, base),
    light: lighten(0.1, base),
    lighter: lighten(0.2, base),
    lightest: lighten(0.4, base),
  });
  expect(JSON.parse(JSON.stringify(primary))).toEqual({ ...(primary as object) });
});

test("takes overrides", () => {
  expect(shades(base, { dark: "navy" }).dark).toBe("navy");
  expect(() => shades(base, { dim: "navy" } as never)).toThrow('"dim" is no shade. Use one of: "base"');
});

test("stands for its base everywhere", () => {
  const expected = `color:${base};`;
  expect(`${primary}`).toBe(base);
  expect(cssOf(css`color: ${primary};`)).toBe(expected);
  expect(cssOf({ color: primary })).toBe(expected);
  expect(cssOf(css`color: ${() => primary};`)).toBe(expected);
  const { color } = generateHelpers({ color: { primary } });
  expect([color("primary")({}), color("primary.dark")({})]).toEqual([base, primary.dark]);
});

test.each(["var(--accent)", "color-mix(in srgb, red, blue)"])("leaves %s to the browser", (color) => {
  expect(shades(color).light).toBe(
    `hsl(from rgb(from ${color} max(0,min(round(r + 1e-4,1),255)) max(0,min(round(g + 1e-4,1),255)) max(0,min(round(b + 1e-4,1),255))) h s max(0,min(l + 10,100)))`,
  );
});

test("keeps the alpha of an 8-digit hex", () => {
  expect(shades("#00008080").light).toBe("rgba(0,0,179,0.5)");
});
