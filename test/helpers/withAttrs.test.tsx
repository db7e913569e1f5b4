import type { ComponentProps, ReactElement } from "react";
import { Button as AriaButton, type ButtonRenderProps } from "react-aria-components";
import { isStyledComponent } from "styled-components";
import { componentVariants, styled, withAttrs, withVariants } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { IS_VERSION_7 } from "../support/release";
import { HAS_SMALL_RENDERER } from "../support/release";
import { render } from "../support/render";
import { takeWarnings } from "../support/warnings";

const Plain = (props: ComponentProps<"a">) => <a {...props} />;

describe.each([
  ["a styled component", styled.a``],
  ["a tag", "a"],
  ["another component", Plain],
] as [string, "a"][])("on %s", (_, target) => {
  test("an object gives defaults", () => {
    const Link = withAttrs(target, { href: "/a" });
    expect(render(<Link />).html).toBe('<a href="/a"></a>');
    expect(render(<Link href="/b" />).html).toBe('<a href="/b"></a>');
  });

  // styled-components 7 lets an explicit `undefined` beat any attrs.
  test.skipIf(IS_VERSION_7)("an explicit undefined takes the default", () => {
    const Link = withAttrs(target, { href: "/a" });
    expect(render(<Link href={undefined} />).html).toBe('<a href="/a"></a>');
  });

  test("a function wins, and sees the props and the theme", () => {
    const Link = withAttrs(target, ({ props, theme }) => ({
      href: `${(theme as { root: string }).root}${props.href}`,
    }));
    // A build with no run time has no provider, and its theme is empty.
    expect(render(<Link href="/b" />, { root: "/app" }).html).toBe(
      `<a href="${HAS_SMALL_RENDERER ? "undefined" : "/app"}/b"></a>`,
    );
  });

  test("className joins and style merges", () => {
    const Link = withAttrs(target, { className: "one", style: { top: 1, left: 1 } });
    const { markup } = render(<Link className="two" style={{ top: 2 }} />);
    expect(markup).toMatch(/class="[^"]*one two"/);
    expect(markup).toContain('style="top:2px;left:1px"');
  });

  test("among stacked objects the outer default wins, and the caller over both", () => {
    const Inner = withAttrs(target, { href: "/inner", id: "a", style: { top: 1, left: 1 } });
    const Outer = withAttrs(Inner, { href: "/outer", style: { top: 2 } });
    expect(render(<Outer />).html).toBe('<a href="/outer" id="a" style="top:2px;left:1px"></a>');
    expect(render(<Outer href="/inner" style={{ top: 1 }} />).html).toMatch(/href="\/inner".*top:1px/);
  });

  test("an inner function counts as given, even where it repeats a default", () => {
    const Computed = withAttrs(withAttrs(target, { id: "a" }), () => ({ id: "a" }));
    const Defaulted = withAttrs(Computed, { id: "b" });
    const Overridden = withAttrs(Computed, () => ({ id: "c" }));
    expect(render(<Defaulted />).html).toBe('<a id="a"></a>');
    expect(render(<Overridden />).html).toBe('<a id="c"></a>');
  });
});

test("the base's own attrs count as given", () => {
  const Link = withAttrs(styled.a.attrs({ id: "base" })``, { id: "default" });
  expect(render(<Link />).html).toBe('<a id="base"></a>');
});

test("a default replaces a forwarded variant's own", () => {
  const mixin = componentVariants(
    { "data-size": { sm: "order: 1;", lg: "order: 2;" } },
    { defaultVariants: { "data-size": "sm" } },
  );
  const Large = withAttrs(withVariants("p", mixin), { "data-size": "lg" });
  expect(render(<Large />)).toMatchObject({ html: '<p data-size="lg"></p>', css: "&{order:2;}" });
  expect(Large.variantKeys).toEqual(["data-size"]);
});

test("a styled component stays one, with a selector of its own", () => {
  const Base = styled.a``;
  const Derived = withAttrs(Base, { id: "a" });
  expect(isStyledComponent(Derived)).toBe(true);
  expect(render(<Derived />).markup).toContain(`${Base.styledComponentId} ${Derived.styledComponentId}`);
  expect(render(<Base />).markup).not.toContain(Derived.styledComponentId);
});

