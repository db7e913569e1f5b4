import "styled-foundry/testing/vitest";
import { act } from "react";
import { create, type ReactTestRenderer } from "react-test-renderer";
import { componentVariants, css, keyframes, styled, ThemeProvider } from "styled-foundry";
import { describe, expect, test } from "vitest";

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, IS_REACT_NATIVE_TEST_ENVIRONMENT: true });

function renderTree(element: React.ReactElement) {
  let renderer!: ReactTestRenderer;
  act(() => void (renderer = create(element)));
  return renderer;
}

const Icon = styled.i``;
const Box = styled.div`
  color: red;
  font-family: "A B", serif;
  opacity: 0.5;
  &:hover, &[aria-pressed='true'] { color: green; }
  > span { top: 1px; }
  html.dark & { top: 2px; }
  ${Icon} { top: 3px; }
  & + &::before { top: 4px; }
  @media screen { @media (min-width: 600px) { color: blue; &:hover { color: navy; } } }
  @media (prefers-reduced-motion: reduce) { top: 5px; }
  @media (width > calc(1px + 2em)) { left: 8px; }
  @supports (display: grid) { top: 6px; }
  @container card (min-width: 20em) { top: 7px; }
  @starting-style { opacity: 0; }
`;

test.each([
  ["a React element", () => <Box />],
  [
    "one inside a provider",
    () => (
      <ThemeProvider theme={{}}>
        <Box>
          <img src="a.png" />
        </Box>
      </ThemeProvider>
    ),
  ],
  ["a test renderer", () => renderTree(<Box />)],
  ["its tree", () => renderTree(<Box />).toJSON()],
  ["{ component }", () => ({ component: <Box /> })],
  [
    "{ css, props }",
    () => ({ css: css`color: ${(props) => props.theme.ink};`, props: { theme: { ink: "red" } } }),
  ],
])("the subject can be %s, with no DOM", (_, subject) => {
  expect(subject()).toHaveStyleRule("color", "red");
  expect(subject()).not.toHaveStyleRule("color", "blue");
});

test("the value can be text, a number, a pattern, a matcher, left out or undefined", () => {
  expect(<Box />).toHaveStyleRule("fontFamily", "'A B',  serif");
  expect(<Box />).toHaveStyleRule("opacity", 0.5);
  expect(<Box />).toHaveStyleRule("color", /^r/);
  expect(<Box />).toHaveStyleRule("color", expect.stringContaining("ed"));
  expect(<Box />).not.toHaveStyleRule("color", expect.stringContaining("x"));
  expect(<Box />).not.toHaveStyleRule("color", "red !important");
  expect(<Box />).toHaveStyleRule("color");
  expect(<Box />).not.toHaveStyleRule("top");
  expect(<Box />).toHaveStyleRule("top", undefined);
  expect(<Box />).not.toHaveStyleRule("color", undefined);
  expect(<Box />).toNotHaveStyleRule("top");
  expect(<Box />).not.toNotHaveStyleRule("color");
});

test.each([
  [{ modifier: "&:hover" }, "color", "green"],
  [{ modifier: ":hover, [aria-pressed=true]" }, "color", "green"],
  [{ modifier: ">span" }, "top", "1px"],
  [{ modifier: "html.dark &" }, "top", "2px"],
  [{ modifier: css`${Icon}` }, "top", "3px"],
  [{ modifier: "& + &:before" }, "top", "4px"],
  [{ media: "screen and (min-width:600px)" }, "color", "blue"],
  [{ media: "only screen and (37.5em <= width)", modifier: "&:hover" }, "color", "navy"],
  [{ media: "(width>calc(1px + 2em))" }, "left", "8px"],
  [{ media: { type: "screen", width: "600px" } }, "color", "blue"],
  [{ media: { width: 599.5 } }, "color", "red"],
  [{ media: { type: "print", width: "60em" } }, "color", "red"],
  [{ media: { prefersReducedMotion: "reduce" } }, "top", "5px"],
  [{ supports: "(display:grid)" }, "top", "6px"],
  [{ container: "card (width >= 320px)" }, "top", "7px"],
])("where %j finds its declaration", (where, property, value) => {
  expect(<Box />).toHaveStyleRule(property, value, where);
  expect({ component: <Box />, ...where }).toHaveStyleRule(property, value);
});

