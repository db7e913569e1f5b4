import { Children, cloneElement, createRef, memo, type ReactElement, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { createSlots, forwardValidProps, slotVariants, styled, withAttrs } from "styled-foundry";
import { expect, test, vi } from "vitest";
import { mount } from "../support/mount";
import { IS_VERSION_7 } from "../support/release";
import { takeWarnings } from "../support/warnings";

const rendered = vi.fn();
const card = slotVariants(
  ["root", "title"],
  {
    size: {
      sm: { title: "order: 1;" },
      md: { title: "order: 2;" },
      lg: { root: "order: 9;", title: "order: 3;" },
    },
    disabled: { true: {} },
    "aria-busy": { true: { title: "opacity: 0.5;" } },
  },
  {
    base: { title: () => void rendered() },
    defaultVariants: { size: "sm" },
    responsive: { tiny: 1, huge: 99999 },
  },
);
const Card = createSlots(card, { root: "article", title: "h2" }, { displayName: "Card" });

async function titleOrders(tree: ReactNode) {
  const { container } = await mount(tree);
  return [...container.querySelectorAll(`${Card.title}`)]
    .map((title) => getComputedStyle(title).order)
    .join();
}

test("the root passes its variants down, and a part's own prop wins", async () => {
  expect(
    await titleOrders(
      <Card.root size="lg">
        <Card.title />
        <Card.title size="md" />
        <Card.title size={null} />
      </Card.root>,
    ),
  ).toBe("3,2,0");
});

test("a nested root starts afresh", async () => {
  expect(
    await titleOrders(
      <Card.root size="lg">
        <Card.root>
          <Card.title />
        </Card.root>
        <Card.title />
      </Card.root>,
    ),
  ).toBe("1,3");
});

test("responsive values pass down", async () => {
  expect(
    await titleOrders(
      <Card.root size={{ tiny: "md", huge: "lg" }}>
        <Card.title />
      </Card.root>,
    ),
  ).toBe("2");
});

test.each([
  ["styled()", styled(Card.root)`top: 0;`, { size: "lg" }],
  ["as", Card.root, { as: "section", size: "lg" }],
  ["withAttrs", withAttrs(Card.root, { size: "lg" }), {}],
  ["attrs", styled(Card.root).attrs({ size: "lg" })``, {}],
] as [string, typeof Card.root, object][])(
  "a root through %s still passes variants down",
  async (_, Root, props) => {
    expect(
      await titleOrders(
        <Root {...props}>
          <Card.title />
        </Root>,
      ),
    ).toBe("3");
  },
);

test("a root with a render function passes them into its result", async () => {
  const Menu = ({ children }: { children: () => ReactNode }) => children();
  const { root: Root, title: Title } = createSlots(card, { root: Menu, title: "h2" });
  const { find } = await mount(<Root size="lg">{() => <Title />}</Root>);
  expect(getComputedStyle(find("h2")).order).toBe("3");
});

test("a part's default from withAttrs beats the root's value", async () => {
  const Medium = withAttrs(Card.title, { size: "md" });
  expect(
    await titleOrders(
      <Card.root size="lg">
        <Medium />
      </Card.root>,
    ),
  ).toBe("2");
});

test("a root with the same variants doesn't re-render memoised parts", async () => {
  const Title = memo(() => <Card.title />);
  const { update } = await mount(
    <Card.root size={{ base: "sm", tiny: "md" }}>
      <Title />
    </Card.root>,
  );
  rendered.mockClear();
  await update(
    <Card.root id="again" size={{ tiny: "md", base: "sm" }}>
      <Title />
    </Card.root>,
  );
  expect(rendered).toHaveBeenCalledTimes(0);
  await update(
    <Card.root size="lg">
      <Title />
    </Card.root>,
  );
  expect(rendered).toHaveBeenCalledTimes(1);
});

test("parts are named styled components that take as and ref", async () => {
  const ref = createRef<HTMLButtonElement>();
  await mount(
    <Card.root size="lg" disabled>
      <Card.title as="button" ref={ref} />
    </Card.root>,
  );
  expect(ref.current!.getAttributeNames().sort()).toEqual(["class", "disabled"]);
  expect([Card.title.displayName, `${Card.title}`]).toEqual(["Card.title", ".sf-Card__title"]);
});

test("an inherited ARIA state styles a part without becoming its attribute", async () => {
  const { find } = await mount(
    <Card.root aria-busy>
      <Card.title />
      <Card.title as="h3" aria-busy />
    </Card.root>,
  );
  expect(["article", "h2", "h3"].map((tag) => find(tag).getAttribute("aria-busy"))).toEqual([
    "true",
    null,
    "true",
  ]);
  expect(getComputedStyle(find("h2")).opacity).toBe("0.5");
});

test("a root can be a void element", async () => {
  expect((await mount(<Card.root as="input" />)).find("input").childNodes).toHaveLength(0);
});

test("a part that gets no value for a required variant warns", async () => {
  const Pair = createSlots(slotVariants(["root", "part"], { tone: { calm: {} } }), { root: "p", part: "b" });
  await mount(<Pair.part />);
  expect(takeWarnings()).toEqual([expect.stringContaining('"tone" is required and got no value')]);
});

test("wrong slots throw", () => {
  expect(() => slotVariants(["root"], { size: { sm: { foot: "" } } } as never)).toThrow(
    'variants.size.sm names no slot "foot". Use one of: "root".',
  );
  expect(() => slotVariants(["root"], {}, { base: "top: 0;" as never })).toThrow(
    "base must give its styles per slot",
  );
  expect(() => createSlots(card, { root: "p" } as never)).toThrow(
    'the slot "title" needs a tag or a component',
  );
  expect(() => createSlots(card, { root: "p", title: "b", foot: "b" } as never)).toThrow(
    'there is no slot "foot"',
  );
});

test("children from withAttrs get the root's variants", async () => {
  const Titled = withAttrs(Card.root, ({ props }) => ({
    children: (
      <>
        <Card.title />
        {props.children}
      </>
    ),
  }));
  expect(
    await titleOrders(
      <Titled size="lg">
        <Card.title />
      </Titled>,
    ),
  ).toBe("3,3");
});

test.each([
  ["a tag", "section"],
  ["a component", ({ children }: { children?: ReactNode }) => Children.only(children)],
])("children from later attrs get the variants of a root that is %s", async (_, as) => {
  const Titled = styled(Card.root).attrs({ children: <Card.title /> })``;
  const Retargeted = styled(Titled).attrs({ as })``;
  expect(
    await titleOrders(
      <>
        <Titled size="lg" />
        <Titled size="md" as={as} />
        <Retargeted size="lg" />
      </>,
    ),
  ).toBe("3,2,3");
});

test("later attrs of a root see its children and its target as they were given", async () => {
  const child = <Card.title />;
  const attrs = vi.fn(() => ({}));
  const Root = styled(Card.root).attrs(attrs)``;
  await mount(<Root as={Merge}>{child}</Root>);
  expect(attrs).toHaveBeenLastCalledWith(expect.objectContaining({ as: Merge, children: child }));
});

test("a part that is given undefined still inherits", async () => {
  const Restyled = styled(Card.title)``;
  expect(
    await titleOrders(
      <Card.root size="lg">
        <Card.title size={undefined} />
        <Restyled size={undefined} />
      </Card.root>,
    ),
  ).toBe("3,3");
});

test("a part that is given disabled={undefined} looks disabled only if it is", async () => {
  const field = slotVariants(["root", "input"], { disabled: { true: { input: "opacity: 0.5;" } } });
  const Field = createSlots(field, { root: "div", input: "input" });
  const { find } = await mount(
    <Field.root disabled>
      <Field.input disabled={undefined} />
    </Field.root>,
  );
  const seen = [find("input").hasAttribute("disabled"), getComputedStyle(find("input")).opacity];
  expect(seen).toEqual(IS_VERSION_7 ? [false, "1"] : [true, "0.5"]);
});

test.each(["open", "checked", "required", "readOnly", "selected", "multiple", "hidden"])(
  "an inherited %s={false} beats the default of a part's target",
  async (name) => {
    const Panel = ({ [name]: value = true }: Record<string, unknown>) => <p>{String(value)}</p>;
    const drawer = slotVariants(["root", "panel"], { [name]: { true: {} } });
    const Drawer = createSlots(drawer, { root: "div", panel: Panel });
    const { container } = await mount(
      <Drawer.root {...{ [name]: false }}>
        <Drawer.panel />
      </Drawer.root>,
    );
    expect(container.textContent).toBe("false");
  },
);

test("a part whose own props are unchanged follows its root", async () => {
  const tree = (size: "md" | "lg") => (
    <Card.root size={size}>
      <Card.title>Same</Card.title>
    </Card.root>
  );
  const { find, update } = await mount(tree("md"));
  const orders = [];
  for (const size of ["md", "lg", "lg", "md"] as const) {
    await update(tree(size));
    orders.push(getComputedStyle(find("h2")).order);
  }
  expect(orders).toEqual(["2", "3", "3", "2"]);
});

const seen = vi.fn();

/** Merges its props into its one child, as `asChild` does. */
function Merge({ children, ...props }: { children?: ReactNode; className?: string }) {
  seen({ children, ...props });
  return cloneElement(Children.only(children) as ReactElement, props);
}

const Merged = createSlots(card, { root: Merge, title: "h2" });
const Styled = createSlots(card, { root: styled(Merge)`top: 0;`, title: "h2" });
const other = slotVariants(["root"], { tone: { calm: {} } }, { defaultVariants: { tone: "calm" } });
const strict = { shouldForwardProp: (prop: string) => forwardValidProps()(prop, "div") };

test.each([
  ["as its own target", Merged, Merged.root, {}],
  ["under as", Card, Card.root, { as: Merge }],
  ["under styled()", Merged, styled(Merged.root)`top: 0;`, {}],
  ["under a strict filter", Merged, styled(Merged.root).withConfig(strict)``, {}],
  ["under withAttrs", Merged, withAttrs(Merged.root, { size: "md" }), {}],
  ["that withAttrs supplies", Card, withAttrs(Card.root, { as: Merge }), {}],
  ["inside a styled target", Styled, Styled.root, {}],
  ["inside another family's root", Merged, createSlots(other, { root: Merged.root }).root, {}],
] as unknown as [string, typeof Card, typeof Card.root, object][])(
  "a component %s gets the children as given, and its parts get the variants",
  async (_, Family, Root, props) => {
    const child = (
      <section>
        <Family.title />
      </section>
    );
    const { find } = await mount(
      <Root {...props} size="lg">
        {child}
      </Root>,
    );
    const [given] = seen.mock.lastCall!;
    expect(Object.keys(given).filter((name) => given[name] !== undefined)).toEqual(["children", "className"]);
    expect(given.children).toBe(child);
    expect(["section", "h2"].map((tag) => getComputedStyle(find(tag)).order)).toEqual(["9", "3"]);
  },
);

test("a part that the target renders by itself, in a portal, gets the variants, and the ref arrives", async () => {
  const ref = createRef<HTMLElement>();
  const Popup = (props: { ref?: typeof ref }) => (
    <aside {...props}>{createPortal(<Card.title />, document.body)}</aside>
  );
  const { find } = await mount(<Card.root as={Popup} size="lg" ref={ref} />);
  expect(getComputedStyle(document.querySelector("h2")!).order).toBe("3");
  expect(ref.current).toBe(find("aside"));
});

test("a tag that later attrs bring gets no stray prop, and still passes variants down", async () => {
  const Section = styled(Merged.root).attrs({ as: "section" })``;
  const { find } = await mount(
    <Section size="lg">
      <Merged.title />
    </Section>,
  );
  expect([find("section").getAttributeNames(), getComputedStyle(find("h2")).order]).toEqual([["class"], "3"]);
});

test("a root's text may come in several pieces", async () => {
  const { find } = await mount(
    <select>
      <Card.root as="option">Page {1}</Card.root>
    </select>,
  );
  expect(find("option").textContent).toBe("Page 1");
});
