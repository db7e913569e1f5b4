import fc from "fast-check";
import { act, useState } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { componentVariants, defineTheme, generateHelpers, overrideTheme, withVariants } from "styled-foundry";
import { ModeScope, StyledFrame, useMode, useTokens } from "styled-foundry/client";
import { expect, onTestFinished, test } from "vitest";
import { writeFontList } from "../../../src/values/fontList";
import { isColor } from "../../../src/values/isColor";
import { mount } from "../../support/mount";

const tokens = { ink: "black", link: "{ink}", page: "white", gap: { top: 5 } };
const options = { modes: { dark: { page: "gray" } }, storageKey: null };
const brand = defineTheme(tokens, options);
const inked = (ink: string, theme = brand) => overrideTheme(theme, { ink });
const linkAt = (element: Element) => getComputedStyle(element).getPropertyValue("--sf-link").trim();

test("a live preview keeps its children and their state, and leaves no style behind", async () => {
  const preview = (ink?: string) => (
    <>
      <brand.GlobalStyle />
      <ModeScope theme={ink ? inked(ink) : brand}>
        <input />
      </ModeScope>
    </>
  );
  const { find, update } = await mount(preview());
  const [input, sheets] = [find("input"), document.styleSheets.length];
  for (const ink of ["red", "blue", undefined]) {
    await update(preview(ink));
    expect([find("input"), linkAt(input), linkAt(document.body)]).toEqual([input, ink ?? "black", "black"]);
    expect(document.styleSheets.length).toBe(sheets + (ink ? 1 : 0));
  }
});

test("useTokens and a frame follow a page's override as it comes, changes and goes", async () => {
  let setInk: (ink?: string) => void;
  function Branding() {
    const [ink, set] = useState<string>();
    setInk = set;
    const own = ink && inked(ink);
    return (
      own && (
        <section>
          <own.GlobalStyle />
        </section>
      )
    );
  }
  const Link = () => <output>{useTokens(brand).link}</output>;
  const { find } = await mount(
    <>
      <Branding />
      <Link />
      <StyledFrame>
        <brand.GlobalStyle />
      </StyledFrame>
    </>,
  );
  const seen = () => [
    find("output").textContent,
    linkAt((find("iframe") as HTMLIFrameElement).contentDocument!.body),
  ];
  for (const ink of ["red", "blue", undefined]) {
    await act(async () => setInk(ink));
    await act(() => new Promise((done) => setTimeout(done, 50)));
    expect(seen()).toEqual([ink ?? "black", ink ?? "black"]);
  }
});

test("an override shares its theme's choice of modes", async () => {
  onTestFinished(() => void delete document.documentElement.dataset.mode);
  const own = inked("red");
  function Switch() {
    const { setMode } = useMode(brand);
    const { link, page } = useTokens(own);
    return (
      <button onClick={() => setMode(page === "gray" ? "light" : "dark")}>{`${link} on ${page}`}</button>
    );
  }
  const { find } = await mount(<Switch />);
  for (const page of ["gray", "white"]) {
    await act(async () => find("button").click());
    expect(find("button").textContent).toBe(`red on ${page}`);
  }
});

test("the overrides of two themes leave each other alone", async () => {
  const other = defineTheme(tokens, { prefix: "Two", attribute: "data-two" });
  const Both = () => <p>{`${useTokens(brand).ink} ${useTokens(other).ink}`}</p>;
  const { find } = await mount(
    <ModeScope theme={inked("red")}>
      <ModeScope theme={overrideTheme(other, { ink: "blue" })}>
        <Both />
      </ModeScope>
    </ModeScope>,
  );
  expect([find("p").textContent, brand.resolve(find("p")).ink, other.resolve(find("p")).ink]).toEqual([
    "red blue",
    "red",
    "blue",
  ]);
});

test("it beats a theme whose root is an id, from outside that root or on it", async () => {
  const rooted = defineTheme(tokens, { ...options, selector: "#app", attribute: "data-app" });
  const [Page, own] = [inked("red", rooted).GlobalStyle, inked("blue", rooted)];
  const { find, update } = await mount(null);
  for (const [tree, ink] of [
    [
      <main id="app">
        <Page />
      </main>,
      "red",
    ],
    [
      <ModeScope theme={own}>
        <main id="app" />
      </ModeScope>,
      "blue",
    ],
    [<ModeScope theme={own} id="app" />, "blue"],
  ] as const) {
    await update(
      <>
        {tree}
        <style>{rooted.css}</style>
      </>,
    );
    expect([linkAt(find("#app")), linkAt(document.body)]).toEqual([ink, ""]);
  }
});

