import { createPortal } from "react-dom";
import {
  componentVariants,
  createSlots,
  defineTheme,
  generateHelpers,
  palette,
  slotVariants,
  styled,
  ThemeProvider,
  transparentize,
  withVariants,
} from "styled-foundry";
import { expect, test } from "vitest";
import { mount } from "../support/mount";

const rgb = (red: number) => `rgb(${red}, 0, 0)`;
const tokens = {
  color: {
    accent: { solid: rgb(1), text: { strong: rgb(2) }, extra: rgb(9) },
    danger: { solid: rgb(3), text: { strong: rgb(4) } },
    info: { solid: rgb(5) },
    plain: { other: rgb(6) },
  },
  control: { sm: { tall: 24, layer: 1, wide: 10 }, lg: { tall: 40, layer: 2, wide: "2rem" } },
};
const brand = defineTheme(tokens, { modes: { dark: { color: { danger: { solid: rgb(33) } } } } });
const tone = palette(brand.theme, "color", ["accent", "danger"]);

const Button = withVariants(
  "button",
  componentVariants({ tone: tone.variants }, { base: { background: tone("solid") } }),
);
const Icon = styled.i`color: ${tone("text.strong")}; background: ${transparentize(0.5, tone("solid"))};`;
const styleOf = (element: Element) => getComputedStyle(element);

test("a role follows the tone and the mode, is inherited, and works in a colour function", async () => {
  const { container } = await mount(
    <>
      <brand.GlobalStyle />
      <Button tone="accent">
        <Icon />
      </Button>
      <Button tone="accent" as="p" data-mode="dark">
        <Button tone="danger">
          <Icon />
        </Button>
      </Button>
    </>,
  );
  expect([...container.querySelectorAll("button")].map((each) => styleOf(each).backgroundColor)).toEqual([
    rgb(1),
    rgb(33),
  ]);
  const icons = [...container.querySelectorAll("i")].map(styleOf);
  expect(icons.map((each) => each.color)).toEqual([rgb(2), rgb(4)]);
  expect(icons[1]!.backgroundColor).toMatch(/^color\(srgb 0\.1294\d* 0 0 \/ 0\.5\)$/);
});

test("it reads a provider's theme, and works in a template of one's own", async () => {
  const Own = styled.p`${tone.variants.danger}; color: ${tone("solid")};`;
  const { find } = await mount(
    <ThemeProvider theme={{ color: { danger: { solid: rgb(77) } } }}>
      <Own />
    </ThemeProvider>,
  );
  expect(styleOf(find("p")).color).toBe(rgb(77));
});

test("every slot has the tone, also in a portal", async () => {
  const family = slotVariants(
    ["root", "popup"],
    { tone: tone.variants },
    { base: { popup: { color: tone("solid") } } },
  );
  const Menu = createSlots(family, { root: "div", popup: "aside" });
  await mount(<Menu.root tone="danger">{createPortal(<Menu.popup />, document.body)}</Menu.root>);
  expect(styleOf(document.querySelector("aside")!).color).toBe(rgb(3));
});

test.each([
  ["other groups", palette(brand.theme, "color", ["accent", "info"])],
  ["another name", palette(brand.theme, "color", ["accent", "danger"], { name: "edge" })],
  ["another path", palette({ edge: tokens.color }, "edge", ["accent", "danger"])],
])("a palette with %s doesn't disturb it", async (_, other) => {
  const Inner = styled.p`${other.variants.accent}; color: ${tone("solid")}; outline-color: ${other("solid")};`;
  const { find } = await mount(
    <Button tone="danger">
      <Inner />
    </Button>,
  );
  expect(styleOf(find("p"))).toMatchObject({ color: rgb(3), outlineColor: rgb(1) });
});

test.each([
  ["plain", tokens],
  ["defined", brand.theme],
])("on a %s theme, a role that is a number gets its unit", async (_, theme) => {
  const size = palette(theme as typeof tokens, "control", ["sm", "lg"]);
  const base = { height: size("tall"), width: size("wide"), zIndex: size("layer") };
  const Control = withVariants("p", componentVariants({ size: size.variants }, { base }));
  const { container } = await mount(
    <>
      <Control size="sm" />
      <Control size="lg" />
    </>,
  );
  expect(
    [...container.children].map(styleOf).map(({ height, width, zIndex }) => [height, width, zIndex]),
  ).toEqual([
    ["24px", "10px", "1"],
    ["40px", "32px", "2"],
  ]);
});

test("wrong groups and roles throw", () => {
  expect(() => palette(tokens, "color", ["info", "plain"])).toThrow(
    'palette: the groups of "color" share no role: "info" has solid; "plain" has other.',
  );
  expect(() => palette(tokens, "color", ["accent", "dangr" as never])).toThrow(
    'no group "color.dangr". Did you mean "color.danger"?',
  );
  expect(() => palette(tokens, "colour" as "color", ["accent"])).toThrow('no group "colour"');
  expect(() => palette(tokens, "color", [])).toThrow('pass a list of the groups in "color".');
  expect(() => tone("extra" as never)).toThrow(
    'not every group has the role "extra". Use one of: "solid", "text.strong".',
  );
});

test("an island inside a toned element keeps the outer values, and a portal has none", async () => {
  const { find } = await mount(
    <Button tone="danger">
      <brand.GlobalStyle />
      <Icon as="b" data-mode="dark" style={{ color: tone("solid") }} />
      {createPortal(<Icon as="aside" />, document.body)}
    </Button>,
  );
  expect([find("b"), document.querySelector("aside")!].map((each) => styleOf(each).color)).toEqual([
    rgb(3),
    rgb(0),
  ]);
});

test("from makes one more tone of tokens, values or a group, which follow the mode", async () => {
  const { color } = generateHelpers(brand.theme);
  const sizes = palette(brand.theme, "control", ["sm", "lg"]);
  const mixin = componentVariants(
    {
      tone: {
        nested: tone.from({ solid: color("danger.solid"), text: { strong: rgb(7) } }),
        flat: tone.from({ solid: rgb(8), "text.strong": rgb(9) }),
        group: tone.from(brand.theme.color.danger),
      },
    },
    {
      base: [
        sizes.from({ tall: 30, layer: 5, wide: 12 }),
        { background: tone("solid"), height: sizes("tall"), zIndex: sizes("layer"), width: sizes("wide") },
      ],
    },
  );
  const Toned = withVariants("p", mixin);
  const { container } = await mount(
    <div data-mode="dark">
      <brand.GlobalStyle />
      {mixin.variantMap.tone.map((name) => (
        <Toned key={name} tone={name} children={<Icon />} />
      ))}
    </div>,
  );
  const elements = [...container.querySelectorAll("p")];
  expect(
    elements.map((each) => [styleOf(each).backgroundColor, styleOf(each.firstElementChild!).color]),
  ).toEqual([
    [rgb(33), rgb(7)],
    [rgb(8), rgb(9)],
    [rgb(33), rgb(4)],
  ]);
  expect(styleOf(elements[0]!)).toMatchObject({ height: "30px", zIndex: "5", width: "12px" });
});

test.each([
  [{ solid: "red" }, 'from needs the role "text.strong". Give all of: solid, text.strong.'],
  [{ solid: "red; top: 0", "text.strong": "red" }, 'one CSS value as "solid", not "red; top: 0"'],
  [{ solid: {}, "text.strong": "red" }, 'one CSS value as "solid", not [object]'],
  [undefined, 'from needs the role "solid"'],
])("from refuses %j", (roles, message) => {
  expect(() => tone.from(roles as never)).toThrow(message);
});
