import { componentVariants, css, generateHelpers, keyframes, withVariants } from "styled-foundry";
import { describe, expect, test, vi } from "vitest";
import { cssOf, render } from "../../support/render";
import { takeWarnings } from "../../support/warnings";

const responsive = { lg: "900px", md: 600 };
const BELOW_MD = "@media not all and (min-width: 600px)";
const grid = componentVariants(
  { cols: { 1: "order: 1;", 2: "order: 2;", two: "order: 2;" }, block: { true: "width: 100%;" } },
  { base: "top: 0;", defaultVariants: { cols: 1 }, responsive },
);

describe("the CSS", () => {
  test("has one block per range, and a missing base takes the default", () => {
    expect(cssOf(grid, { cols: { lg: null, md: 2 } })).toBe(
      `&{top:0;}${BELOW_MD}{&{order:1;}}@media (min-width: 600px) and (not (min-width: 900px)){&{order:2;}}`,
    );
  });

  test("merges neighbours with the same result", () => {
    expect(cssOf(grid, { cols: { md: 2, lg: "two" } })).toBe(
      `&{top:0;}${BELOW_MD}{&{order:1;}}@media (min-width: 600px){&{order:2;}}`,
    );
  });

  test.each([2, { base: 2 }, { base: 2, md: "two", lg: undefined }])("has no media query for %j", (cols) => {
    expect(cssOf(grid, { cols })).toBe("top:0;order:2;");
  });

  test("keeps an entry's selectors, queries and keyframes inside its range", () => {
    const spin = keyframes`to { rotate: 1turn; }`;
    const entry = css`animation: ${spin} 1s; &:hover { top: 1px; } @media print { top: 2px; }`;
    expect(cssOf(componentVariants({ on: { true: entry } }, { responsive }), { on: { lg: true } })).toBe(
      `@keyframes ${spin.name}{to{rotate:1turn;}}` +
        `@media (min-width: 900px){&{animation:${spin.name} 1s;}&:hover{top:1px;}@media print{&{top:2px;}}}`,
    );
  });
});

test("equal props share a class, whatever their key order", () => {
  const Grid = withVariants("p", grid);
  const classOf = (cols: object) => render(<Grid cols={cols} />).markup;
  expect(classOf({ md: 2, base: 1 })).toBe(classOf({ base: 1, md: 2 }));
  expect(classOf({ md: 1, base: 2 })).not.toBe(classOf({ base: 1, md: 2 }));
});

test("an object made anew hits the cache", () => {
  const read = vi.fn(() => "red");
  const theme = Object.defineProperty({}, "ink", { get: read });
  const { ink } = generateHelpers({ ink: "blue" });
  const mixin = componentVariants({ on: { true: { color: ink() } } }, { responsive });
  mixin({ theme, on: { base: false, lg: true } });
  mixin({ theme, on: { lg: true, base: false } });
  expect(read).toHaveBeenCalledTimes(1);
});

test("an entry's function runs per range with plain values, and the base's once", () => {
  const base = vi.fn(() => "@media print { top: 0; }");
  const entry = (props: { n: number; $unit: string }) => `left: ${props.n}${props.$unit};`;
  const mixin = componentVariants({ n: { 1: entry, 2: entry } }, { base, responsive });
  const output = cssOf(mixin, { n: { base: 1, md: 2 }, $unit: "em" });
  expect(output.match(/left:\w+/g)).toEqual(["left:1em", "left:2em"]);
  expect(base).toHaveBeenCalledTimes(1);
});

describe("inside another mixin's entry", () => {
  const inner = componentVariants({ n: { 1: "order: 1;", 2: "order: 2;" } }, { responsive });
  const n = { base: 1, md: 2 };

  test("a later declaration wins", () => {
    expect(cssOf(componentVariants({}, { base: [inner, { order: 3 }] }), { n })).toBe(
      `${BELOW_MD}{&{order:1;order:3;}}@media (min-width: 600px){&{order:2;order:3;}}`,
    );
  });

  test("mixins with other widths share one set of ranges", () => {
    const other = componentVariants({ on: { true: "top: 0;" } }, { responsive: { sm: "20em" } });
    expect(cssOf(componentVariants({}, { base: [inner, other] }), { n, on: { sm: true } })).toBe(
      "@media not all and (min-width: 20em){&{order:1;}}" +
        "@media (min-width: 20em) and (not (min-width: 600px)){&{order:1;top:0;}}" +
        "@media (min-width: 600px){&{order:2;top:0;}}",
    );
  });

  test("its result can still be used as text", () => {
    const base = (props: never) => `${inner(props) as string}`;
    expect(cssOf(componentVariants({}, { base }), { n })).toBe(cssOf(inner, { n }));
  });

  test("an entry that throws leaves later renders as they were", () => {
    const broken = componentVariants({}, { base: () => JSON.parse("{") });
    expect(() => broken({})).toThrow(SyntaxError);
    expect(inner({ n: { base: 1, md: 2 } })).toContain(BELOW_MD);
  });
});

describe("bad input", () => {
  test("an unknown breakpoint warns and is skipped", () => {
    expect(cssOf(grid, { cols: { base: 2, mdd: 1 } })).toBe("top:0;order:2;");
    expect(takeWarnings()).toEqual([
      expect.stringContaining('"cols" skips the breakpoint "mdd". Did you mean "md"?'),
    ]);
  });

  test("a breakpoint that is near no other lists them all", () => {
    cssOf(grid, { cols: { tablet: 1 } });
    expect(takeWarnings()).toEqual([
      '[styled-foundry] componentVariants: "cols" skips the breakpoint "tablet". Use one of: "base", "md", "lg".',
    ]);
  });

  test("an object without the option warns", () => {
    expect(cssOf(componentVariants({ on: { true: "top: 0;" } }), { on: { base: true } })).toBe("");
    expect(takeWarnings()).toEqual([expect.stringContaining("An object needs the `responsive` option.")]);
  });

  test.each(["wide", "50vw", "var(--md)", -1, NaN, "", "1px){"])("the width %j throws", (md) => {
    expect(() => componentVariants({}, { responsive: { md } })).toThrow(
      /responsive.md can't be .* Use a number, px, em or rem/,
    );
  });
});

describe("extend", () => {
  const parent = componentVariants(
    { size: { sm: "a: sm;", lg: "a: lg;" } },
    {
      base: "a: base;",
      defaultVariants: { size: "sm" },
      compoundVariants: [{ size: "lg", css: "a: both;" }],
    },
  );

  test("a changed default replaces the parent's", () => {
    const child = parent.extend({}, { defaultVariants: { size: "lg" } });
    expect(cssOf(child)).toBe("a:base;a:lg;a:both;");
    expect(cssOf(parent)).toBe("a:base;a:sm;");
  });

  test("the output is that of one definition, at any depth", () => {
    const family = parent
      .extend({ on: { true: "b: on;" }, size: { lg: "b: lg;", xl: "" } }, { base: "b: base;" })
      .extend({}, { base: "c: base;", compoundVariants: [{ on: true, css: "c: both;" }] });
    expect(cssOf(family, { size: "lg", on: true })).toBe(
      "a:base;b:base;c:base;a:lg;b:lg;b:on;a:both;c:both;",
    );
    expect(family.variantMap).toEqual({ size: ["sm", "lg", "xl"], on: [true] });
  });
});
