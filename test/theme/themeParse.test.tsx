import { createTheme } from "styled-components";
import { createThemeParse, css, shades, themeParse } from "styled-foundry";
import { expect, test } from "vitest";
import { cssOf } from "../support/render";
import { takeWarnings } from "../support/warnings";

const theme = {
  colors: {
    primary: shades("#0b5fff"),
    "blue-gray": { DEFAULT: "#667", "50-a": "#eef" },
    ink: { $root: "#111" },
    "half/50": "pink",
    black: "#010101",
  },
  space: { 1: 4, 1.5: 6, wide: "2rem", v: "var(--v)" },
  fonts: { body: "Georgia, serif" },
  fontWeights: { bold: 700 },
  lineHeights: { body: 1.5 },
  shadows: { low: "0 1px 2px #000" },
  breakpoints: { lg: "60em", md: 600 },
};
const parse = createThemeParse(theme) as unknown as typeof themeParse;

test.each([
  ["fc-primary", "color:#0b5fff;"],
  ["bg-primary-darkest", `background-color:${theme.colors.primary.darkest};`],
  ["bc-blue-gray fc-ink", "border-color:#667;color:#111;"],
  ["fc-blue-gray-50-a", "color:#eef;"],
  ["fc-current bg-white bc-black", "color:currentColor;background-color:white;border-color:#010101;"],
  ["bg-primary/0", "background-color:color-mix(in srgb, #0b5fff 0%, transparent);"],
  ["bg-primary/5", "background-color:color-mix(in srgb, #0b5fff 5%, transparent);"],
  ["bg-half/50", "background-color:pink;"],
  ["p-1.5 gap-wide br-1", "padding:6px;gap:2rem;border-radius:4px;"],
  ["px-1 my-auto", "padding-left:4px;padding-right:4px;margin-top:auto;margin-bottom:auto;"],
  ["-mt-wide -ml-v -mb-0", "margin-top:-2rem;margin-left:calc(var(--v) * -1);margin-bottom:0;"],
  ["fs-xl ff-body", "font-size:2rem;font-family:Georgia,serif;"],
  ["fw-bold lh-body sh-low", "font-weight:700;line-height:1.5;box-shadow:0 1px 2px #000;"],
  ["\n d-if\tta-c  ", "display:inline-flex;text-align:center;"],
  [
    "ai-center jc-space-between fd-row",
    "align-items:center;justify-content:space-between;flex-direction:row;",
  ],
  ["active:d-n hover:d-b", "&:hover{display:block;}&:active{display:none;}"],
  [
    "lg:p-1 md:hover:focus:-m-1 d-b",
    "&{display:block;}@media (min-width: 600px){&:hover:focus{margin:-4px;}}@media (min-width: 60em){&{padding:4px;}}",
  ],
])("%j gives its CSS", (words, expected) => {
  expect(cssOf(parse(words))).toBe(expected);
  expect(cssOf(themeParse(words), {}, theme)).toBe(expected);
});

test("a theme with no scale gets the default one", () => {
  expect(cssOf(createThemeParse({})("p-xs m-xl br-m fs-xs"))).toBe(
    "padding:5px;margin:50px;border-radius:15px;font-size:.85rem;",
  );
});

test("the context theme wins, path by path", () => {
  expect(cssOf(parse("p-1 m-wide"), {}, { space: { 1: 1 } })).toBe("padding:1px;margin:2rem;");
});

test("groups renames, and utilities adds and replaces", () => {
  const own = createThemeParse(
    { palette: { ink: "#111" }, color: { ink: "red" } },
    {
      groups: { color: "palette" },
      utilities: {
        clip: css`overflow: clip;`,
        "d-n": { opacity: 0 },
      },
    },
  );
  expect(cssOf(own("clip fc-ink hover:d-n"))).toBe("&{overflow:clip;color:#111;}&:hover{opacity:0;}");
  expect(() => createThemeParse(theme, { groups: { color: "x" as never } })).toThrow('names no group "x"');
});

test("createTheme's breakpoints come from its raw values", () => {
  const contract = createTheme({ space: { 1: 4 }, breakpoints: { md: 600 } });
  expect(cssOf(createThemeParse(contract)("md:p-1"), {}, contract)).toBe(
    "@media (min-width: 600px){&{padding:calc(var(--sc-space-1, 4) * 1px);}}",
  );
});

test.each([
  ["fc-primry", 'Did you mean "fc-primary"?'],
  ["xl:p-1", 'Its prefix is unknown. Use one of: "hover"'],
  ["-p-1", "is skipped"],
  ["p-auto", "is skipped"],
  ["p-s", "is skipped"],
  ["bg-primary/101", "is skipped"],
  ["d-constructor", "is skipped"],
  ["constructor-x", "is skipped"],
])("%s warns and is skipped", (word, hint) => {
  expect(cssOf(parse(`${word} d-b`))).toBe("display:block;");
  expect(takeWarnings()).toEqual([expect.stringContaining(hint)]);
});

test("no words are no styles", () => {
  expect(cssOf(themeParse(undefined as never))).toBe("");
});

test("logical words follow the writing direction", () => {
  expect(cssOf(themeParse("ps-s pe-m -ms-s me-auto ta-s hover:ta-e"))).toBe(
    "&{padding-inline-start:10px;padding-inline-end:15px;margin-inline-start:-10px;margin-inline-end:auto;text-align:start;}" +
      "&:hover{text-align:end;}",
  );
});

test("with no provider, a word that needs a token names the provider", () => {
  expect(cssOf(themeParse("bg-accent ta-cc"))).toBe("");
  expect(takeWarnings()).toEqual([
    '[styled-foundry] themeParse: the word "bg-accent" is skipped. There is no theme: add a ThemeProvider, or use createThemeParse.',
    '[styled-foundry] themeParse: the word "ta-cc" is skipped. Did you mean "ta-c"?',
  ]);
});
