import { expect, test } from "vitest";
import { failure, imported } from "../importer";

const fromCss = (text: string, ...flags: string[]) => imported({ "a.css": text }, ...flags);

test("custom properties are tokens, and var() is an alias", () => {
  const { tokens, stderr } = fromCss(`:where(html) {
    --gap: 4px; --ratio: 1.5; --wide: calc(var(--gap) * 2); --font: "A {b}", serif;
    --own: var(--gap, 1px); --spare: var(--unset, var(--gap)); color: red;
  }`);
  expect(tokens).toEqual({
    gap: "4px",
    ratio: 1.5,
    wide: "calc({gap} * 2)",
    font: '"A {b}", serif',
    own: "{gap}",
    spare: "{gap}",
  });
  expect(stderr).toContain("Detected CSS: 6 tokens, 1 mode (light), 0 warnings.");
});

test.each([
  ":root { --ink: #000 } .dark { --ink: #fff }",
  ":root { --ink: #000 } [data-theme='dark'] { --ink: #fff }",
  ":root { --ink: #000 } html.acme-theme-dark, :host { --ink: #fff }",
  ":root { --ink: #000 } @media (prefers-color-scheme: dark) { :root { --ink: #fff } }",
  ":root { --ink: #000; @media (prefers-color-scheme: dark) { --ink: #fff } }",
  ":root { --ink: light-dark(#000, #fff) }",
  ":root { --ink: #000 } @media (prefers-color-scheme: dark) { .acme-mode-auto { --ink: #fff } }",
  ".dark { --ink: #fff } .light { --ink: #000 }",
  "@layer base { :root, .light { --ink: #000 } .dark, .dark-theme { --ink: #fff } }",
])("%s has a dark mode", (text) => {
  expect(fromCss(text, "--strict")).toMatchObject({
    tokens: { ink: "#000" },
    defaultMode: "light",
    modes: { dark: { ink: "#fff" } },
  });
});

test("a class may stand in for the root, and an attribute with no default gets its usual one", () => {
  const { raw, stderr } = fromCss(
    `
    .acme-theme { --line: 1px; --gap: calc(4px * var(--zoom)) }
    .acme-theme:where([data-zoom="90%"]) { --zoom: 0.9 }
    .acme-theme:where([data-zoom="100%"]) { --zoom: 1 }`,
    "--strict",
  );
  expect([raw().gap, raw("90").gap]).toEqual(["calc(4px * 1)", "calc(4px * 0.9)"]);
  expect(stderr).toContain('the CSS gives "zoom" no default, so that is "100"');
});

test("a property that only two modes together declare is kept", () => {
  const { tokens, stderr } = fromCss(
    ":root { --ink: #000 } .dark { --ink: #fff } @media print { .dark { --paper: #111 } }",
  );
  expect(tokens).toEqual({ ink: "#000", paper: "#111" });
  expect(stderr).toContain('the default lacks tokens, and takes those of the mode "dark print" ("paper")');
});

test("a later declaration replaces both halves of a light-dark()", () => {
  expect(fromCss(":root { --ink: light-dark(#000, #fff); --ink: red }").raw("dark")).toEqual({ ink: "red" });
});

test("a root that is dark stays the default", () => {
  expect(fromCss(":root { --ink: #fff } .light { --ink: #000 }")).toMatchObject({
    defaultMode: "dark",
    modes: { light: { ink: "#000" } },
  });
});

test("a component's properties are named, and left out", () => {
  const { tokens, stderr } = fromCss(":root { --ink: #000 } .button:hover { --ink: red; --lift: 1px }");
  expect(tokens).toEqual({ ink: "#000" });
  expect(stderr).toContain('neither the root nor a mode (".button:hover")');
});

test("among components, a class that sets a few of the root's properties is no mode", () => {
  const components = Array.from({ length: 30 }, (_, index) => `.c${index} { color: var(--a) }`).join("");
  const { modes, stderr } = fromCss(`:root { --a: 1; --b: 1; --c: 1; --d: 1; --e: 1 } ${components}
    .ring-red { --a: 2 } [type="search"] { --b: 2 } .dark { --a: 3 }`);
  expect(modes).toEqual({ dark: { a: 3 } });
  expect(stderr).toContain('neither the root nor a mode (".ring-red", "[type=\\"search\\"]")');
});

test("a local @import is followed, and no other", () => {
  const { tokens, stderr } = imported({
    "a.css":
      '@import "parts/b.css"; @import url("https://example.invalid/c.css"); :root { --text: var(--ink) }',
    "parts/b.css": ":root { --ink: #000 }",
  });
  expect(tokens).toEqual({ ink: "#000", text: "{ink}" });
  expect(stderr).toContain("an @import that is no plain path to a CSS file isn't followed");
});

test("broken CSS is named with its line", () => {
  expect(failure({ "a.css": ":root {\n  --ink: #000;\n" })).toContain(
    "a.css:1:1: broken CSS: Unclosed block",
  );
});
