import { styled } from "styled-foundry";
import { ampStyleTag, renderWithStyles } from "styled-foundry/server";
import { expect, test } from "vitest";

const Text = styled.p<{ $css: string }>`${(props) => props.$css}`;
const cssFor = (styles: string) => renderWithStyles(<Text $css={styles} />).css;

test("gives one tag with no bookkeeping", () => {
  expect(
    ampStyleTag(cssFor('content: "!important"; @media print { top: 0; }')).replace(/\.\w+\{/g, "&{"),
  ).toBe('<style amp-custom>&{content:"!important";}@media print{&{top:0;}}</style>');
});

test("names a rule that AMP forbids", () => {
  expect(() => ampStyleTag(cssFor("top: 0 ! IMPORTANT;"))).toThrow(/AMP forbids !important: \.\w+ \{ top:0/);
  expect(() => ampStyleTag("a{--x:1 !important}")).toThrow("AMP forbids !important");
  expect(() => ampStyleTag(".i-amphtml-x{top:0}")).toThrow("i-amphtml-x");
});

test("counts bytes, up to 75,000", () => {
  const ofBytes = (bytes: number) => `a{content:"é${"x".repeat(bytes - 15)}"}`;
  expect(ampStyleTag(ofBytes(75_000))).toContain("é");
  expect(() => ampStyleTag(ofBytes(75_001))).toThrow("the CSS is 75001 bytes, and AMP allows 75000");
});

// The verdicts in both tables are those of AMP's validator, in the build that Next.js 15.5 ships.
test.each([
  ['@import "a.css";', '@import: @import "a.css"'],
  ['@charset "utf-8";', "@charset"],
  ["@layer a;", "@layer: @layer a"],
  ["@media print{@layer a{a{top:0}}}", "@layer: @media print { @layer a }"],
  ["@container (width>1px){a{top:0}}", "@container"],
  ['@property --a{syntax:"*";inherits:false}', "@property"],
  ["@scope (a){b{top:0}}", "@scope"],
  ["@starting-style{a{top:0}}", "@starting-style"],
  ["@MEDIA print{a{top:0}}", "@MEDIA"],
  ["@-x-keyframes a{to{top:0}}", "@-x-keyframes"],
  ['@page{@top-left{content:"a"}}', "@top-left"],
  ["@font-face{src:url(ftp://a.test/b)}", "relative one: @font-face { src:url(ftp://a.test/b) }"],
  ['a{background:url("file:///a.png")}', "a URL that is not"],
  ['a{background:url("https://a b/")}', "a URL that is not"],
  ["a{background:url(a b.png)}", "this URL without quotes"],
  ['a{content:"i-amphtml-x"}', "reserves"],
  [".I-AMPHTML-x{top:0}", "reserves"],
  ["@keyframes i-amphtml-a{to{top:0}}", "reserves"],
  ["a{top:0!/**/important}", "!important"],
  ["a{&:hover{top:0}}", "nested rules: a { &:hover }"],
  ["a{@media print{top:0}}", "nested rules"],
  ["@media print{top:0}", "a declaration outside a rule"],
  ["a{*zoom:1}", "this property name"],
  ["a{1a:1}", "this property name"],
  ['a{content:"a\nb"}', "a line break in a string"],
])("refuses %j", (css, message) => {
  expect(() => ampStyleTag(css)).toThrow(message);
});

test.each([
  "@-webkit-keyframes a{to{top:0}}",
  "@-moz-document url-prefix(){a{top:0}}",
  "@page{margin:0}",
  "@supports (background:url(ftp://a.test/b)){a{top:0}}",
  "@media (1px<=width<2px){a{top:0}}",
  "@font-face{src:url(data:font/woff2;base64,AA)}",
  "a{background:URL( 'HTTPS://a.test/a.png' )}",
  'a{background:url("a b.png")}',
  "a{background:url(a/b:c.png)}",
  "a{background:url()}",
  'a{content:"url(ftp://a.test/b)"}',
  "a{_zoom:1}",
  ".xi-amphtml-x{top:0}",
  "a{--a\\.b:1;--é:1}",
  'a{content:"a\\\nb"}',
])("keeps %j", (css) => {
  expect(ampStyleTag(css)).toBe(`<style amp-custom>${css}</style>`);
});

test("escapes the start of an HTML comment, which AMP refuses", () => {
  expect(ampStyleTag('a{content:"<!--"}')).toContain('"\\3c !--"');
});

test("names an at-rule that a component holds", () => {
  expect(() => ampStyleTag(cssFor("@container (min-width: 1px) { top: 0; }"))).toThrow(
    "AMP forbids @container",
  );
});
