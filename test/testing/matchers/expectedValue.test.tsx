import "styled-foundry/testing/vitest";
import { componentVariants, css, darken, defineTheme, generateHelpers, keyframes } from "styled-foundry";
import { describe, expect, test } from "vitest";

test.each([
  ["var(--a, 16px)", ["var(--a, 16px)", "var(--a,16px)", "16px"], ["var(--b, 16px)", "var(--a)", "8px", 16]],
  ["var(--a)", ["var(--a)"], [""]],
  ["var(--a_number, 9)", [9, "9"], ["9px"]],
  ["calc(var(--a, 36) * 1px)", ["36px"], [36, "var(--a, 36)"]],
  ["calc(var(--a, 0) * 1px)", [0, "0px"], ["10px"]],
  ["calc(var(--a, 4px) * -1)", ["-4px"], ["4px"]],
  ["calc(var(--a, 0px) * -1)", [0, "0px"], ["-1px"]],
  ["calc(calc(var(--a, 4) * 1px) * -1)", ["-4px"], ["4px"]],
  ["calc(100% - calc(var(--a, 36) * 1px))", ["calc(100% - 36px)"], ["36px"]],
  ["calc(var(--a, 4px) + 2px)", ["6px", "calc(4px + 2px)"], ["4px"]],
  ["calc((var(--a, 4px) + 2px) * 2)", ["12px"], ["8px"]],
  ["var(--a, var(--b, 4px))", ["4px", "var(--b, 4px)"], ["var(--a, 4px) 0", "var(--c, 4px)"]],
  ["var(--a, 4px) var(--b, 8px)", ["4px 8px", "var(--a, 4px) 8px"], ["8px 4px", "4px"]],
  ["var(--a, 4px) var(--b, 4px)", ["4px 4px"], ["var(--b, 4px) var(--a, 4px)"]],
  ["var(--a, 'A, (B)', serif)", ['"A, (B)", serif'], ["serif"]],
  ["var(--a, rgb(1, 2, 3))", ["rgb(1,2,3)"], ["rgb(1,2,4)"]],
  ["'var(--a, b)'", ['"var(--a, b)"'], ['"b"']],
  ["var(--a, 4px) !important", ["4px", "4px !important"], ["8px !important"]],
  ["16px", ["16px"], ["var(--a, 16px)"]],
])("%s is %j, and not %j", (value, right, wrong) => {
  const subject = { css: `--probe: ${value};` };
  for (const each of right) expect(subject).toHaveStyleRule("--probe", each);
  for (const each of wrong) expect(subject).not.toHaveStyleRule("--probe", each);
});

test("a pattern and an asymmetric matcher see the value as it is written", () => {
  const subject = { css: "gap: var(--a, 16px);" };
  expect(subject).not.toHaveStyleRule("gap", /^16px$/);
  expect(subject).not.toHaveStyleRule("gap", expect.not.stringContaining("var("));
});

const tokens = {
  spacing: { 2: 8, 4: 16 },
  size: { md: 36, lg: 48 },
  layers: { top: 9 },
  color: { ink: "#336699" },
  text: { h1: { fontSize: "2rem" } },
  breakpoints: { md: 600 },
};

describe.each([
  ["plain", tokens],
  ["defined", defineTheme(tokens).theme as unknown as typeof tokens],
])("on a %s theme", (_, theme) => {
  const { spacing, size, layers, color, text, breakpoints } = generateHelpers(theme, {
    objectKeys: ["text"],
    onMissing: "ignore",
  });
  const styles = {
    gap: spacing(4),
    margin: spacing(-2, 0, 4),
    height: size("md"),
    zIndex: layers("top"),
    color: darken(0.1, color("ink")),
    border: css`1px solid ${color("ink")}`,
  };
  const subject = { css: componentVariants({ on: { true: styles } }), props: { on: true } };

  test.each([
    ["gap", spacing(4), "16px"],
    ["margin", spacing(-2, 0, 4), "-8px 0 16px"],
    ["height", size("md"), "36px"],
    ["z-index", layers("top"), 9],
    ["border", `1px solid ${color("ink")}`, "1px solid #336699"],
  ])("%s is its token helper, and its value", (property, helper, value) => {
    expect(subject).toHaveStyleRule(property, helper);
    expect(subject).toHaveStyleRule(property, value);
    expect(subject).not.toHaveStyleRule(property, size("lg"));
  });

  test("a colour function is a token helper", () => {
    expect(subject).toHaveStyleRule("color", darken(0.1, color("ink")));
    expect(subject).not.toHaveStyleRule("color", darken(0.2, color("ink")));
  });

  test("a helper serves in a template, in keyframes and as a query", () => {
    const wide = { css: css`${breakpoints.min("md")} { gap: ${spacing(2)}; }` };
    expect(wide).toHaveStyleRule("gap", spacing(2), { media: breakpoints.min("md") });
    expect(keyframes`to { top: ${String(spacing(2))}; }`).toHaveKeyframeRule("to", "top", spacing(2));
  });

  test("a number is no length where the property takes none", () => {
    expect({ css: "line-height: 36px;" }).not.toHaveStyleRule("line-height", size("md"));
  });

  test("a failure shows the helper's value", () => {
    expect(() => expect(subject).toHaveStyleRule("gap", spacing(2))).toThrow(/^Expected gap: .*8px/);
  });

  test("a function that gives no single token is an error", () => {
    // @ts-expect-error a whole text style is no value
    expect(() => expect(subject).not.toHaveStyleRule("gap", text("h1"))).toThrow("must give one value");
    // @ts-expect-error no such token
    expect(() => expect(subject).not.toHaveStyleRule("gap", size("xl"))).toThrow("must give one value");
    expect(() => expect(subject).not.toHaveStyleRule("gap", () => "16px")).toThrow("the value must be");
  });
});

test("one variable never passes for another of the same value", () => {
  const { spacing } = generateHelpers(defineTheme({ spacing: { gutter: 16, 4: 16 } }).theme);
  expect({ css: css`gap: ${spacing(4)};` }).not.toHaveStyleRule("gap", spacing("gutter"));
});
