import fc from "fast-check";
import { renderToStaticMarkup } from "react-dom/server";
import { darken, defineTheme, overrideTheme, shades, toneFrom } from "styled-foundry";
import { ModeScope, useTokens } from "styled-foundry/client";
import { contrastReport } from "styled-foundry/testing";
import { describe, expect, test } from "vitest";
import { unlessHidden } from "../../src/theme/override/page/unlessHidden";
import { brandedTheme } from "../../bench/brandedTheme";
import { safeText } from "../../src/css/safeText";
import { bundle } from "../support/bundle";

const brand = defineTheme(
  {
    color: {
      ink: "#111",
      page: "white",
      link: "{color.ink}",
      outside: "var(--other)",
      main: shades("#0b5fff"),
    },
    font: {
      body: "Inter, sans-serif",
      title: "{font.body}",
      loaded: "var(--inter)",
      display: "Inter",
      weight: { bold: 700 },
    },
    radius: { control: 8, card: "12px" },
    size: { logo: "24px", scale: 2, half: "calc({size.scale} * 1px)" },
    gap: { base: 4, twice: "{gap.base}px {gap.base}px" },
    lineHeight: { body: 1.5, tall: "24px" },
    card: { pad: "{gap.base}", edge: "{card.pad}px", radius: "{size.scale}", filter: "contrast(300%)" },
    shadow: { card: "0 1px 2px #0003" },
    border: { card: "1px solid {color.ink}" },
    motion: { quick: "120ms", curve: "ease-out" },
    logo: "url(/logo.svg)",
    backdrop: "none",
    breakpoints: { md: 720 },
    isRound: true,
  },
  { modes: { dark: { color: { page: "#000" } } } },
);

const nested = (path: string, value: unknown) =>
  path.split(".").reduceRight((inner, key) => ({ [key]: inner }), value) as never;
const read = (tree: unknown, path: string) =>
  path.split(".").reduce((node, key) => (node as never)[key], tree);

test("a page's stylesheet holds what the override sets, and the aliases of that", () => {
  expect(overrideTheme(brand, { color: { ink: "navy" } }).css).toMatchInlineSnapshot(`
    ":where(:root, [data-mode~="light"], [data-mode~="dark"], [data-sf_override]) {
      --sf-color-ink: #111;
      --sf-color-link: var(--sf-color-ink);
      --sf-border-card: 1px solid var(--sf-color-ink);
    }
    :is(:root, [data-mode~="light"], [data-mode~="dark"], [data-sf_override]):not([data-sf_override], :where([data-sf_override], :host([data-sf_override])) *) {
      --sf-color-ink: navy;
    }
    "
  `);
  expect(overrideTheme(brand, {}).css).toBe("");
});

test.each<[string, unknown, unknown?]>([
  ["color.ink", "RebeccaPurple"],
  ["color.ink", " #3e63dd ", "#3e63dd"],
  ["color.ink", "oklch(60% 0.2 250deg / 50%)"],
  ["color.ink", "color-mix(in oklab, red 20%, blue)"],
  ["color.ink", darken(0.1, "oklch(0.6 0.2 250)")],
  ["color.ink", "{color.main.dark}", "#004ad7"],
  ["color.ink", "{color.outside}", "var(--other)"],
  ["color.ink", "color-mix(in srgb, {color.main} 20%, white)", "color-mix(in srgb, #0b5fff 20%, white)"],
  ["color.outside", "teal"],
  ["font.body", "O'Reilly Sans", `"O'Reilly Sans"`],
  ["font.body", "O'Reilly Sans, D'Arcy,serif", `"O'Reilly Sans", "D'Arcy", serif`],
  ["font.body", "Source Sans 3, Noto Serif, -apple-system", `"Source Sans 3", "Noto Serif", -apple-system`],
  ["font.body", `'Open Sans',"Fira Code", Open Sans`],
  ["font.body", "ヒラギノ角ゴ Pro W3"],
  ["font.body", "“Open Sans”, Arial,", '"Open Sans", Arial'],
  ["font.display", "Source Sans 3", '"Source Sans 3"'],
  ["font.loaded", "var(--lora), serif"],
  ["font.title", "Exo 2, {font.body}", '"Exo 2", Inter, sans-serif'],
  ["font.weight.bold", "600", 600],
  ["radius.control", 0],
  ["radius.control", "12", 12],
  ["radius.control", "12PX", 12],
  ["radius.card", "0.5rem"],
  ["card.radius", 12],
  ["card.filter", "contrast(200%)"],
  ["lineHeight.tall", 1.5, "1.5"],
  ["motion.curve", "linear"],
  ["logo", "https://cdn.example.com/a (1).png", 'url("https://cdn.example.com/a (1).png")'],
  ["logo", "url(/my logo.svg)", 'url("/my logo.svg")'],
  ["logo", "none"],
  ["radius.card", 4, "4px"],
  ["radius.card", "clamp(2px, 1vw + 1px, (4px + 1rem) * 2)"],
  ["size.logo", 32, "32px"],
  ["gap.base", 6],
  ["lineHeight.body", 1.25],
  ["shadow.card", "inset 0 0 4px rgb(0 0 0 / 20%), 0 1px red"],
  ["shadow.card", "none"],
  ["border.card", "2px dashed teal"],
  ["motion.quick", "0.2s"],
  ["motion.curve", "cubic-bezier(0.2, 0, 0, 1)"],
  ["logo", 'url("https://cdn.example.com/a.svg?v=1")'],
  ["backdrop", "linear-gradient(to right, red, rgb(0 0 255))"],
])("%s takes %j", (path, value, expected = value) => {
  const own = overrideTheme(brand, nested(path, value));
  expect([own.problems, read(own.raw(), path)]).toEqual([[], expected]);
  expect(own.css).not.toBe("");
});

