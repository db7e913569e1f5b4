import { parseMediaQueryList } from "media-query-parser";
import { defineTheme } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { isMediaQuery } from "../../../src/css/isMediaQuery";

const axes = { scheme: ["light", "dark"], brand: ["acme", "globex"] } as const;
const numbered = <Value>(count: number, entry: (index: number) => [string, Value]) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

test("a theme tells its axes, and raw takes a list or a mode per axis", () => {
  const brand = defineTheme(
    { a: 1 },
    { axes, modes: { dark: { a: 2 }, globex: { a: 3 }, "dark acme": { a: 4 } } },
  );
  expect([brand.axes, brand.modeNames]).toEqual([axes, ["light", "dark", "acme", "globex"]]);
  expect([brand.raw("globex dark").a, brand.raw("dark").a, brand.raw("dark light").a]).toEqual([3, 4, 4]);
  expect(brand.raw({ scheme: "dark", brand: "globex" })).toBe(brand.raw("dark globex"));
  expect(defineTheme({ a: 1 }).axes).toEqual({});
});

test("the stylesheet grows with what is defined", () => {
  const sizeOf = (axisCount: number, modeCount: number) => {
    const lists = numbered(axisCount, (axis) => [
      `x${axis}`,
      Array.from({ length: modeCount }, (_, mode) => `m${axis}x${mode}`),
    ]);
    const modes = Object.fromEntries(
      Object.values(lists).flatMap((list) => list.slice(1).map((mode) => [mode, { a: mode }])),
    );
    return defineTheme({ a: "x", b: "{a}" }, { axes: lists, modes } as never).css.length;
  };
  expect(sizeOf(20, 3) / sizeOf(2, 3)).toBeLessThan(12);
  expect(sizeOf(1, 100) / sizeOf(1, 10)).toBeLessThan(20);
});

test("aliases that two modes turn round make no circle of variables", () => {
  const { css } = defineTheme({ a: "x", b: "{a}" }, { axes, modes: { dark: { a: "{b}", b: "y" } } });
  expect(css).not.toMatch(/var\(--sf-[ab]\)/);
});

describe("variableName", () => {
  test("names each variable, with or without the hyphens", () => {
    const tokens = { color: { ink: "#111", link: "{color.ink}" } };
    for (const start of ["--", ""]) {
      const { theme, css } = defineTheme(tokens, { variableName: (keys) => start + keys.join("_") });
      expect(theme.color.ink).toBe("var(--color_ink, #111)");
      expect(css).toContain("--color_link: var(--color_ink);");
    }
  });

  test.each([
    [(keys: string[]) => keys.at(-1), 'variableName gives "--ink" for both "a.ink" and "b.ink".'],
    [() => "--a; top: 0", 'variableName gives "--a; top: 0" for "a.ink". Use letters'],
    [() => undefined, 'variableName gives undefined for "a.ink"'],
  ])("refuses name %#", (variableName, message) => {
    expect(() => defineTheme({ a: { ink: 1 }, b: { ink: 2 } }, { variableName } as never)).toThrow(message);
  });
});

test.each([
  [
    { axes, modes: { dim: {} } },
    'the mode "dim" is on no axis. Use one of: "light", "dark", "acme", "globex".',
  ],
  [{ axes, modes: { "dark globx": {} } }, 'the mode "globx" is on no axis'],
  [
    { axes: { ...axes, contrast: ["normal", "dark"] } },
    'the mode "dark" is on "scheme", and again on "contrast".',
  ],
  [{ axes, modes: { "light dark": {} } }, '"light dark" combines modes of one axis, "scheme"'],
  [
    { axes, modes: { "dark globex": {}, "globex dark": {} } },
    '"dark globex" and "globex dark" are the same combination',
  ],
  [
    { axes, media: { globex: "prefers-contrast: more" } },
    'the query of "globex", "prefers-contrast: more" can\'t be used',
  ],
  [{ axes, media: { globx: "print" } }, 'the key of media "globx" can\'t be used. Use one of'],
  [{ axes, colorScheme: { globex: "dusk" } }, 'the colour scheme "dusk"'],
  [{ axes: { scheme: [] } }, 'the axis "scheme" can\'t be used. Give it a list'],
  [{ axes: { scheme: ["system"] } }, 'the mode name "system"'],
  [{ axes: { "a b": ["one"] } }, 'the axis name "a b"'],
  [{ axes, defaultMode: "day" }, "the first mode of each is its default"],
  [{ modes: { dark: {} }, media: { dark: "print" } }, "It needs axes"],
  [{ modes: { "globex dark": {} } }, "A combination of modes needs axes"],
  [
    { axes, modes: { dark: { a: "{b}" }, globex: { b: "{a}" } } },
    'cycle in the mode "dark globex": a -> b -> a.',
  ],
])("%j throws", (options, message) => {
  expect(() => defineTheme({ a: 1, b: 2 }, options as never)).toThrow(message);
});

test.each([
  ["(prefers-contrast: more)", true],
  ["(pointer:coarse), (max-width: 40rem)", true],
  ["only screen and (400px <= width < 700px) and (aspect-ratio: 16 / 9)", true],
  ["not ((hover) or (not (color)))", true],
  ["(min-width: calc(2 * 4px))", true],
  ["(prefers-contrast: more", false],
  ["(a: b) (c: d)", false],
  ["(a) and (b) or (c)", false],
  ["(a) and", false],
  ["(a:)", false],
  ["print { a", false],
])("whether %j is a query is %j, as a parser says too", (query, isValid) => {
  expect(isMediaQuery(query)).toBe(isValid);
  const parsed = parseMediaQueryList(query);
  // That parser has no calc().
  if (!query.includes("calc")) expect(!("_errid" in parsed) && parsed.nodes.every(Boolean)).toBe(isValid);
});
