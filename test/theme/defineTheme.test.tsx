import { darken, defineTheme, generateHelpers, mix, shades } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { render } from "../support/render";

const format = () => "x";
const brand = defineTheme(
  {
    color: { blue: { 6: "#0b5fff", 3: "#8ab4ff" }, accent: "{color.blue.6}" },
    spacing: { 1: 4 },
    ring: "0 0 0 {spacing.1} {color.accent}",
    steps: [1, 2],
    breakpoints: { md: 920 },
    flags: { on: true, format },
  },
  { modes: { dark: { color: { accent: "{color.blue.3}" } }, compact: { spacing: { 1: 2 } } } },
);

test("theme has the same shape, with variables", () => {
  expect(brand.theme).toEqual({
    color: {
      blue: { 6: "var(--sf-color-blue-6, #0b5fff)", 3: "var(--sf-color-blue-3, #8ab4ff)" },
      accent: "var(--sf-color-accent, #0b5fff)",
    },
    spacing: { 1: "var(--sf-spacing-1, 4px)" },
    ring: "var(--sf-ring, 0 0 0 4px #0b5fff)",
    steps: ["var(--sf-steps-0, 1)", "var(--sf-steps-1, 2)"],
    breakpoints: { md: 920 },
    flags: { on: true, format },
  });
  expect(brand.modeNames).toEqual(["light", "dark", "compact"]);
});

test("raw resolves aliases in any modes", () => {
  expect(brand.raw().color.accent).toBe("#0b5fff");
  expect(brand.raw("dark compact")).toMatchObject({ ring: "0 0 0 2px #8ab4ff", spacing: { 1: 2 } });
  expect(brand.raw("compact dark")).toBe(brand.raw("dark compact"));
  expect(() => brand.raw("dim" as never)).toThrow('no mode "dim". Use one of: "light", "dark", "compact".');
});

test("the stylesheet declares a mode's tokens and their aliases", () => {
  const dark =
    "color-scheme:dark;--sf-color-accent:var(--sf-color-blue-3);--sf-ring:0 0 0 var(--sf-spacing-1) var(--sf-color-accent);";
  expect(render(<brand.GlobalStyle />).css).toContain(
    `[data-mode~="dark"]{${dark}}@media (prefers-color-scheme: dark){:root:where(:not([data-mode]), [data-mode~="system"]){${dark}}}`,
  );
});

test("the options rename things, and turn the system off", () => {
  const { css, theme } = defineTheme(
    { a: 1 },
    { modes: { dark: {} }, defaultMode: "day", prefix: "x", attribute: "data-x", followSystem: false },
  );
  expect(theme.a).toBe("var(--x-a, 1)");
  expect(css).toBe(
    ':root, [data-x~="day"] {\n  color-scheme: light;\n  --x-a: 1;\n}\n[data-x~="dark"] {\n  color-scheme: dark;\n}\n',
  );
});

test("bare numbers get px where they are lengths", () => {
  const { theme } = defineTheme({
    radii: [0],
    fontSize: { md: { size: 16, lineHeight: 1.5 } },
    text: { fontSize: 12, "letter-spacing": -1, fontWeight: 700 },
    zIndex: { top: 9 },
    borderWidth: { thin: 1 },
    layout: { flex: { gap: 8 }, left: { order: 2 } },
  });
  expect(JSON.stringify(theme).match(/(?<=, )[^)]+/g)).toEqual([
    "0px",
    "16px",
    "1.5",
    "12px",
    "-1px",
    "700",
    "9",
    "1px",
    "8px",
    "2",
  ]);
});

test("an alias can take a unit or a minus", () => {
  const { css, raw } = defineTheme({
    n: 4,
    gap: "{n}",
    time: "{n}ms",
    pull: "0 -{gap}",
    edge: "{breakpoints.md}",
    breakpoints: { md: "{n}" },
  });
  expect(raw()).toEqual({ n: 4, gap: 4, time: "4ms", pull: "0 -4px", edge: 4, breakpoints: { md: 4 } });
  expect(css).toContain(
    "--sf-gap: calc(var(--sf-n) * 1px);\n  --sf-time: calc(var(--sf-n) * 1ms);\n  --sf-pull: 0 calc(var(--sf-gap) * -1);\n  --sf-edge: 4px;",
  );
});

test("different paths never share a variable", () => {
  const { css } = defineTheme({
    a: { "b-c": 1, b: { c: 1 }, b_c: 1, "b.c": 1, "b c": 1, b_2e_c: 1, "": { "": 1 } },
    "a-b": { c: 1 },
    é: 1,
  });
  const names = css.match(/--[^:]+/g)!;
  expect(new Set(names).size).toBe(9);
  for (const name of names) expect(name).toMatch(/^[\w-]+$/);
});

test("a shades result stands for its base, as a variable and as an alias", () => {
  const { theme, raw } = defineTheme(
    { primary: shades("#0b5fff"), link: "{primary}" },
    { modes: { dark: { primary: shades("#8ab4ff") }, plain: { primary: "red" } } },
  );
  expect(`${theme.primary}`).toBe("var(--sf-primary-base, #0b5fff)");
  expect([raw("dark").link, `${raw("dark").primary}`, raw("plain").link]).toEqual([
    "#8ab4ff",
    "#8ab4ff",
    "red",
  ]);
});

