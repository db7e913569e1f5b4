import { Button as BaseButton } from "@base-ui/react/button";
import { Popover } from "@base-ui/react/popover";
import { motion } from "motion/react";
import { Accordion, Dialog, DropdownMenu, Select, Tabs } from "radix-ui";
import { createRef, memo, type ReactNode } from "react";
import * as Aria from "react-aria-components";
import { createRoot } from "react-dom/client";
import { Link, MemoryRouter, NavLink, Route, Routes } from "react-router";
import {
  componentVariants,
  createSlots,
  slotVariants,
  styled,
  withAttrs,
  withVariants,
} from "styled-foundry";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";

/** Renders with no `act`, since the events here are the browser's own. */
function show(tree: ReactNode) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  root.render(tree);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
}

type Locator = ReturnType<typeof page.getByText>;
const text = (content: string) => page.getByText(content, { exact: true });
const role = (name: string, label?: string) => page.getByRole(name as "button", label ? { name: label } : {});
const expectStyle = (locator: Locator, style: object) => expect.element(locator).toHaveStyle(style);
const expectFocus = (locator: Locator) => expect.element(locator).toHaveFocus();

/** A family in which `size="lg"` gives each slot an order of 2, and an open, checked or active state a z-index. */
function family<const Slots extends readonly [string, ...string[]]>(slots: Slots) {
  const each = (styles: object) =>
    Object.fromEntries(slots.map((slot) => [slot, styles])) as Record<never, never>;
  const states =
    "&[data-state=open], &[data-state=active], &[data-highlighted], &[data-selected], &[data-popup-open]";
  return slotVariants(
    slots,
    { size: { sm: each({ order: 1 }), lg: each({ order: 2 }) } },
    { base: each({ [states]: { zIndex: 7 } }), defaultVariants: { size: "sm" } },
  );
}

const button = componentVariants(
  { tone: { calm: { order: 1 }, loud: { order: 2 } }, isDisabled: { true: { opacity: 0.5 } } },
  { base: { "&[data-disabled], &[aria-current]": { zIndex: 7 } }, defaultVariants: { tone: "calm" } },
);
const Button = withVariants("button", button);