test.each<[string, unknown, string]>([
  ["color.ink", "banana", "a colour"],
  ["color.ink", "#12345", "a colour"],
  ["color.ink", "rgb(banana)", "a colour"],
  ["color.ink", "rgb(1 2 3) rgb(1 2 3)", "a colour"],
  ["color.ink", "red !important", "a colour"],
  ["color.ink", "red; } body { display: none", "a colour"],
  ["color.ink", "url(https://example.com/a)", "a colour"],
  ["color.ink", "color-mix(in srgb, url(a), red)", "a colour"],
  ["color.ink", "inherit", "a colour"],
  ["color.ink", 12, "a colour"],
  ["color.ink", ["red"], "a colour"],
  ["color.ink", { a: "red" }, "a colour"],
  ["color.ink", "{radius.card}", "a colour"],
  ["color.ink", "{color.inc}", "no token"],
  ["color.ink", "{color.link}", "back to itself"],
  ["color.ink", "red".padEnd(3000, "d"), "at most 500"],
  ["color.outside", "banana", "a colour"],
  ["color.inc", "red", "no such token"],
  ["color", "red", "a group"],
  ["font.body", "Inter; color: red", "a list of fonts"],
  ["font.body", "Inter !important", "a list of fonts"],
  ["font.body", "</style><script>", "a list of fonts"],
  ["font.body", "url(a)", "a list of fonts"],
  ["font.body", "inherit", "a list of fonts"],
  ["font.body", "'Open Sans, serif", "a list of fonts"],
  ["font.weight.bold", 5000, "from 1 to 1000"],
  ["font.weight.bold", "heavy", "no unit"],
  ["radius.card", "big", "a length"],
  ["radius.card", "4 px", "a length"],
  ["radius.card", "4s", "a length"],
  ["radius.card", "calc(4px + 1)", "a length"],
  ["radius.card", NaN, "a length"],
  ["radius.card", 1e21, "a length"],
  ["radius.card", "clamp(1px)", "a length"],
  ["radius.card", "calc(2 / 1px)", "a length"],
  ["radius.card", "calc(1px *)", "a length"],
  ["radius.card", `calc${"(".repeat(200)}1px${")".repeat(200)}`, "too many brackets"],
  ["radius.control", "0.5rem", "a number of pixels"],
  ["card.pad", 12, "an alias of"],
  ["card.radius", -5, "negative"],
  ["shadow.card", "#f00", "a value like"],
  ["shadow.card", "/0 0 red", "a value like"],
  ["motion.curve", "banana", "an easing curve"],
  ["backdrop", "steps(<img src=x>)", "same sort"],
  ["logo", "red", "an image"],
  ["logo", '/a"); color: red', "an image"],
  ["radius.control", -4, "negative"],
  ["radius.card", true, "a length"],
  ["size.scale", "2px", "no unit"],
  ["size.logo", "{size.scale}", "a length"],
  ["size.logo", "{size.scale}px", "Write calc({size.scale} * 1px)"],
  ["gap.base", "1rem", "a number of pixels"],
  ["lineHeight.body", "24px", "no unit"],
  ["shadow.card", "banana", "a value like 0 1px 2px #0003"],
  ["border.card", "1px solid red !important", "a value like"],
  ["motion.quick", 200, "a time"],
  ["backdrop", "URL(a)", "same sort"],
  ["backdrop", 'image-set("a" 1x)', "same sort"],
  ["backdrop", "linear-gradient(red, blue), url(a)", "same sort"],
  ["backdrop", "\\75rl(a)", "same sort"],
  ["backdrop", "{logo}", "same sort"],
  ["breakpoints.md", 600, "no CSS variable"],
  ["isRound", false, "no CSS variable"],
])("%s leaves out %j", (path, value, reason) => {
  const own = overrideTheme(brand, nested(path, value));
  expect(own.problems).toEqual([{ path, value, reason: expect.stringContaining(reason) }]);
  expect([own.css, own.raw()]).toEqual(["", brand.raw()]);
});

