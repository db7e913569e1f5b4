import { expect, test } from "vitest";
import { imported } from "../importer";

const fromCss = (text: string, ...flags: string[]) => imported({ "a.css": text }, ...flags);

test.each([
  ":root { --a: red } @layer base { :root { --a: blue } }",
  ":root { --a: red !important } :root { --a: blue }",
  ":root { --a: red } html { --a: blue }",
  ":root { --a: red } :where(:root) { --a: blue }",
  "@layer one, two; @layer two { :root { --a: red } } @layer one { :root { --a: blue } }",
  "@layer one { :root { --a: red !important } } :root { --a: blue !important }",
  "body { --a: red } :root { --a: blue !important }",
  ":root { @supports (color: red) { --a: blue } --a: red }",
  ":root { --a: red } @property --a { initial-value: blue }",
])("in %s, red wins", (text) => {
  expect(fromCss(text, "--strict").tokens).toEqual({ a: "red" });
});

test("an import has its layer and its query, and applies again where it is repeated", () => {
  const { raw } = imported({
    "a.css": `@import "x/red.css"; @import "x/blue.css"; @import "x/red.css"; @import "x/weak.css" layer(weak);
      @import "x/dark.css" (prefers-color-scheme: dark);`,
    "x/red.css": ":root { --a: red }",
    "x/blue.css": ":root { --a: blue }",
    "x/weak.css": ":root:root { --a: pink }",
    "x/dark.css": ":root { --a: black }",
  });
  expect([raw().a, raw("dark").a]).toEqual(["red", "black"]);
});

test("an attribute with no value is a mode", () => {
  const { raw } = fromCss(":root { --gap: 16px } :root[data-compact] { --gap: 4px }", "--strict");
  expect([raw().gap, raw("compact").gap]).toEqual(["16px", "4px"]);
});

test("a rule for any value of an attribute is for its modes, and fills in what the default lacks", () => {
  const { raw } = fromCss(
    ":root { --a: 1; --c: 1 } [data-theme] { --a: 2; --b: 2 } [data-theme=dark] { --b: 3; --c: 3 }",
    "--strict",
  );
  expect([raw(), raw("dark")]).toEqual([
    { a: 1, b: 2, c: 1 },
    { a: 2, b: 3, c: 3 },
  ]);
});

test("a rule for no choice doesn't hide a chosen mode", () => {
  const { raw } = fromCss(
    "[data-theme=dark] { --a: 2 } :root:not([data-theme]), [data-theme=auto], [data-theme=light] { --a: 1 }",
  );
  expect([raw().a, raw("dark").a]).toEqual([1, 2]);
});

test("a mode that the root's rule beats is named, with the flag that makes it win", () => {
  const text = ".dark { --ink: #fff } :root { --ink: #000 }";
  const { raw, stderr } = fromCss(text);
  expect(raw("dark").ink).toBe("#000");
  expect(stderr).toMatch(/warning: .*":root" beats "\.dark".* add --inner-modes \("ink"\)/);
  expect(fromCss(text, "--inner-modes", "--strict").raw("dark").ink).toBe("#fff");
  expect(fromCss(`body${text}`, "--strict").raw("dark").ink).toBe("#fff");
});

test("another file's mode beats the root, in whichever order the files come", () => {
  const { raw } = imported({ "dark.css": ".dark { --a: 2 }", "light.css": ":root { --a: 1 }" }, "--strict");
  expect([raw().a, raw("dark").a]).toEqual([1, 2]);
});

test("light-dark() follows each rule's color-scheme", () => {
  const { raw } = fromCss(`:root { --ink: light-dark(#000, #fff); --a: 1 }
    [data-theme=night] { color-scheme: dark; --a: 2 }`);
  expect([raw().ink, raw("night").ink]).toEqual(["#000", "#fff"]);
  expect(fromCss(":root { color-scheme: dark; --ink: light-dark(#000, #fff) }").tokens.ink).toBe("#fff");
});

test("what a browser would show otherwise than the theme is named", () => {
  const twoDarks =
    ":root { --a: 1 } @media (prefers-color-scheme: dark) { :root { --a: 2 } } .dark { --a: 3 }";
  const twoOrders =
    "@media print { @layer a {} } @layer b { :root { --a: 1 } } @layer a { :root { --a: 2 } }";
  expect(fromCss(twoOrders).stderr).toContain("a layer is first named in a media query");
  expect(fromCss(twoDarks).stderr).toContain("a media query and a selector give dark different values");
  expect(fromCss(":root { --a: 1; --b: var(--a) } body.dark { --a: 2 }").stderr).toMatch(
    /a browser works it out on the root.*"b"/,
  );
});

test("a number keeps having no unit, whatever its name", () => {
  const { raw } = fromCss(":root { --gap: 2; --inset: calc(var(--gap) * 3px); --ratio: 2 }");
  expect(raw()).toEqual({ gap: "calc(2)", inset: "calc(calc(2) * 3px)", ratio: 2 });
});

test("--axis chooses a default that the stylesheet doesn't state, and no other", () => {
  const text = "[data-accent-color=amber] { --a: 1 } [data-accent-color=indigo] { --a: 2 }";
  expect(fromCss(text).stderr).toContain("--axis accent-color=indigo");
  const { raw, axes } = fromCss(text, "--axis", "accent-color=indigo");
  expect([raw().a, raw("amber").a, axes]).toEqual([2, 1, { "accent-color": ["indigo", "amber"] }]);

  const stated = `:root { --a: 0; --b: 0 } .dark { --b: 1 } ${text}`;
  expect(fromCss(stated, "--axis", "accent-color=indigo").raw().a).toBe(0);
});

test("of two modes that are listed beside the root, the later is the default", () => {
  const { defaultMode, raw } = fromCss(
    ":where(:root), [data-theme=light] { --a: 1 } :where(:root), [data-theme=mine] { --a: 2 }",
  );
  expect([defaultMode, raw().a, raw("light").a]).toEqual(["mine", 2, 1]);
});