test("resolve needs a browser", () => {
  expect(() => brand.resolve()).toThrow("it needs a browser. On a server, use raw().");
});

test("colour functions return the kind that they were given", () => {
  const { color } = generateHelpers(brand.raw());
  expect(darken(0.1, "#0b5fff")).toBe("#004ad7");
  expect(mix(0.5, darken(0.1, color("accent")), "#000")({})).toBe("#00256b");
  expect(() => darken("#fff" as never, 0.1 as never)).toThrow("darken: pass the amount first");
});

describe("bad input", () => {
  const nested = (depth: number): object => (depth ? { a: nested(depth - 1) } : (1 as never));
  const numbered = (count: number, value: (index: number) => unknown) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, value(index)]));

  test.each([
    [{ a: "{b}", b: "{a}" }, {}, "aliases form a cycle: a -> b -> a."],
    [{ a: "{b}", b: 1 }, { modes: { dark: { b: "{a}" } } }, 'cycle in the mode "dark": b -> a -> b.'],
    [{ ink: 1, a: "1px {inc}" }, {}, '"a" is an alias of "inc", which is no token. Did you mean "ink"?'],
    [{ g: { x: 1 }, a: "{g}" }, {}, "which is a group, not a token"],
    [
      { g: { x: 1 } },
      { modes: { dark: { g: { y: 1 } } } },
      'the mode "dark" sets "g.y", which the tokens lack. Use one of: "x".',
    ],
    [{ g: { x: 1 } }, { modes: { dark: { g: 1 } } }, 'sets the group "g" to a value'],
    [{ x: 1 }, { modes: { dark: { x: { y: 1 } } } }, 'sets the token "x" to a group'],
    [{ x: 1 }, { modes: { dark: { x: null } } }, 'sets "x" to null'],
    [
      { breakpoints: { md: 1 } },
      { modes: { dark: { breakpoints: { md: 2 } } } },
      "a media query can't follow a mode",
    ],
    [{ a: { b: "red; top: 0" } }, {}, '"a.b" would leave its declaration'],
    [{ a: 1 }, { modes: { dark: { a: "calc(1" } } }, '"a" in the mode "dark" would leave its declaration'],
    [{ a: "/", b: "{a}*" }, {}, '"b" would leave its declaration once'],
    [{ a: "red" }, { modes: { dark: { a: "inherit" } } }, "would apply to the variable itself"],
    [{ a: "https://example.com/a" }, { modes: { dark: { a: "none" } } }, "a bare URL can't follow a mode"],
    [{ a: NaN }, {}, '"a" is NaN'],
    [{ a: 1, b: "{a}s" }, { modes: { dark: { a: "1rem" } } }, '"b" appends "s" to "a", which is 1rem'],
    [{ a: "x", b: "{a}*" }, { modes: { dark: { a: "/" } } }, '"b" would leave its declaration once'],
    [
      numbered(60, () => "x"),
      { modes: { dark: numbered(60, (index) => (index ? `{t${index - 1}} {t${index - 1}}` : "x")) } },
      "expand to more than",
    ],
    [{ a: "1rem", b: "{a}px" }, {}, '"b" appends "px" to "a", which is 1rem'],
    [{}, { modes: { 'a"]{}': {} } }, "the mode name"],
    [{}, { modes: { system: {} } }, 'the mode name "system"'],
    [{}, { modes: { light: {} } }, "change defaultMode"],
    [{}, { selector: "a{}" }, "the selector"],
    [{}, { prefix: "a:b" }, "the prefix"],
    [nested(33), {}, "nested deeper than 32 levels"],
    [numbered(200_001, () => 1), {}, "more than 200000 tokens"],
    [numbered(60, (index) => (index ? `{t${index - 1}} {t${index - 1}}` : "x")), {}, "expand to more than"],
  ])("case %# throws", (tokens, options, message) => {
    expect(() => defineTheme(tokens, options as never)).toThrow(message);
  });

  test("32 levels and a chain of 20,000 aliases are fine", () => {
    expect(defineTheme(nested(32)).css).toContain(": 1;");
    expect(
      defineTheme(numbered(20_000, (index) => (index < 19_999 ? `{t${index + 1}}` : "red"))).raw().t0,
    ).toBe("red");
  });

  test("nothing closes its tag, and quoted strings still work", () => {
    const icon = `url("data:image/svg+xml,<svg><style>a{fill:red;}</style></svg>")`;
    const made = defineTheme({ "</style>": icon }, { storageKey: "</script>" });
    expect(made.raw()["</style>"]).toBe(icon);
    expect(made.css + made.theme["</style>"]).not.toContain("</style");
    expect(made.css).toContain("a{fill:red;}\\3c /style></svg>");
    expect(render(<made.ModeScript />).html.match(/<\/script/g)).toHaveLength(1);
  });

  test("a __proto__ key pollutes nothing", () => {
    const hostile = JSON.parse('{ "__proto__": { "polluted": 1 } }');
    expect(defineTheme(hostile, { modes: { dark: hostile } }).css).toContain("polluted: 1;");
    expect(() => defineTheme({}, { modes: { dark: hostile } })).toThrow("which the tokens lack");
    expect({}).not.toHaveProperty("polluted");
  });
});

test("a colour function's prop can't leave its declaration", () => {
  expect(darken(0.1, (props: { $c: string }) => props.$c)({ $c: "red);}a{b:c" })).toBeUndefined();
});