test("another component keeps its statics, and gets only its own props", () => {
  const Tabs = Object.assign((props: { as?: string; $n?: number }) => <p>{Object.keys(props).join()}</p>, {
    Tab: Plain,
  });
  const Preset = withAttrs(Tabs, { $n: 1 });
  expect(Preset.Tab).toBe(Plain);
  expect(render(<Preset as="b" />).html).toBe("<p>as,$n</p>");
});

describe("a className or a style that is a function of React Aria's state", () => {
  const className = ({ isDisabled }: ButtonRenderProps) => (isDisabled ? "off" : "on");
  const style = ({ isDisabled }: ButtonRenderProps) => ({ order: isDisabled ? 1 : 2 });
  const attribute = (name: string, element: ReactElement) =>
    new RegExp(` ${name}="(.*?)"`).exec(render(element).markup)?.[1];
  const Styled = withVariants(AriaButton, componentVariants({ block: { true: "width: 100%;" } }));

  test("is joined with the other className, whichever is the function", () => {
    const Text = withAttrs(AriaButton, { className: "a" });
    const Computed = withAttrs(AriaButton, { className });
    expect(attribute("class", <Text className={className} isDisabled />)).toBe("a off");
    expect(attribute("class", <Computed className="b" />)).toBe("on b");
    expect(attribute("class", <Computed className={({ isPending }) => `${isPending}`} isPending />)).toBe(
      "on true",
    );
  });

  test("is merged with the other style, and the caller wins over an object of attrs", () => {
    const Fixed = withAttrs(AriaButton, { style: { order: 9, top: 0 } });
    const Computed = withAttrs(AriaButton, { style });
    expect(attribute("style", <Fixed style={style} isDisabled />)).toBe("order:1;top:0");
    expect(attribute("style", <Computed style={{ top: 0 }} />)).toBe("top:0;order:2");
    expect(attribute("style", <Computed style={{ order: 9 }} />)).toBe("order:9");
    expect(attribute("style", <Computed style={() => ({ order: undefined })} />)).toBe("order:2");
  });

  test("stacks as objects do: the outer default wins, and a function of the props over all", () => {
    const Outer = withAttrs(withAttrs(AriaButton, { style }), { style: { order: 3 } });
    const Forced = withAttrs(Outer, () => ({ style: { order: 4 } }));
    expect(attribute("style", <Outer />)).toBe("order:3");
    expect(attribute("style", <Outer style={style} />)).toBe("order:2");
    expect(attribute("style", <Forced style={style} />)).toBe("order:4");
  });

  test("passes through attrs that say nothing of it, or hand it back", () => {
    const Typed = withAttrs(AriaButton, { type: "submit" });
    const Spread = withAttrs(AriaButton, ({ props }) => ({ ...props }));
    for (const Button of [Typed, Spread]) {
      expect(attribute("class", <Button className={className} />)).toBe("on");
      expect(attribute("style", <Button style={style} />)).toBe("order:2");
    }
  });

  test.each([
    ["no attrs", Styled],
    ["other attrs", withAttrs(Styled, { type: "submit", className: "a" })],
    ["attrs that hand it back", withAttrs(Styled, ({ props }) => ({ ...props }))],
    ["attrs that give no style this time", withAttrs(Styled, () => ({ style: undefined }))],
  ] as [string, typeof Styled][])(
    "reaches the target of a styled component with %s, as a style",
    (_, Button) => {
      expect(attribute("style", <Button style={style} isDisabled />)).toBe("order:1");
    },
  );

  test("stays where a styled component can't merge it, and the loss of the attrs' style is reported", () => {
    const Fixed = withAttrs(Styled, { style: { top: 0 } }, { displayName: "Fixed" });
    expect(attribute("style", <Fixed style={style as never} />)).toBe("order:2");
    expect(takeWarnings()).toEqual([
      expect.stringContaining("<Fixed> withAttrs: the style of the attrs is left out"),
    ]);
  });

  test("is reported in the attrs of a styled component", () => {
    const Button = withAttrs(Styled, { className, style } as object);
    expect(attribute("style", <Button style={{ top: 0 }} />)).toBe("top:0");
    expect(takeWarnings()).toEqual([
      expect.stringContaining("&[data-pressed]"),
      expect.stringContaining("the style of the attrs is left out"),
    ]);
  });
});
