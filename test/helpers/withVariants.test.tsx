import "styled-foundry/testing/vitest";
import { isStyledComponent } from "styled-components";
import { componentVariants, styled, withAttrs, withVariants } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { HAS_SMALL_RENDERER } from "../support/release";
import { render } from "../support/render";
import { takeWarnings } from "../support/warnings";

const mixin = componentVariants(
  {
    size: { sm: "order: 1;", lg: "order: 2;" },
    color: { red: "" },
    fill: { true: "" },
    disabled: { true: "opacity: 0.5;" },
  },
  { defaultVariants: { size: "sm", color: null } },
);
const Button = withVariants("button", mixin);
const Icon = (props: { iconName: string; size?: string; disabled?: boolean }) => (
  <i>{[props.iconName, props.size, props.disabled].join()}</i>
);

test("a button gets its command", () => {
  const Invoker = withVariants("button", componentVariants({}));
  expect(render(<Invoker {...{ command: "show-modal", commandfor: "d" }} />).html).toBe(
    '<button command="show-modal" commandfor="d"></button>',
  );
});

test("it is a styled component with the mixin's statics", () => {
  expect(isStyledComponent(Button)).toBe(true);
  // The matchers never meet the small renderer, since a test runner keeps the run time.
  if (!HAS_SMALL_RENDERER) expect(Button).toHaveComponent("button");
  for (const name of ["variantKeys", "variantMap", "defaultVariants", "splitVariantProps"] as const) {
    expect(Button[name]).toBe(mixin[name]);
  }
  const Loud = styled(Button)`color: red;`;
  expect(render(<Loud size="lg" />)).toMatchObject({
    html: "<button></button>",
    css: "&{order:2;}&{color:red;}",
  });
});

describe("filtering", () => {
  test("variants named like attributes stay out of the HTML", () => {
    expect(render(<Button as="input" size="lg" color="red" fill id="a" />).html).toBe('<input id="a"/>');
  });

  test("a component gets its own props, and a tag doesn't", () => {
    const Wrapped = withVariants(Icon, mixin);
    expect(render(<Wrapped iconName="home" size="lg" />).html).toBe("<i>home,,</i>");
    expect(render(<Button as={Icon} iconName="home" />).html).toBe("<i>home,,</i>");
    expect(render(<Wrapped as="a" iconName="home" />).html).toBe("<a></a>");
  });

  test("forward lets both layers see a variant, with its default", () => {
    const Both = withVariants(Icon, mixin, { forward: ["size"] });
    expect(render(<Both iconName="a" size="lg" />)).toMatchObject({
      html: "<i>a,lg,</i>",
      css: "&{order:2;}",
    });
    expect(render(<Both iconName="a" />).html).toBe("<i>a,sm,</i>");
  });

  test("a boolean attribute reaches components, and the tags that have it", () => {
    expect(render(<Button disabled />).html).toBe('<button disabled=""></button>');
    expect(render(<Button as={Icon} iconName="a" disabled />).html).toBe("<i>a,,true</i>");
    expect(render(<Button as="a" disabled />)).toMatchObject({
      html: "<a></a>",
      css: "&{order:1;opacity:0.5;}",
    });
  });

  test("aria and data variants reach the tag", () => {
    const Tab = withVariants(
      "div",
      componentVariants(
        { "aria-selected": { true: "" }, "data-state": { on: "", off: "" } },
        { defaultVariants: { "data-state": "off" } },
      ),
    );
    expect(render(<Tab aria-selected />).html).toBe('<div aria-selected="true" data-state="off"></div>');
  });

  test("a forwarded variant that is given an object takes its base", () => {
    expect(render(<Button disabled={{ base: false, md: true } as never} />).html).toBe("<button></button>");
    expect(takeWarnings()).toEqual([
      expect.stringContaining(`"disabled" reaches the target, so it can't be responsive`),
    ]);
  });
});

test("the id comes from componentId, else from displayName, and from nothing else", () => {
  const named = withVariants("a", mixin, { displayName: "Nav Link" });
  expect([named.displayName, named.styledComponentId]).toEqual(["Nav Link", "sf-Nav_32Link"]);
  expect(withAttrs(Button, {}, { displayName: "Nav Link" }).styledComponentId).toBe(named.styledComponentId);
  expect(takeWarnings()).toEqual([expect.stringContaining('two components are named "Nav Link"')]);
  const both = withVariants("a", mixin, { displayName: "Link", componentId: "acme-link" });
  expect([both.displayName, both.styledComponentId]).toEqual(["Link", "acme-link"]);
  expect(withVariants("a", mixin).styledComponentId).not.toBe(withVariants("a", mixin).styledComponentId);
});

test("wrong arguments throw", () => {
  expect(() => withVariants("a", mixin, { forward: ["sise" as never] })).toThrow(
    'no variant "sise". Use one of: "size"',
  );
  expect(() => withVariants("a", undefined as never)).toThrow("withVariants: pass a mixin");
  expect(() => withVariants(undefined as never, mixin)).toThrow(
    "withVariants: the target must be a tag or a component",
  );
});

test("forward holds for the component's own target, and not for a tag that as brings", () => {
  const toned = componentVariants(
    { tone: { calm: "" }, $n: { 1: "" } },
    { defaultVariants: { tone: "calm", $n: 1 } },
  );
  const Own = withVariants("p", toned, { forward: ["tone"] });
  expect(
    render(
      <>
        <Own />
        <Own as="a" />
      </>,
    ).html,
  ).toBe('<p tone="calm"></p><a></a>');
  expect(() => withVariants("p", toned, { forward: ["$n"] })).toThrow('"$n" is transient');
});

test("an outer default of a forwarded variant beats an inner one", () => {
  const large = mixin.extend({}, { defaultVariants: { size: "lg" } });
  const Outer = withVariants(withVariants(Icon, mixin, { forward: ["size"] }), large, { forward: ["size"] });
  expect(render(<Outer iconName="a" />).html).toBe("<i>a,lg,</i>");
});