test("null and a blank are no choice, and what can't change may be repeated", () => {
  const own = overrideTheme(
    brand,
    { color: { ink: null, page: " " }, font: null, breakpoints: { md: 720 } },
    { modes: { dark: null } },
  );
  expect([own.problems, own.css, overrideTheme(brand, null).problems]).toEqual([[], "", []]);
});

test("shades are set whole, or by their base", () => {
  const { main } = overrideTheme(brand, { color: { main: shades("#f00") } }).raw().color;
  expect([String(main), main.dark]).toEqual(["#f00", "#c00"]);
  expect(String(overrideTheme(brand, { color: { main: "teal" } }).raw().color.main)).toBe("teal");
});

test("aliases can't multiply a value without end", () => {
  const names = [..."abcdefghijklmnopqrstuvwxyz"];
  const theme = defineTheme(Object.fromEntries(names.map((name) => [name, "0 0 red"])));
  const own = overrideTheme(
    theme,
    Object.fromEntries(names.slice(1).map((name, index) => [name, `{${names[index]}}, {${names[index]}}`])),
  );
  expect([own.problems.length, own.problems[0]!.path, own.raw().g!.length]).toEqual([19, "h", 574]);
});

describe("modes", () => {
  const branded = defineTheme(
    { ink: "black", radius: { md: 4 } },
    {
      axes: { scheme: ["light", "dark"], brand: ["acme", "globex"] },
      modes: { dark: { ink: "white" }, "globex dark": { ink: "lime" }, globex: { radius: { md: 0 } } },
    },
  );
  const reasons = (...given: [object, object?]) =>
    overrideTheme(branded, ...(given as [never])).problems.map(({ reason }) => reason);

  test("a value that the theme's own mode replaces still applies, and is listed", () => {
    const own = overrideTheme(brand, { color: { page: "ivory" } });
    expect([own.raw().color.page, own.raw("dark").color.page]).toEqual(["ivory", "#000"]);
    expect(own.problems).toEqual([
      { path: "color.page", value: "ivory", reason: expect.stringContaining('own value in "dark"') },
    ]);
    expect(
      overrideTheme(brand, { color: { page: "ivory" } }, { modes: { dark: { color: { page: "#123" } } } })
        .problems,
    ).toEqual([]);
  });

  test("on axes, only the keys that still win are named", () => {
    expect(reasons({}, { modes: { dark: { ink: "pink" } } })).toEqual([
      expect.stringMatching(/in "globex dark"\..* for "dark"/),
    ]);
    expect(reasons({}, { modes: { light: { ink: "pink" } } })).toEqual([]);
    expect(
      reasons({ ink: "red" }, { modes: { dark: { ink: "pink" }, "dark globex": { ink: "tan" } } }),
    ).toEqual([]);
  });

  test("a key that the theme couldn't have is listed", () => {
    expect(reasons({}, { modes: { night: {}, "light dark": {}, "": {} } })).toEqual(
      ['"night"', '"light dark"', '""'].map((key) => `The theme has no mode ${key}.`),
    );
  });

  test("with no axes, the default mode's key means the tokens as given", () => {
    expect(
      overrideTheme(brand, {}, { modes: { light: { color: { ink: "navy" } } } }).raw("dark").color.ink,
    ).toBe("navy");
  });
});

