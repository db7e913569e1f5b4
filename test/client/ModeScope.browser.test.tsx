import { DropdownMenu } from "radix-ui";
import { act, createRef, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { defineTheme } from "styled-foundry";
import { ModeScope, StyledFrame, StyledShadowRoot, useMode, useModeProps } from "styled-foundry/client";
import { expect, onTestFinished, test } from "vitest";
import { mount } from "../support/mount";
import { takeWarnings } from "../support/warnings";

const brand = defineTheme(
  { scheme: "light", brand: "acme", density: "roomy" },
  {
    axes: { scheme: ["light", "dark"], brand: ["acme", "globex"], density: ["roomy", "compact"] },
    modes: { dark: { scheme: "dark" }, globex: { brand: "globex" }, compact: { density: "compact" } },
    storageKey: null,
  },
);
const seenAt = (element: Element | null) => Object.values(brand.resolve(element!)).join(" ");

function onHtml(modes: string) {
  document.documentElement.dataset.mode = modes;
  onTestFinished(() => void delete document.documentElement.dataset.mode);
}

const Away = ({ children }: { children: ReactNode }) => createPortal(children, document.body);
const Popup = () => (
  <Away>
    <dialog {...useModeProps()} />
  </Away>
);

test("a Radix menu that opens from a dark panel is dark, in the page's brand", async () => {
  onHtml("globex");
  const Content = () => <DropdownMenu.Content {...useModeProps()} />;
  await mount(
    <ModeScope theme={brand} mode="dark">
      <brand.GlobalStyle />
      <DropdownMenu.Root open>
        <DropdownMenu.Trigger />
        <DropdownMenu.Portal>
          <Content />
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </ModeScope>,
  );
  expect(seenAt(document.querySelector("[role=menu]"))).toBe("dark globex roomy");
});

test("the nearest scope of each axis reaches a portal, and so does a change", async () => {
  const tree = (mode: "light" | undefined) => (
    <ModeScope theme={brand} mode="dark compact">
      <brand.GlobalStyle />
      <ModeScope theme={brand} mode={{ scheme: mode }}>
        <Popup />
      </ModeScope>
    </ModeScope>
  );
  const { update } = await mount(tree("light"));
  expect(seenAt(document.querySelector("dialog"))).toBe("light acme compact");
  await update(tree(undefined));
  expect(seenAt(document.querySelector("dialog"))).toBe("dark acme compact");
});

test("a scope in a portal keeps the scopes around it, and one in place leaves a nearer attribute alone", async () => {
  const { find } = await mount(
    <ModeScope theme={brand} mode="globex compact">
      <brand.GlobalStyle />
      <Away>
        <ModeScope theme={brand} mode="dark" as="dialog" />
      </Away>
      <div data-mode="roomy">
        <ModeScope theme={brand} mode="dark" as="p" />
      </div>
    </ModeScope>,
  );
  expect([document.querySelector("dialog"), find("p")].map(seenAt)).toEqual([
    "dark globex compact",
    "dark globex roomy",
  ]);
});

test("it is a div unless told otherwise, takes props and a ref, and serves several themes", async () => {
  const other = defineTheme({ a: 1 }, { modes: { loud: { a: 2 } }, attribute: "data-look" });
  const ref = createRef<HTMLElement>();
  const { container } = await mount(
    <ModeScope theme={other} mode="loud">
      <ModeScope theme={brand} mode="dark" as="aside" id="a" ref={ref}>
        <Popup />
      </ModeScope>
      <Popup />
    </ModeScope>,
  );
  expect(container.innerHTML).toBe('<div data-look="loud"><aside id="a" data-mode="dark"></aside></div>');
  expect(ref.current!.id).toBe("a");
  expect([...document.querySelectorAll("dialog")].map((each) => ({ ...each.dataset }))).toEqual([
    { look: "loud", mode: "dark" },
    { look: "loud" },
  ]);
});

test("a frame and a shadow root follow the scopes around them, also from a portal", async () => {
  onHtml("globex dark");
  const inside = (
    <p>
      <brand.GlobalStyle />
    </p>
  );
  const hosts = (
    <>
      <StyledFrame title="Free">{inside}</StyledFrame>
      <StyledFrame title="Pinned" data-mode="dark">
        {inside}
      </StyledFrame>
      <StyledShadowRoot className="host">{inside}</StyledShadowRoot>
    </>
  );
  await mount(
    <ModeScope theme={brand} mode="light compact">
      <brand.GlobalStyle />
      {hosts}
      <Away>{hosts}</Away>
    </ModeScope>,
  );
  const roots = [...document.querySelectorAll<HTMLIFrameElement>("body iframe, .host")].map(
    (host) => host.contentDocument ?? host.shadowRoot!,
  );
  const each = ["light globex compact", "dark globex compact", "light globex compact"];
  expect(roots.map((root) => seenAt(root.querySelector("p")))).toEqual([...each, ...each]);
});

test("an unknown mode warns", async () => {
  await mount(<ModeScope theme={brand} mode={"drak" as never} />);
  expect(takeWarnings()).toEqual([expect.stringContaining('ModeScope: there is no mode "drak"')]);
});

test("with storageKey null, a choice applies and nothing is saved", async () => {
  const Switch = () => {
    const { axes, setMode } = useMode(brand);
    return (
      <button onClick={() => setMode({ brand: axes.brand === "acme" ? "globex" : null })}>
        {axes.brand}
      </button>
    );
  };
  const { find, container } = await mount(
    <>
      <brand.ModeScript />
      <Switch />
    </>,
  );
  await act(async () => find("button").click());
  expect([container.innerHTML, document.documentElement.dataset.mode, localStorage.length]).toEqual([
    "<button>globex</button>",
    "globex",
    0,
  ]);
  await act(async () => find("button").click());
  expect(document.documentElement.dataset.mode).toBeUndefined();
});

test("the cleanup that a ref returns runs, in a scope inside another too", async () => {
  const events: string[] = [];
  const ref = (element: Element | null) => {
    events.push(element?.tagName ?? "null");
    return () => void events.push("cleanup");
  };
  const { update } = await mount(
    <ModeScope theme={brand} mode="dark">
      <ModeScope theme={brand} mode="compact" ref={ref} />
    </ModeScope>,
  );
  await update(null);
  expect(events).toEqual(["DIV", "cleanup"]);
});
