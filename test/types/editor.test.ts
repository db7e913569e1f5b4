import { expect, test } from "vitest";
import { openInEditor } from "../support/compiler";

const editor = openInEditor(`
  import { componentVariants, createThemeParse, generateHelpers, withVariants, type Variants } from "styled-foundry";
  const theme = { color: { text: { muted: "gray" }, ink: "black" } };
  generateHelpers(theme).color("ink");
  createThemeParse(theme)("p-s fc-inc ta-c");
  const button = componentVariants({ tone: { calm: "", loud: "" }, block: { true: "" } });
  const Button = withVariants("button", button);
  type ButtonProps = Variants<typeof Button>;
  const family = button.extend({ tone: { shy: "" } }).extend({ gap: { 1: "" } }).extend({}, { responsive: { md: 600 } });
`);

test("hovers are flat", () => {
  const props = '{ tone: "calm" | "loud"; block?: boolean | undefined; }';
  expect(editor.hover("ButtonProps")).toBe(`type ButtonProps = ${props}`);
  expect(editor.hover("Button =")).toBe(`const Button: VariantComponent<"button", ${props}>`);
});

test("three levels of extend stay readable", () => {
  expect(editor.hover("family")).toBe(
    'const family: Mixin<{ gap: Responsive<1, "md">; tone: Responsive<"calm" | "loud" | "shy", "md">; block?: Responsive<boolean, "md"> | undefined; }, "md">',
  );
});

test("paths complete", () => {
  expect(editor.completionsAfter('.color("')?.sort()).toEqual(["ink", "text.muted"]);
});

test("a wrong word is named", () => {
  expect(editor.errors()).toEqual([expect.stringContaining(`parameter of type '"Unknown word: fc-inc"'`)]);
});
