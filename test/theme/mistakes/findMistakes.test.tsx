import {
  componentVariants,
  css,
  defineTheme,
  generateHelpers,
  keyframes,
  modifier,
  variants,
} from "styled-foundry";
import { expect, test } from "vitest";
import { findMistakes } from "../../../src/theme/mistakes/findMistakes";
import { cssOf } from "../../support/render";
import { takeWarnings } from "../../support/warnings";

const brand = defineTheme({
  size: { md: 36 },
  radius: { md: 4 },
  layers: { top: 9 },
  breakpoints: { sm: 640 },
});
const { size, radius, layers, breakpoints } = generateHelpers(brand.theme);
const plain = generateHelpers(
  { size: { md: 36 }, spacing: { 1: 4 }, text: { h1: { order: 1 } } },
  { objectKeys: ["text"] },
);

test.each([
  [
    css`height: ${size("md")}px;`,
    '"height: var(--sf-size-md, 36)px". A unit can\'t follow a variable. Write calc(${token} * 1px).',
  ],
  [css`rotate: ${size("md")}deg;`, "Write calc(${token} * 1deg)."],
  [css`border-radius: ${radius("md")}px;`, "The token has its unit already. Drop the px after it."],
  [css`margin: 0 ${plain.spacing(1)}px;`, '"margin: 0 4pxpx". The token has its unit already.'],
  [css`margin: 0 -${radius("md")};`, "Write calc(${token} * -1)."],
  [css`height: ${size("md")};`, "A length needs its unit."],
  [css`&:hover { padding: 0 ${plain.size("md")} }`, '"padding: 0 36". A length needs its unit.'],
  [css`z-index: ${layers("top")};`, "z-index takes a plain number."],
  [{ "z-index": 2 }, "with its name in camel case"],
  [
    css`@container (min-width: ${breakpoints("sm")}) { top: 0; }`,
    '"@container (min-width: 640)". A length in a query needs its unit',
  ],
  [
    { [`@media screen and (${breakpoints("sm")} <= width)`]: { top: 0 } },
    "A length in a query needs its unit",
  ],
  [css`@media (min-width: ${radius("md")}) { top: 0; }`, "A query can't read a variable."],
  [`${plain.text("h1")};`, "An object can't be used as text."],
  [css`color: red ${{ top: 0 }}`, "Add the missing semicolon"],
  [{ svg: css`fill: red;` }, 'write a selector as "& svg"'],
])("mistake %# is reported once, with its fix", (styles, message) => {
  const helpers = [
    componentVariants({}, { base: styles as string }),
    modifier("on", styles as string),
    variants("on", { true: styles as string }),
    componentVariants({}, { base: modifier("on", styles as string) }),
  ];
  for (const helper of helpers) {
    cssOf(helper, { on: true });
    cssOf(helper, { on: true });
    expect(takeWarnings()).toEqual([expect.stringContaining(message)]);
  }
});

test.each([
  "margin: 0 -0 0.0; line-height: 1.5; flex: 1 1 0; --n: 4; --rule: a: b;",
  "width: calc(2 * var(--a, 4px)); height: calc(var(--b, 4) * 1px); top: var(--zero, 0);",
  "grid-template-columns: repeat(2, minmax(0, 1fr)); transform: scale(2)rotate(1deg)skew(1deg);",
  "background: url(data:image/png;base64,4pxpx)no-repeat; content: 'a: b; height: 4'; transition: top 1s, left 20ms;",
  "/* height: 4; */ // width: 4;\n a:hover:focus { top: 0 } li:nth-child(2)>p { top: 0 }",
  "@media (min-resolution: 2dppx) and (aspect-ratio: 16/9), (width > 0), (min-width: calc(2 * 4px)) { top: 0 }",
  "@container card-2 style(--width: 2) { top: 0 } @supports (width: 1) { top: 0 }",
  "animation-name: a1pxem; font: 700 1rem/1.5 serif; border: 1px solid #123; z-index: 2 !important;",
])("%s is no mistake", (text) => {
  expect(findMistakes(text)).toEqual([]);
});

test("a helper that reads props is reported where it is used as text", () => {
  void keyframes`to { ${modifier("on", "top: 0;")} }`;
  expect(takeWarnings()).toEqual([
    expect.stringContaining("the result of modifier reads props, so it can't be used as text"),
  ]);
});
