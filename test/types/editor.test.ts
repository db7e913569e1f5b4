import { describe, expect, test } from "vitest";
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

describe("a component over another target", () => {
  const page = openInEditor(`
    import { NavLink } from "react-router";
    import { componentVariants, styled, withAttrs, withVariants } from "styled-foundry";
    const sized = componentVariants({ size: { s: "", l: "" } });
    const Control = withVariants("button", sized);
    const Nav = withVariants(NavLink, sized);
    const Ordered = withAttrs(Nav, { size: "s", style: { order: 1 } });
    <Control as="input" size="l" />;
    <Control size="s" as="a"  />;
    <Control size="l" as="input" />;
    <Control as="input" size={20} />;
    const [RestyledNav, RestyledOrdered] = [styled(Nav)({}), styled(Ordered)({})];
    <RestyledNav to="/" size="s" className={() => "active"} />;
    <RestyledOrdered to="/" style={() => ({ top: 0 })} />;
    withAttrs(Nav, { style: () => ({ top: 0 }) });
  `);

  test("completes tags, the variant's values and the props of the tag", () => {
    expect(page.completionsAfter('<Control size="l" as="')).toContain("textarea");
    expect(page.completionsAfter('<Control as="input" size="')?.sort()).toEqual(["l", "s"]);
    expect(page.completionsAfter('<Control size="s" as="a" ')).toContain("href");
  });

  test("says what is wrong, and what to do", () => {
    expect(page.errors()).toEqual([
      expect.stringContaining(`Type 'number' is not assignable to type '"s" | "l"'`),
      expect.stringContaining("Pass a string, and style the state by its attribute, as in &[data-pressed]."),
      expect.stringContaining("Pass an object, or move the style of the attrs into the CSS."),
      expect.stringContaining("can't give a function as the style. Pass an object."),
    ]);
  });
});

test("the commonest mistakes get short errors that name the cause", () => {
  const errors = openInEditor(`
    import { componentVariants, createSlots, slotVariants, withAttrs, withVariants } from "styled-foundry";
    const Button = withVariants("button", componentVariants({ tone: { calm: "", danger: "" } }));
    const Submit = withAttrs(Button, { type: "submit" });
    const Card = createSlots(slotVariants(["root"], { size: { sm: {} } }), { root: "div" });
    <Button tone="dangr" />;
    <Submit tone="dangr" />;
    <Card.root size="md" />;
    <Button tone="calm" as="a" href={1} />;
    <Button />;
    <Button tone="calm" sise="sm" />;
    componentVariants({ size: { sm: "" } }, { defaultVariants: { sise: "sm" } });
    slotVariants(["root"], { size: { sm: { rot: { top: 0 } } } });
  `)
    .errors()
    .map((error) => error.replace(/^.*? TS\d+: /, ""));
  const expected = [
    [`Did you mean '"danger"'?`, 200],
    [`Did you mean '"danger"'?`, 200],
    [`Type '"md"' is not assignable to type '"sm"'`, 200],
    ["Type 'number' is not assignable to type 'string'", 200],
    ["Property 'tone' is missing", 400],
    ["Property 'sise' does not exist", 600],
    ["Unknown variant: sise", 200],
    ["Unknown slot: rot", 300],
  ] as const;
  expect(errors).toEqual(expected.map(([cause]) => expect.stringContaining(cause)));
  expect(errors.filter((error, index) => error.length > expected[index]![1])).toEqual([]);
});
