import "styled-foundry/testing/vitest";
import {
  componentVariants,
  defineTheme,
  generateHelpers,
  palette,
  styled,
  withVariants,
} from "styled-foundry";
import { describe, expect, test } from "vitest";

describe("a container's width", () => {
  const Stack = withVariants(
    "p",
    componentVariants(
      { n: { 1: "order: 1; &:hover { top: 1px; }", 2: "order: 2;" } },
      { containers: { wide: "40em" } },
    ),
  );
  const stack = <Stack n={{ base: 1, "@wide": 2 }} />;

  test.each([
    [undefined, 1, "1px"],
    [{ width: 639.5 }, 1, "1px"],
    [{ width: "40em" }, 2, undefined],
    ["sf-container (min-width: 640px)", 2, undefined],
  ])("%j gives the range in force", (container, order, top) => {
    expect(stack).toHaveStyleRule("order", order, { container });
    expect(stack).toHaveStyleRule("top", top, { container, modifier: ":hover" });
  });

  test("decides a query with no name, and none that names another container", () => {
    const Own = styled.p`
      @container (inline-size > 300px) { order: 1; }
      @container side (width > 300px) { order: 2; }
    `;
    expect(<Own />).toHaveStyleRule("order", 1, { container: { width: 400 } });
    expect(<Own />).toNotHaveStyleRule("order", { container: { width: 300 } });
  });

  test.each([{}, { width: "wide" }, { width: 1, height: 1 }])("%j throws", (container) => {
    expect(() => expect(stack).toNotHaveStyleRule("left", { container } as never)).toThrow(
      "a container has only a width",
    );
  });
});

const tokens = { look: { calm: { ink: "blue", tall: 24 }, loud: { ink: "red", tall: 40 } } };

describe.each([
  ["plain", tokens],
  ["defined", defineTheme(tokens).theme as never],
])("a role on a %s theme", (_, theme: typeof tokens) => {
  const tone = palette(theme, "look", ["calm", "loud"]);
  const { look } = generateHelpers(theme);
  const base = {
    color: tone("ink"),
    height: tone("tall"),
    "&:hover": { border: `1px solid ${tone("ink")}` },
    "@media print": { fill: tone("ink") },
  };
  const Tag = withVariants(
    "p",
    componentVariants({ tone: tone.variants }, { base, optional: true, containers: { wide: 600 } }),
  );

  test("matches its tone's value, its token and itself", () => {
    const tag = <Tag tone="loud" />;
    for (const value of ["red", look("loud.ink"), tone("ink")]) expect(tag).toHaveStyleRule("color", value);
    expect(tag).toHaveStyleRule("height", "40px");
    expect(tag).toHaveStyleRule("border", "1px solid red", { modifier: ":hover" });
    expect(tag).toHaveStyleRule("fill", "red", { media: "print" });
  });

  test("matches no other tone's value, and none where it has no tone", () => {
    for (const tag of [<Tag key="loud" tone="loud" />, <Tag key="none" />]) {
      expect(tag).not.toHaveStyleRule("color", look("calm.ink"));
      expect(tag).not.toHaveStyleRule("height", "24px");
    }
  });

  test("follows a tone that changes with the width", () => {
    const tag = <Tag tone={{ base: "calm", "@wide": "loud" }} />;
    expect(tag).toHaveStyleRule("color", "blue");
    expect(tag).toHaveStyleRule("color", "red", { container: { width: 600 } });
  });
});