test.each([
  { supports: "(display: flex)" },
  { media: "(min-width: 600px)" },
  { media: "screen and (width > 600px)" },
  { media: "all" },
  { container: "(min-width: 20em)" },
  { modifier: "&:focus" },
  { modifier: "&&" },
  { modifier: "&:hover, &:focus" },
])("where %j, which the CSS lacks, never passes", (where) => {
  for (const property of ["color", "top"]) expect(<Box />).not.toHaveStyleRule(property, /./, where);
});

test.each([
  ["top: 1px; top: 2px;", "2px"],
  ["top: 1px !important; && { top: 2px; }", "1px"],
  ["&& { top: 1px; } & { top: 2px; }", "1px"],
  ["top: 1px; @layer a { && { top: 2px; } }", "1px"],
  ["top: 1px !important; @layer a { top: 2px !important; }", "2px"],
  ["@layer b, a; @layer a { top: 1px; } @layer b { top: 2px; }", "1px"],
  ["top: 1px; inset: 0;", undefined],
])("in %j the winner is %s", (styles, value) => {
  expect({ css: styles }).toHaveStyleRule("top", value);
});

test("a repeated & asks for that selector alone", () => {
  const subject = {
    css: "top: 1px; && { top: 2px; } &&& { top: 3px; left: 0; } &&:hover { top: 4px; } &&&:hover { top: 5px; }",
  };
  expect(subject).toHaveStyleRule("top", "2px", { modifier: "&&" });
  expect(subject).toHaveStyleRule("top", "3px", { modifier: "&&&" });
  expect(subject).toHaveStyleRule("top", "4px", { modifier: "&&:hover" });
  expect(subject).toNotHaveStyleRule("left", { modifier: "&&" });
  expect(subject).toHaveStyleRule("top", "3px");
  expect(subject).toHaveStyleRule("top", "5px", { modifier: "&:hover" });
});

test("a device finds a responsive variant's range", () => {
  const css = componentVariants(
    { n: { 1: "order: 1", 2: "order: 2", 3: "order: 3" } },
    { responsive: { md: 600, lg: "60em" } },
  );
  const subject = { css, props: { n: { base: 1, md: 2, lg: 3 } } };
  for (const [width, order] of [
    [599.9, 1],
    [600, 2],
    [959.9, 2],
    [960, 3],
  ])
    expect(subject).toHaveStyleRule("order", order, { media: { width } });
  expect(subject).toHaveStyleRule("order", 2, { media: "(600px <= width < 960px)" });
});

test("a failure shows what was found, and where", () => {
  expect(() => expect(<Box />).toHaveStyleRule("color", "pink", { modifier: "&:hover" }))
    .toThrowErrorMatchingInlineSnapshot(`
    [Error: Expected color: pink where {"modifier":"&:hover"}.

    Found for color:
      & { color: red }
      &:hover { color: green }  ← wins
      &[aria-pressed="true"] { color: green }
      @media screen › @media (min-width: 600px) › & { color: blue }
      @media screen › @media (min-width: 600px) › &:hover { color: navy }]
  `);
  expect(() => expect(<Box />).toHaveStyleRule("colour")).toThrow(
    /There is no colour. Found:\n {2}& \{ color: red \}/,
  );
  expect(() => expect(<Box />).not.toHaveStyleRule("color", "red")).toThrow("Did not expect color: red.");
});

