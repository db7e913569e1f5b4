import "styled-foundry/testing/vitest";
import { keyframes, styled } from "styled-foundry";
import { expect, test } from "vitest";

test.each([
  ["margin-block: 2px; margin: 0;", "margin-block", undefined],
  ["margin: 0; margin-block: 2px;", "margin-block", "2px"],
  ["margin-block: 2px !important; margin: 0;", "margin-block", "2px"],
  ["&& { margin: 0; } & { margin-block: 2px; }", "margin-block", undefined],
  ["gap: 1px; row-gap: 2px; column-gap: 3px;", "gap", undefined],
  ["border: 1px solid; border-color: red;", "border", "1px solid"],
  ["width: 1px; inline-size: 2px;", "width", undefined],
  ["width: 1px; inline-size: 2px; writing-mode: vertical-rl;", "width", "1px"],
  ["direction: rtl; all: unset;", "direction", "rtl"],
  ["unicode-bidi: isolate; all: unset;", "unicode-bidi", "isolate"],
  ["--gap: 1px; all: unset;", "--gap", "1px"],
  ["color: red; all: unset;", "color", undefined],
  ["all: unset; color: red;", "all", "unset"],
  ["--block-size: 1px; --height: 2px;", "--block-size", "1px"],
  ["user-select: none; -webkit-user-select: none;", "user-select", "none"],
  ["user-select: none; -webkit-user-select: text;", "user-select", undefined],
  ["-webkit-mask-composite: xor; mask-composite: exclude;", "-webkit-mask-composite", "xor"],
  ["margin-left: 4px; margin-inline-start: 4px;", "margin-left", "4px"],
  ["appearance: none;", "-webkit-appearance", undefined],
])("in %j, %s is %s", (css, property, value) => {
  expect({ css }).toHaveStyleRule(property, value);
});

test("a logical side follows the direction in force", () => {
  const sides = "margin-inline-start: 1px; margin-left: 0;";
  const Box = styled.p`${sides} [dir="rtl"] & { ${sides} }`;
  expect(<Box />).toNotHaveStyleRule("margin-inline-start");
  expect(<Box dir="rtl" />).toHaveStyleRule("margin-inline-start", "1px");
  expect(<Box />).toHaveStyleRule("margin-inline-start", "1px", { modifier: "[dir=rtl] &" });
  expect({ css: `direction: rtl; @media print { &:hover { ${sides} } }` }).toHaveStyleRule(
    "margin-inline-start",
    "1px",
    { media: "print", modifier: ":hover" },
  );
});

test("a shorthand overrides in a step of keyframes too", () => {
  const slide = keyframes`from { top: 1px; inset: 0; } to { inset: 0; top: 1px; }`;
  expect(slide).not.toHaveKeyframeRule("from", "top", "1px");
  expect(slide).toHaveKeyframeRule("to", "top", "1px");
});

test("a failure shows the declaration that overrides", () => {
  expect(() =>
    expect({ css: "color: red; margin-block: 2px; margin: 0;" }).toHaveStyleRule("margin-block", "2px"),
  ).toThrow("Found for margin-block:\n  & { margin-block: 2px }\n  & { margin: 0 }");
});