test("it applies in a shadow root whose host is the theme's root", async () => {
  const hosted = defineTheme(tokens, { ...options, selector: ":host" });
  const { find } = await mount(<div data-mode="dark" />);
  const own = overrideTheme(hosted, { ink: "red" }, { modes: { dark: { ink: "pink" } } });
  const shadow = find("div").attachShadow({ mode: "open" });
  shadow.innerHTML = `<style>${own.css}${hosted.css}</style><p></p><p data-mode="light"></p>`;
  expect([...shadow.querySelectorAll("p")].map(linkAt)).toEqual(["pink", "red"]);
});

test("a number that was given px for its name still serves as a number", async () => {
  const { value } = generateHelpers(brand.theme);
  const Box = withVariants(
    "p",
    componentVariants({}, { base: { zIndex: value("gap.top"), marginTop: value("gap.top") } }),
  );
  const { container } = await mount(
    <ModeScope theme={overrideTheme(brand, { gap: { top: 9 } })}>
      <brand.GlobalStyle />
      <Box />
      <ModeScope theme={overrideTheme(brand, {})}>
        <Box />
      </ModeScope>
    </ModeScope>,
  );
  const styles = [...container.querySelectorAll("p")].map((each) => getComputedStyle(each));
  expect(styles.map(({ zIndex, marginTop }) => `${zIndex} ${marginTop}`)).toEqual(["9 9px", "5 5px"]);
});

test("what passes as a colour is one to the browser, and the other way round", () => {
  const call = fc.tuple(
    fc.constantFrom("rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "OKLCH"),
    fc.array(fc.constantFrom("0", "0.5", "-20", "50%", "50%", "90deg", "1turn", "none", "4px", "x"), {
      minLength: 2,
      maxLength: 4,
    }),
    fc.constantFrom(" ", " ", ", "),
    fc.constantFrom("", "", " / 50%", "/.5", " /"),
  );
  const texts = fc
    .sample(call, { seed: 1, numRuns: 20_000 })
    .map(([name, values, between, end]) => `${name}(${values.join(between)}${end})`);
  expect(texts.filter((text) => isColor(text) !== CSS.supports("color", text)).slice(0, 5)).toEqual([]);
  expect(texts.filter(isColor).length).toBeGreaterThan(500);
});

test("a list of fonts is written so that the browser reads the same names", () => {
  const word = fc.constantFrom(
    "Open",
    "O'Reilly",
    "3",
    "3D",
    "-",
    "--x",
    "serif",
    "default",
    "M+",
    "A&B",
    "é",
    "No.1",
  );
  const names = fc.array(
    fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" ")),
    { minLength: 1, maxLength: 3 },
  );
  fc.assert(
    fc.property(names, (given) => {
      const { style } = document.createElement("p");
      style.fontFamily = writeFontList(given.join(", "))!;
      expect(style.fontFamily.replaceAll('"', "")).toBe(given.join(", "));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("inside SVG, where a style is read as markup, a value stays text", async () => {
  const pictured = defineTheme({ logo: "url(/a.svg)" });
  const address = "/<img src=x>&quot;).svg";
  const { container } = await mount(null);
  const holder = container.appendChild(document.createElement("div"));
  holder.innerHTML = renderToStaticMarkup(
    <svg>
      <ModeScope theme={overrideTheme(pictured, { logo: address })} as="g" />
    </svg>,
  );
  const written = getComputedStyle(holder.querySelector("g")!).getPropertyValue("--sf-logo");
  const { style } = document.createElement("p");
  style.backgroundImage = written;
  expect([holder.querySelector("img"), style.backgroundImage]).toEqual([null, `url("${address}")`]);
});

test("a theme with the same prefix as an overridden one keeps its own tokens", async () => {
  const [other, own] = [defineTheme({ size: { icon: 4 } }), inked("red")];
  const Size = () => <p>{JSON.stringify(useTokens(other))}</p>;
  const { container } = await mount(
    <>
      <own.GlobalStyle />
      <Size />
      <ModeScope theme={own}>
        <Size />
      </ModeScope>
    </>,
  );
  expect([...container.querySelectorAll("p")].map((each) => each.textContent)).toEqual(
    Array(2).fill('{"size":{"icon":4}}'),
  );
});

test("a negated alias follows a zero that a mode or an override changes", async () => {
  const spaced = defineTheme(
    { spacing: { gutter: 0, pull: "-{spacing.gutter}" } },
    { modes: { wide: { spacing: { gutter: 4 } } } },
  );
  const probe = <p style={{ marginTop: spaced.theme.spacing.pull }} />;
  const { container } = await mount(
    <>
      <spaced.GlobalStyle />
      <div data-mode="wide">{probe}</div>
      <ModeScope theme={overrideTheme(spaced, { spacing: { gutter: 8 } })}>{probe}</ModeScope>
    </>,
  );
  expect([...container.querySelectorAll("p")].map((each) => getComputedStyle(each).marginTop)).toEqual([
    "-4px",
    "-8px",
  ]);
});
