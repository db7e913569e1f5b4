import { createGlobalStyle, defineTheme, StyleSheetManager } from "styled-foundry";
import { expect, onTestFinished, test } from "vitest";
import { mount } from "../../support/mount";

const tokens = { accent: "blue", page: "white", link: "inherit", spacing: { 1: 4 } };
const options = {
  axes: { scheme: ["light", "dark", "dim"], brand: ["acme", "globex"], density: ["roomy", "compact"] },
  modes: {
    dark: { page: "black", accent: "skyblue", link: "pink" },
    dim: { page: "gray" },
    globex: { accent: "green" },
    compact: { spacing: { 1: 2 } },
    "globex dark": { accent: "lime" },
  },
  colorScheme: { dim: "dark" },
} as const;
const brand = defineTheme(tokens, options);

function onHtml(modes: string) {
  document.documentElement.dataset.mode = modes;
  onTestFinished(() => void delete document.documentElement.dataset.mode);
}

test("a light island keeps its brand and its density", async () => {
  onHtml("globex dark compact");
  const { find } = await mount(
    <p data-mode="light">
      <brand.GlobalStyle />
    </p>,
  );
  expect(brand.resolve()).toEqual({ accent: "lime", page: "black", link: "pink", spacing: { 1: 2 } });
  expect(brand.resolve(find("p"))).toEqual({
    accent: "green",
    page: "white",
    link: "inherit",
    spacing: { 1: 2 },
  });
});

test("a second dark mode has dark scrollbars, and another axis leaves them", async () => {
  const { container } = await mount(
    <div data-mode="dim">
      <brand.GlobalStyle />
      <div data-mode="globex">
        <div data-mode="light" />
      </div>
    </div>,
  );
  expect([...container.querySelectorAll("div")].map((each) => getComputedStyle(each).colorScheme)).toEqual([
    "dark",
    "dark",
    "light",
  ]);
});

test("a mode follows its query until an element names a mode of its axis", async () => {
  const queried = defineTheme(tokens, {
    ...options,
    media: { compact: "(min-width: 1px)", globex: "print" },
  });
  const { find } = await mount(
    <p data-mode="roomy">
      <queried.GlobalStyle />
    </p>,
  );
  onHtml("dark");
  expect([
    queried.resolve().spacing[1],
    queried.resolve(find("p")).spacing[1],
    queried.resolve().accent,
  ]).toEqual([2, 4, "skyblue"]);
  onHtml("roomy");
  expect(queried.resolve().spacing[1]).toBe(4);
});

test("a selector of one's own takes its modes from itself and from <html>", async () => {
  const scoped = defineTheme(tokens, { ...options, selector: "#app" });
  onHtml("dark");
  const { find } = await mount(
    <main id="app">
      <scoped.GlobalStyle />
      <p data-mode="globex" />
    </main>,
  );
  expect([find("main"), find("p")].map((each) => scoped.resolve(each).accent)).toEqual(["skyblue", "lime"]);
  expect(getComputedStyle(find("main")).colorScheme).toBe("dark");
});

test("a shadow root's own stylesheet takes the host's modes", async () => {
  const hosted = defineTheme(tokens, { ...options, selector: ":host" });
  const { find } = await mount(<div data-mode="globex" />);
  const shadow = find("div").attachShadow({ mode: "open" });
  shadow.innerHTML = `<style>${hosted.css}</style><p></p><p data-mode="dark"></p>`;
  expect([...shadow.querySelectorAll("p")].map((each) => hosted.resolve(each).accent)).toEqual([
    "green",
    "lime",
  ]);
});

test("two themes mount side by side, and each leaves with its own stylesheet", async () => {
  const [first, second] = [defineTheme({ a: "one" }), defineTheme({ b: "two" })];
  const seen = () =>
    ["--sf-a", "--sf-b"].map((name) => getComputedStyle(document.body).getPropertyValue(name));
  const { update } = await mount([<first.GlobalStyle key="a" />, <second.GlobalStyle key="b" />]);
  expect(seen()).toEqual(["one", "two"]);
  await update([<second.GlobalStyle key="b" />]);
  expect(seen()).toEqual(["", "two"]);
});

test("under a namespace, a mode on <html> still applies", async () => {
  onHtml("dark");
  await mount(
    <StyleSheetManager namespace="body">
      <brand.GlobalStyle />
    </StyleSheetManager>,
  );
  expect(brand.resolve(document.body).page).toBe("black");
});

test("a global style that is defined after a theme overrides its variables", async () => {
  const early = defineTheme({ c: "one" });
  const Override = createGlobalStyle`:root { --sf-c: two; }`;
  await mount([<Override key="a" />, <early.GlobalStyle key="b" />]);
  expect(early.resolve()).toEqual({ c: "two" });
});

test("where two axes have dark modes, either makes the colour scheme dark", async () => {
  const both = defineTheme(tokens, { ...options, colorScheme: { globex: "dark" } });
  const { container } = await mount(
    <div data-mode="globex">
      <both.GlobalStyle />
      <div data-mode="light">
        <div data-mode="acme" />
      </div>
    </div>,
  );
  const schemes = [...container.querySelectorAll("div")].map((each) => getComputedStyle(each).colorScheme);
  expect(schemes).toEqual(["dark", "dark", "light"]);
});

test("a theme with a selector of its own leaves the page's colour scheme alone, and its variables follow <html> anywhere", async () => {
  const scoped = defineTheme(tokens, { ...options, selector: "#app", media: { dark: "all" } });
  const { find } = await mount(
    <main id="app">
      <scoped.GlobalStyle />
    </main>,
  );
  expect([document.body, find("main")].map((each) => getComputedStyle(each).colorScheme)).toEqual([
    "normal",
    "dark",
  ]);
  onHtml("globex");
  expect(getComputedStyle(document.body).getPropertyValue("--sf-accent").trim()).toBe("lime");
});

test("a host with modes on two axes is dark where either is", async () => {
  const hosted = defineTheme(tokens, { ...options, selector: ":host", colorScheme: { globex: "dark" } });
  const { find } = await mount(<div data-mode="dark acme" />);
  find("div").attachShadow({ mode: "open" }).innerHTML = `<style>${hosted.css}</style>`;
  expect(getComputedStyle(find("div")).colorScheme).toBe("dark");
});

test("a root inside the page has its mode's colour scheme, whatever its parent's", async () => {
  const scoped = defineTheme(tokens, { ...options, selector: "#app" });
  onHtml("dark");
  const { find } = await mount(
    <div style={{ colorScheme: "light" }}>
      <scoped.GlobalStyle />
      <main id="app" />
    </div>,
  );
  expect(getComputedStyle(find("main")).colorScheme).toBe("dark");
});