describe("Radix", () => {
  test("a slot root over a trigger with asChild opens its dialog, and styles the child", async () => {
    const Opener = createSlots(family(["root", "icon"]), { root: Dialog.Trigger, icon: "i" });
    show(
      <Dialog.Root>
        <Opener.root asChild size="lg">
          <button>
            Open <Opener.icon>+</Opener.icon>
          </button>
        </Opener.root>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Hello</Dialog.Title>
        </Dialog.Content>
      </Dialog.Root>,
    );
    await expectStyle(text("+"), { order: "2" });
    const opener = await role("button").findElement();
    await userEvent.click(opener);
    await expect.element(role("dialog")).toBeVisible();
    expect(getComputedStyle(opener)).toMatchObject({ order: "2", zIndex: "7" });
    expect(opener.getAttributeNames()).not.toContain("size");
  });

  test("a dialog's parts get their variants through the portal, and focus goes in and back", async () => {
    const Modal = createSlots(family(["root", "content", "title"]), {
      root: Dialog.Root,
      content: Dialog.Content,
      title: Dialog.Title,
    });
    show(
      <Modal.root size="lg">
        <Dialog.Trigger asChild>
          <Button tone="loud">Rename</Button>
        </Dialog.Trigger>
        <Dialog.Portal>
          <Modal.content aria-describedby={undefined}>
            <Modal.title>New name</Modal.title>
            <input aria-label="Name" />
          </Modal.content>
        </Dialog.Portal>
      </Modal.root>,
    );
    await role("button", "Rename").click();
    await expectFocus(role("textbox"));
    await userEvent.keyboard("Ada");
    await expect.element(role("textbox")).toHaveValue("Ada");
    await expectStyle(role("dialog", "New name"), { order: "2", zIndex: "7" });
    await userEvent.keyboard("{Escape}");
    await expectFocus(role("button", "Rename"));
    await expectStyle(role("button", "Rename"), { order: "2" });
  });

  test("a menu whose content is the root works by keyboard", async () => {
    const Menu = createSlots(family(["root", "item"]), {
      root: DropdownMenu.Content,
      item: DropdownMenu.Item,
    });
    const onSelect = vi.fn();
    show(
      <DropdownMenu.Root>
        <Button as={DropdownMenu.Trigger}>Actions</Button>
        <DropdownMenu.Portal>
          <Menu.root size="lg">
            <Menu.item>Copy</Menu.item>
            <Menu.item asChild onSelect={onSelect}>
              <b>Paste</b>
            </Menu.item>
          </Menu.root>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>,
    );
    (await role("button").findElement()).focus();
    await userEvent.keyboard("{Enter}");
    await expectFocus(text("Copy"));
    await userEvent.keyboard("{ArrowDown}");
    await expectStyle(text("Paste"), { order: "2", zIndex: "7" });
    await userEvent.keyboard("{Enter}");
    await expectFocus(role("button", "Actions"));
    expect(onSelect).toHaveBeenCalledOnce();
  });

  test("tabs get the orientation at the root alone", async () => {
    const tabs = slotVariants(["root", "tab", "label"], {
      orientation: { horizontal: {}, vertical: { tab: { order: 2, "&[data-state=active]": { zIndex: 7 } } } },
    });
    const Styled = createSlots(
      tabs,
      { root: Tabs.Root, tab: Tabs.Trigger, label: "span" },
      { forward: { root: ["orientation"] } },
    );
    show(
      <Styled.root orientation="vertical" defaultValue="One">
        <Tabs.List>
          {["One", "Two"].map((name) => (
            <Styled.tab key={name} value={name}>
              <Styled.label>{name}</Styled.label>
            </Styled.tab>
          ))}
        </Tabs.List>
      </Styled.root>,
    );
    await role("tab", "One").click();
    // Only vertical tabs answer to this key.
    await userEvent.keyboard("{ArrowDown}");
    await expectFocus(role("tab", "Two"));
    await expectStyle(role("tab", "Two"), { order: "2", zIndex: "7" });
    expect(text("Two").element().getAttributeNames()).toEqual(["class"]);
  });

  test.each([{}, { disabled: false }])(
    "an item that Radix disables stays so, under a root with %j",
    async (props) => {
      const folds = slotVariants(
        ["root", "trigger"],
        { disabled: { false: { trigger: { order: 2 } } } },
        { defaultVariants: { disabled: false } },
      );
      const Folds = createSlots(folds, { root: Accordion.Root, trigger: Accordion.Trigger });
      show(
        <Folds.root type="single" {...props}>
          <Accordion.Item value="a" disabled>
            <Folds.trigger>Fold</Folds.trigger>
          </Accordion.Item>
        </Folds.root>,
      );
      await expect.element(role("button")).toBeDisabled();
      await expectStyle(role("button"), { order: "2" });
    },
  );

  test("a select takes a typed choice", async () => {
    const Pick = createSlots(family(["root", "trigger", "item"]), {
      root: Select.Root,
      trigger: Select.Trigger,
      item: Select.Item,
    });
    show(
      <Pick.root size="lg" defaultValue="Apple">
        <Pick.trigger aria-label="Fruit">
          <Select.Value />
        </Pick.trigger>
        <Select.Portal>
          <Select.Content>
            <Select.Viewport>
              {["Apple", "Pear"].map((name) => (
                <Pick.item key={name} value={name}>
                  <Select.ItemText>{name}</Select.ItemText>
                </Pick.item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Pick.root>,
    );
    await role("combobox").click();
    await expectFocus(role("option", "Apple"));
    await userEvent.keyboard("p");
    await expectStyle(role("option", "Pear"), { order: "2", zIndex: "7" });
    await userEvent.keyboard("{Enter}");
    await expectFocus(role("combobox"));
    await expect.element(role("combobox")).toHaveTextContent("Pear");
  });
});

describe("React Aria", () => {
  test("a forwarded isDisabled looks disabled and doesn't fire", async () => {
    const AriaButton = withVariants(Aria.Button, button, { forward: ["isDisabled"] });
    const onPress = vi.fn();
    show(
      <>
        <AriaButton isDisabled onPress={onPress}>
          Off
        </AriaButton>
        <AriaButton onPress={onPress}>{({ isFocused }) => (isFocused ? "Focused" : "On")}</AriaButton>
      </>,
    );
    await text("Off").click({ force: true });
    await text("On").click();
    await expectFocus(text("Focused"));
    await expectStyle(text("Off"), { opacity: "0.5", zIndex: "7" });
    expect(onPress).toHaveBeenCalledOnce();
  });

  test("a field's parts are found by the library, and take typing", async () => {
    const Field = createSlots(family(["root", "label", "input"]), {
      root: Aria.TextField,
      label: Aria.Label,
      input: Aria.Input,
    });
    show(
      <Field.root size="lg">
        {() => (
          <>
            <Field.label>City</Field.label>
            <Field.input />
          </>
        )}
      </Field.root>,
    );
    await text("City").click();
    await userEvent.keyboard("Oslo");
    await expect.element(role("textbox", "City")).toHaveValue("Oslo");
    await expectStyle(role("textbox"), { order: "2" });
  });

  test("a collection's items are parts, with parts inside them", async () => {
    const List = createSlots(family(["root", "item", "hint"]), {
      root: Aria.ListBox,
      item: Aria.ListBoxItem,
      hint: "small",
    });
    show(
      <List.root size="lg" aria-label="Days" selectionMode="single">
        <List.item id="mon">Monday</List.item>
        <List.item id="tue" textValue="Tuesday">
          Tuesday <List.hint>busy</List.hint>
        </List.item>
      </List.root>,
    );
    await text("Monday").click();
    await userEvent.keyboard("t{Enter}");
    await expectFocus(role("option", "Tuesday"));
    await expectStyle(role("option", "Tuesday"), { order: "2" });
    await expectStyle(text("busy"), { order: "2" });
  });

  test("an item that is a root passes its variants to the parts inside it", async () => {
    const Option = createSlots(family(["root", "hint"]), { root: Aria.ListBoxItem, hint: "small" });
    show(
      <Aria.ListBox aria-label="Days">
        <Option.root size="lg" textValue="Monday">
          <Option.hint>busy</Option.hint>
        </Option.root>
        <Option.root size="lg" textValue="Tuesday">
          {() => <Option.hint>free</Option.hint>}
        </Option.root>
      </Aria.ListBox>,
    );
    await expectStyle(text("free"), { order: "2" });
    await expectStyle(text("busy"), { order: "2" });
  });

  const inTabs = (item: ReactNode) => (
    <Aria.Tabs>
      <Aria.TabList aria-label="Tabs">{item}</Aria.TabList>
    </Aria.Tabs>
  );
  const inTable = (column: ReactNode, cell: ReactNode) => (
    <Aria.Table aria-label="Table">
      <Aria.TableHeader>
        <Aria.Column isRowHeader>Name</Aria.Column>
        {column}
      </Aria.TableHeader>
      <Aria.TableBody>
        <Aria.Row>
          <Aria.Cell>Ada</Aria.Cell>
          {cell}
        </Aria.Row>
      </Aria.TableBody>
    </Aria.Table>
  );

  test.each([
    ["Tab", Aria.Tab, inTabs],
    ["styled Tab", styled(Aria.Tab)``, inTabs],
    ["Tab with attrs", withAttrs(Aria.Tab, { id: "one" }), inTabs],
    ["memoised Tab", memo(Aria.Tab), inTabs],
    ["Column", Aria.Column, (item: ReactNode) => inTable(item, <Aria.Cell />)],
    ["Cell", Aria.Cell, (item: ReactNode) => inTable(<Aria.Column>Age</Aria.Column>, item)],
    ["Breadcrumb", Aria.Breadcrumb, (item: ReactNode) => <Aria.Breadcrumbs>{item}</Aria.Breadcrumbs>],
  ])("a %s, which has no textValue, passes its variants down too", async (_, root, around) => {
    const Item = createSlots(family(["root", "title"]), { root: root as typeof Aria.Tab, title: "b" });
    const Title = () => <Item.title>Title</Item.title>;
    show(
      around(
        <Item.root size="lg">
          <Title />
        </Item.root>,
      ),
    );
    await expectStyle(text("Title"), { order: "2" });
  });

  const AriaButton = withVariants(Aria.Button, button);
  const Pressable = createSlots(family(["root", "part"]), { root: Aria.Button, part: Aria.Button });

  test.each([
    ["withVariants", AriaButton, { tone: "loud" }],
    ["as", Button, { as: Aria.Button, tone: "loud" }],
    ["withAttrs", withAttrs(AriaButton, { tone: "loud" }), {}],
    ["a root", Pressable.root, { size: "lg" }],
    ["a part", Pressable.part, { size: "lg" }],
  ] as unknown as [string, typeof Aria.Button, object][])(
    "a function className follows the state, and joins the classes of %s",
    async (_, Target, props) => {
      const ref = createRef<HTMLButtonElement>();
      show(
        <Target {...props} ref={ref} className={({ isFocused }) => (isFocused ? "focused" : "idle")}>
          Save
        </Target>,
      );
      await expect.element(role("button")).toHaveClass("idle");
      ref.current!.focus();
      await expect.element(role("button")).toHaveClass("focused");
      await expectStyle(role("button"), { order: "2" });
    },
  );
});

test("Base UI takes a component as a target and as a render child", async () => {
  const Pop = createSlots(family(["root", "popup"]), { root: Popover.Root, popup: Popover.Popup });
  const AsLink = withVariants(BaseButton, button);
  show(
    <Pop.root size="lg">
      <Popover.Trigger render={<Button tone="loud" />}>More</Popover.Trigger>
      <Popover.Portal>
        <Popover.Positioner>
          <Pop.popup aria-label="Details">
            <AsLink tone="loud" nativeButton={false} render={<span />}>
              Inside
            </AsLink>
          </Pop.popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Pop.root>,
  );
  await text("More").click();
  await expectFocus(text("Inside"));
  for (const each of [text("More"), text("Inside"), role("dialog")]) await expectStyle(each, { order: "2" });
  await userEvent.keyboard("{Escape}");
  await expectFocus(text("More"));
});

test("Motion animates a target, a component under as, and a slot root", async () => {
  const Moving = withVariants(motion.button, button);
  const Card = createSlots(family(["root", "title"]), { root: motion.div, title: "h2" });
  const ref = createRef<HTMLDivElement>();
  const fade = { initial: { opacity: 0 }, animate: { opacity: 0.25 }, transition: { duration: 0.05 } };
  show(
    <Card.root ref={ref} size="lg" role="group" {...fade}>
      <Card.title>Title</Card.title>
      <Moving tone="loud" {...fade}>
        Target
      </Moving>
      <Button as={motion.a} tone="loud" {...fade}>
        As
      </Button>
    </Card.root>,
  );
  for (const each of [role("group"), text("Target"), text("As")])
    await expectStyle(each, { order: "2", opacity: "0.25" });
  await expectStyle(text("Title"), { order: "2" });
  expect(ref.current).toBe(role("group").element());
});

test("a router's links navigate, as a target and under as", async () => {
  const Nav = withVariants(NavLink, button);
  show(
    <MemoryRouter>
      <Nav to="/a" tone="loud">
        A
      </Nav>
      <Button as={Link} to="/b" tone="loud">
        B
      </Button>
      <Routes>
        <Route path="/:page?" element={null} />
        <Route path="/b" element={<p>Page B</p>} />
      </Routes>
    </MemoryRouter>,
  );
  await text("A").click();
  await expectStyle(text("A"), { order: "2", zIndex: "7" });
  await text("B").click();
  await expect.element(text("Page B")).toBeVisible();
  expect(text("B").element().getAttribute("tone")).toBeNull();
});
