import { componentVariants, css, defineTheme, generateHelpers, keyframes, styled } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { cssOf, render } from "../support/render";
import { takeWarnings } from "../support/warnings";

const inEntry = (base: object, theme?: object) =>
  cssOf(componentVariants({}, { base: base as never }), {}, theme);

describe("spreading", () => {
  const { text, color } = generateHelpers(
    { text: { h1: { fontSize: 32 }, "a b}": { fontWeight: 700 } }, color: { ink: "#111" } },
    { objectKeys: ["text"] },
  );

  test("gives both, from the theme in force", () => {
    const styles = { ...text("h1"), ...text("a b}"), color: "red" };
    expect(inEntry(styles)).toBe("font-size:32px;font-weight:700;color:red;");
    expect(inEntry(styles, { text: { h1: { lineHeight: 2 } } })).toBe(
      "line-height:2;font-weight:700;color:red;",
    );
  });

  test("an override follows the rules of any spread", () => {
    const shared = { fontSize: 12, color: "red" };
    expect(inEntry({ ...shared, ...text("h1") })).toBe("font-size:32px;color:red;");
    expect(inEntry({ ...shared, ...text("h1"), fontSize: 99 })).toBe("font-size:99px;color:red;");
  });

  test("works in a function's result, and an object token is CSS in keyframes", () => {
    expect(cssOf(() => ({ ...text("h1"), color: "red" }))).toBe("font-size:32px;color:red;");
    const grow = keyframes`to { ${text("h1")} opacity: 1; }`;
    expect(inEntry({ animationName: grow })).toContain("{to{font-size:32px;opacity:1;}}");
  });

  test("works in styled-components' own objects too", () => {
    const Title = styled.h1({ ...text("h1"), ...color("ink"), color: "red" });
    expect(render(<Title />).css).toBe("&{font-size:32px;color:red;}");
    expect(takeWarnings()).toEqual([expect.stringContaining('the token "color.ink" is spread')]);
  });

  test("a mixin or a block leaves nothing behind", () => {
    const mixin = componentVariants({ size: { sm: "top: 0;" } }, { defaultVariants: { size: "sm" } });
    expect(inEntry({ ...mixin, "&:hover": { ...css`a { top: ${0}; }`, order: 1 }, color: "red" })).toBe(
      "&{color:red;}&:hover{order:1;}",
    );
    expect(takeWarnings()).toHaveLength(2);
  });
});

describe("on a defined theme", () => {
  const brand = defineTheme(
    { size: { md: 36, lg: 48 }, layers: { top: 9, left: 1 }, spacing: { 1: 4 }, leading: { tall: "24px" } },
    { modes: { compact: { size: { lg: "2rem" }, layers: { left: 2 }, spacing: { 1: 2 } } } },
  );
  const { size, layers, spacing, leading } = generateHelpers(brand.theme);

  test("a unit is added or taken away where the variable is used", () => {
    expect(inEntry({ height: size("md"), width: brand.theme.size.md, zIndex: layers("top") })).toBe(
      "height:calc(var(--sf-size-md, 36) * 1px);width:calc(var(--sf-size-md, 36) * 1px);z-index:var(--sf-layers-top_number, 9);",
    );
    expect(inEntry({ height: size("lg") })).toBe("height:var(--sf-size-lg_length, 48px);");
  });

  test("a property that takes a length too keeps it", () => {
    expect(inEntry({ lineHeight: leading("tall"), flex: spacing(1), "--top": layers("top") })).toBe(
      "line-height:var(--sf-leading-tall, 24px);flex:var(--sf-spacing-1, 4px);--top:var(--sf-layers-top, 9px);",
    );
  });

  test.each(["var(--mine, 2px)", "var(--my-line-height, 0px)"])("the user's own %s is unchanged", (value) => {
    expect(inEntry({ lineHeight: value })).toBe(`line-height:${value};`);
  });

  test("it is unchanged even where its unit is wrong, which is reported", () => {
    expect(inEntry({ zIndex: "var(--my-layer, 2px)" })).toBe("z-index:var(--my-layer, 2px);");
    expect(takeWarnings()).toEqual([expect.stringContaining("z-index takes a plain number here")]);
  });

  test("a token loses its unit under any prefix, also where it is written in place", () => {
    const own = defineTheme({ layers: { top: 9 }, fontSize: { leading: 1.5, solid: 1 } }, { prefix: "acme" });
    expect(inEntry({ zIndex: own.theme.layers.top, lineHeight: own.theme.fontSize.leading })).toBe(
      "z-index:var(--acme-layers-top_number, 9);line-height:var(--acme-fontSize-leading_number, 1.5);",
    );
    const { fontSize } = generateHelpers(own.theme);
    expect(inEntry({ lineHeight: fontSize("solid") })).toBe(
      "line-height:var(--acme-fontSize-solid_number, 1);",
    );
  });

  test("variables keep their values, and only those that need one have a twin", () => {
    expect(brand.css).toContain("--sf-size-md: 36;");
    expect(brand.css).toContain("--sf-layers-top: 9px;");
    expect(brand.css.match(/--.*_(number|length):.*/g)).toEqual([
      "--sf-size-lg_length: 48px;",
      "--sf-size-lg_number: 48;",
      "--sf-layers-left_number: 1;",
      "--sf-size-lg_length: 2rem;",
      "--sf-size-lg_number: 2rem;",
      "--sf-layers-left_number: 2;",
    ]);
  });
});

test("a function's number gets a unit only where the property needs one", () => {
  const two = () => 2;
  expect(inEntry({ width: two, "z-index": two, lineClamp: two, gridArea: two, "--n": two, order: "2" })).toBe(
    "width:2px;z-index:2;line-clamp:2;grid-area:2;--n:2;order:2;",
  );
});

test("an object in a list closes what comes before it", () => {
  expect(inEntry([css`color: red`, { top: 0 }, "left: 0 // why", { order: 1 }])).toBe(
    "color:red;top:0;left:0;order:1;",
  );
});

test("a token that is a list keeps its commas", () => {
  const { font, ease } = generateHelpers(
    { font: { sans: ["Inter", "serif"] }, ease: { out: [0.4, 0, 0.2, 1] } },
    { objectKeys: ["font", "ease"] },
  );
  expect(
    inEntry([
      { fontFamily: font("sans") },
      css`transition-timing-function: cubic-bezier(${ease("out") as never});`,
    ]),
  ).toBe("font-family:Inter,serif;transition-timing-function:cubic-bezier(0.4,0,0.2,1);");
});

test("an empty content is reported", () => {
  inEntry({ "&::before": { content: "" } });
  expect(takeWarnings()).toEqual([expect.stringContaining(`Write content: '""'.`)]);
});

test("keyframes are injected, alone and inside a css value", () => {
  const fade = keyframes`to { opacity: 0; }`;
  const rule = `@keyframes ${fade.name}{to{opacity:0;}}`;
  expect(inEntry({ animationName: fade })).toBe(`${rule}&{animation-name:${fade.name};}`);
  expect(inEntry({ animation: css`${fade} 1s` })).toBe(`${rule}&{animation:${fade.name} 1s;}`);
});
