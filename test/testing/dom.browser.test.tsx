import "styled-foundry/testing/vitest";
import { createGlobalStyle, defineTheme, generateHelpers, styled, StyleSheetManager } from "styled-foundry";
import { expect, test } from "vitest";
import { mount } from "../support/mount";

const Box = styled.p`
  color: #ff0000;
  margin: 0;
  &:hover { padding-top: 1px; }
  @media (min-width: 600px) { color: blue; }
`;

function expectBox(element: unknown) {
  expect(element).toHaveStyleRule("color", "#ff0000");
  expect(element).toHaveStyleRule("margin", 0);
  expect(element).toHaveStyleRule("padding-top", "1px", { modifier: "&:hover" });
  expect(element).toHaveStyleRule("color", "blue", { media: "(min-width:600px)" });
  expect(element).not.toHaveStyleRule("color", "#ff0001");
  expect(element).toNotHaveStyleRule("top");
}

test.each([true, false])("a DOM element works where disableCSSOMInjection is %s", async (asText) => {
  const { container, update, find } = await mount(null);
  const target = document.head.appendChild(document.createElement("div"));
  await update(
    <StyleSheetManager target={target} disableCSSOMInjection={asText}>
      <Box />
    </StyleSheetManager>,
  );
  expect(target.textContent !== "").toBe(asText);
  expectBox(find("p"));
  expect(() => expect(container).toNotHaveStyleRule("color")).toThrow("the subject has no class");
  target.remove();
});

test("overrides and tokens are read from rules that the browser has respelled", async () => {
  const { ink, size } = generateHelpers(defineTheme({ ink: { red: "#ff0000" }, size: { md: 36 } }).theme);
  const Card = styled.p`
    margin-block: 2px; margin: 0;
    padding: 0; padding-block: 3px;
    inset-inline-start: 1px; left: 0;
    color: ${ink("red")};
    height: calc(${size("md")} * 1px);
  `;
  const { update, find } = await mount(null);
  const target = document.head.appendChild(document.createElement("div"));
  const page = (dir: string) => (
    <StyleSheetManager target={target} disableCSSOMInjection={false}>
      <div dir={dir}>
        <Card />
      </div>
    </StyleSheetManager>
  );
  await update(page("ltr"));
  expect(target.textContent).toBe("");
  expect(find("p")).toNotHaveStyleRule("margin-block");
  expect(find("p")).toHaveStyleRule("margin", 0);
  expect(find("p")).toHaveStyleRule("padding-block", "3px");
  expect(find("p")).toNotHaveStyleRule("padding-top");
  expect(find("p")).toNotHaveStyleRule("inset-inline-start");
  for (const value of [ink("red"), "#ff0000"]) expect(find("p")).toHaveStyleRule("color", value);
  for (const value of [size("md"), "36px"]) expect(find("p")).toHaveStyleRule("height", value);
  await update(page("rtl"));
  expect(find("p")).toHaveStyleRule("inset-inline-start", "1px");
  target.remove();
});

test("a React element leaves the page alone", () => {
  const before = document.head.innerHTML;
  expectBox(<Box />);
  expect(document.head.innerHTML).toBe(before);
});

test("a global style counts while it is mounted", async () => {
  const Reset = createGlobalStyle`
    blockquote, dl { margin: 0; color: #f00; }
    @media (min-width: 1px) { a { top: 0; } }
    @font-face { font-family: Mine; src: url(a.woff); }
    @font-face { font-family: Other; src: url(b.woff); }
  `;
  const { update } = await mount(<Reset />);
  expect("blockquote { margin: 0 }").toBeAGlobalStyle();
  expect("@media (width >= 1px) { a { top: 0 } } @font-face { font-family: Mine }").toBeAGlobalStyle();
  expect("blockquote { margin: 1px }").not.toBeAGlobalStyle();
  expect("@font-face { font-family: Mine; src: url(a.woff) }").toBeAGlobalStyle();
  expect("@font-face { font-family: Mine; src: url(b.woff) }").not.toBeAGlobalStyle();
  expect("a { top: 0 }").not.toBeAGlobalStyle();
  await update(null);
  expect("blockquote { margin: 0 }").not.toBeAGlobalStyle();
});
