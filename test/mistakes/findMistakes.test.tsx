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
import { findMistakes } from "../../src/mistakes/findMistakes";
import { cssOf } from "../support/render";
import { takeWarnings } from "../support/warnings";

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
    "\"height: var(--sf-size-md, 36)px\" won't work. A unit can't follow a variable. Write calc(${token} * 1px).",
  ],
  [css`rotate: ${size("md")}deg;`, "Write calc(${token} * 1deg)."],
  [css`border-radius: ${radius("md")}px;`, "The token has its unit already. Drop the px after it."],
  [css`margin: 0 ${plain.spacing(1)}px;`, '"margin: 0 4pxpx" won\'t work. The token has its unit already.'],
  [css`margin: 0 -${radius("md")};`, "Write calc(${token} * -1)."],
  [css`height: ${size("md")};`, "A length needs its unit."],
  [css`&:hover { padding: 0 ${plain.size("md")} }`, '"padding: 0 36" won\'t work. A length needs its unit.'],
  [css`z-index: ${layers("top")};`, "z-index takes a plain number here."],
  [{ "z-index": 2 }, "with its name in camel case"],
  [
    css`@container (min-width: ${breakpoints("sm")}) { top: 0; }`,
    '"@container (min-width: 640)" won\'t work. A length in a query needs its unit',
  ],
  [
    { [`@media screen and (${breakpoints("sm")} <= width)`]: { top: 0 } },
    "A length in a query needs its unit",
  ],
  [css`@media (min-width: ${radius("md")}) { top: 0; }`, "A query can't read a variable."],
  [`${{ order: 1 } as never};`, "An object can't be used as text."],
  [css`color: red ${css`top: 0;`}`, "Add the missing semicolon"],
  [css`translate: 0; transform: translateY(${plain.size("md")});`, "A length needs its unit."],
  [css`box-shadow: 0 0 0 ${size("md")} red;`, "A length needs its unit."],
  [css`width: calc(100% - ${size("md")});`, "A length needs its unit."],
  [css`font: 700 ${plain.size("md")}/1.5 serif;`, "A length needs its unit."],
  [css`transition: opacity ${plain.size("md")} ease;`, "A time needs its unit."],
  [{ transitionDuration: size("md") }, "A time needs its unit."],
  [{ rotate: plain.size("md") }, "An angle needs its unit."],
  [{ "line-height": 1.5 }, "line-height takes a plain number"],
  [{ top: -plain.spacing(1) }, "A helper is no number"],
  [css`color: ${"var(--ink, #111)"}80;`, "use transparentize"],
  [css`color: rgba(${"#111"}, 0.5);`, "use transparentize"],
  [`@media ${breakpoints.min("sm")} { top: 0; }`, "Drop the first one."],
  [`${css`top:${plain.spacing(1)};`}`, "A css block can't be used as text."],
  [{ height: ["100vh", "100dvh"] }, "A list is joined with commas."],
  [{ ":hover": { top: 0 } }, 'Write "&:hover"'],
  [{ _hover: { top: 0 } }, 'Write "&:hover"'],
  [{ px: 2 }, "That is no CSS property."],
  [{ content: "*" }, `content: '"*"'`],
  [{ svg: css`fill: red;` }, 'write "& svg"'],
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
  "filter: progid:DXImageTransform.Microsoft.Alpha(Opacity=80); content: counter(a) '.'; content: none; rotate: 0 1 0 4deg;",
  "::before, ::after { top: 0 } a:hover & { top: 0 } background-size: 1px, 2px; color: rgb(from #111 r g b); color: rgba(var(--rgb), 0.5);",
  "transition: top 1s cubic-bezier(0.4, 0, 0.2, 1); box-shadow: 0 1px rgb(0 0 0 / 0.5), 0 0 1px red; line-height: 1px;",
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