test("no input throws, or leaves its declaration", () => {
  const paths = [
    "color.ink",
    "color.link",
    "color.main",
    "font.body",
    "font.title",
    "radius.control",
    "gap.base",
    "size.logo",
    "shadow.card",
    "border.card",
    "logo",
    "backdrop",
    "card.pad",
    "card.radius",
    "size.scale",
    "motion.curve",
  ];
  const pieces = [
    ..."(){};,/*\\\"' \n!-",
    "red",
    "4",
    "px",
    "url(",
    "calc(",
    "rgb(",
    "from ",
    "</style>",
    ...paths.map((path) => `{${path}}`),
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((some) => some.join(""));
  const values = fc.oneof(
    text,
    text,
    fc.anything({ withNullPrototype: true, withBigInt: true, withDate: true, withMap: true }),
  );
  let kept = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...paths),
      values,
      fc.constantFrom(...paths),
      values,
      fc.anything(),
      (path, value, other, inDark, junk) => {
        for (const own of [
          overrideTheme(brand, nested(path, value), { modes: { dark: nested(other, inDark) } }),
          overrideTheme(brand, junk as never, { modes: junk as never }),
        ]) {
          expect([own.raw().isRound, own.raw("dark").isRound]).toEqual([true, true]);
          expect(own.css).not.toMatch(/[<&]|!important/i);
          for (const [, declared] of own.css.matchAll(/^ {2}--[\w-]+: ([^]*?);\n/gm))
            expect(safeText(declared!)).toBe(declared);
          if (own.css) kept++;
        }
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
  expect(kept).toBeGreaterThan(50);
});

test("a key such as __proto__ is an unknown path", () => {
  const own = overrideTheme(
    brand,
    JSON.parse('{ "__proto__": { "a": 1 }, "color": { "constructor": "red" } }'),
  );
  expect(own.problems.map(({ path }) => path)).toEqual(["__proto__", "color.constructor"]);
});

test("anything but a defined theme is refused", () => {
  for (const theme of [brand.theme, overrideTheme(brand, {})])
    expect(() => overrideTheme(theme as never, {})).toThrow("overrideTheme: pass the result of defineTheme");
});

test("its stylesheet doesn't grow with the theme", () => {
  const sizes = [1, 3].map((scale) => {
    const { tokens, options } = brandedTheme(scale);
    return overrideTheme(defineTheme(tokens, options), { color: { role0: "red" } }).css.length;
  });
  expect(Math.abs(sizes[1]! - sizes[0]!)).toBeLessThan(sizes[0]! / 50);
});

test("a server renders its styles with a nonce, and gives useTokens the scope's values", () => {
  const own = overrideTheme(brand, { color: { ink: "navy" } });
  const Ink = () => useTokens(brand).color.link;
  const html = renderToStaticMarkup(
    <>
      <own.GlobalStyle nonce="n" />
      <ModeScope theme={own} nonce="n">
        <Ink />
      </ModeScope>
    </>,
  );
  const condition = unlessHidden(/data-loose="(\w+)"/.exec(html)![1]!);
  expect(html.split(condition)).toHaveLength(2);
  expect(html.replace(condition, "")).toContain(`>${own.css}</style>`);
  expect(html.match(/<\w+(?=[^>]* nonce="n")/g)).toEqual(["<style", "<style"]);
  expect(html).toMatch(/<\/style><div data-sf_override="[\w-]+">navy<\/div>$/);
});

test("contrastReport measures an override in each mode", () => {
  const link = (surface: string) => ({ color: { link: toneFrom("yellow", { surface }).text } });
  const pairs = [{ foreground: "color.link", background: "color.page" }];
  const passes = (modes = {}) =>
    contrastReport(overrideTheme(brand, link("#fff"), { modes }), pairs).map((row) => row.passes);
  expect([passes(), passes({ dark: link("#000") })]).toEqual([
    [true, false],
    [true, true],
  ]);
});

test("it brings no styled-components into a bundle", async () => {
  const importsOf = async (name: string) =>
    (
      await bundle(`export { ${name} } from "./src/theme/${name}";`, "production", {
        format: "esm",
        packages: "external",
      })
    ).match(/(?<=[}\w] ?from ?")[\w-]+(?=";)/g);
  expect(new Set(await importsOf("overrideTheme"))).toEqual(new Set(["react"]));
  expect(await importsOf("defineTheme")).toContain("styled-components");
});

test("two scopes with nearly the same values have different ids", () => {
  const scopeOf = (ink: string) =>
    renderToStaticMarkup(<ModeScope theme={overrideTheme(brand, { color: { ink } })} />).split("<div")[1];
  expect(scopeOf("#1a0000")).not.toBe(scopeOf("#2B0000"));
});