describe("no matcher passes by accident", () => {
  const bothWays = (
    subject: unknown,
    assert: (assertion: ReturnType<typeof expect>) => void,
    message: string,
  ) => {
    expect(() => assert(expect(subject))).toThrow(message);
    expect(() => assert(expect(subject).not)).toThrow(message);
  };

  test.each([
    null,
    undefined,
    "text",
    1,
    {},
    [],
    Box,
    <div />,
    <div className="field">
      <Box />
    </div>,
    { component: null },
    { css: undefined },
  ])("subject %# is an error", (subject) => {
    bothWays(
      subject,
      (it) => it.toHaveStyleRule("color", "red"),
      "[styled-foundry] toHaveStyleRule: the subject",
    );
    bothWays(
      subject,
      (it) => it.toNotHaveStyleRule("color"),
      "[styled-foundry] toNotHaveStyleRule: the subject",
    );
  });

  test.each([
    { media: "min-width: 600px" },
    { media: "(min-width:)" },
    { media: "tablet" },
    { media: "" },
    { media: { width: "wide" } },
    { media: { widht: 1 } },
    { media: { type: "all" } },
    { supports: "display: grid" },
    { supports: "(display: grid" },
    { container: "(min-width" },
    { modifier: "&:not(" },
    { modifier: "& >" },
    { modifier: "" },
    { modifer: "&:hover" },
    "&:hover",
  ])("where %j is an error", (where) => {
    bothWays(
      <Box />,
      (it) => it.toNotHaveStyleRule("color", where as never),
      "[styled-foundry] toNotHaveStyleRule:",
    );
  });

  test("so are other wrong arguments", () => {
    bothWays(
      <Box />,
      (it) => it.toNotHaveStyleRule("left", { media: { width: 1 } }),
      "a device can't decide",
    );
    bothWays(<Box />, (it) => it.toHaveStyleRule("color: red"), "no name of a CSS property");
    bothWays(<Box />, (it) => it.toHaveStyleRule("color", { media: "print" } as never), "the value must be");
    bothWays(<Box />, (it) => it.toHaveKeyframeRule("from", "top", 0), "must be the result of keyframes");
    bothWays(keyframes``, (it) => it.toHaveKeyframeRule("start", "top", 0), "the step must be");
    bothWays("div", (it) => it.toHaveComponent("div"), "must be a styled component");
    bothWays("color: red", (it) => it.toBeAGlobalStyle(), "holds no whole rule");
    bothWays(Box, (it) => it.toBeAGlobalStyle(), "must be CSS text");
  });
});

test("toHaveKeyframeRule", () => {
  const fade = keyframes`from, 50.0% { opacity: 0; } 100% { opacity: 1; }`;
  expect(fade).toHaveKeyframeRule("0%", "opacity", 0);
  expect(fade).toHaveKeyframeRule("50%", "opacity", "0");
  expect(fade).toHaveKeyframeRule("to", "opacity", 1);
  expect(fade).not.toHaveKeyframeRule("to", "opacity", 0);
  expect(fade).not.toHaveKeyframeRule("25%", "opacity", 0);
});

test("toHaveComponent", () => {
  const Link = () => null;
  expect(styled(Box)``).toHaveComponent("div");
  expect(styled(Link)``).toHaveComponent(Link);
  expect(<Box as="a" />).toHaveComponent("a");
  expect(Box).not.toHaveComponent("a");
});

test("the serializer prints the CSS in use, with stable names", () => {
  const spin = keyframes`to { rotate: 1turn; }`;
  const Row = styled.p`
    &.active { animation: ${spin} 1s; }
    @media print { ${Icon} { top: 0; } }
  `;
  expect(
    renderTree(
      <Row className="active">
        <Icon />
      </Row>,
    ).toJSON(),
  ).toMatchInlineSnapshot(`
    .c0.active {
      animation: eFfHFW 1s;
    }

    @media print {
      .c0 .c1 {
        top: 0;
      }
    }

    @keyframes eFfHFW {
      to {
        rotate: 1turn;
      }
    }

    <p
      className="c0 active"
    >
      <i
        className="c1"
      />
    </p>
  `);
});
