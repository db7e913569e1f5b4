import { createElement, forwardRef } from "react";
import { createTheme } from "styled-components";
import { componentVariants, css, generateHelpers, keyframes, shades, themeValue } from "styled-foundry";
import { describe, expect, test } from "vitest";
import { cssOf } from "../support/render";
import { IS_VERSION_7 } from "../support/release";
import { takeWarnings } from "../support/warnings";

const theme = {
  color: {
    text: { muted: "gray" },
    surface: { raised: "white", sunken: "black" },
    primary: shades("#0b5fff"),
  },
  spacing: { 0: 0, 1: 4, 1.5: 6, md: "2rem", v: "var(--gap)", up: "-1px", "-odd": "3px", odd: "9px" },
  typography: { body: { fontSize: 16, lineHeight: 1.5 } },
  odd: { "1/2": "50%", "a b": { "c.d": { "e-f": 1 } }, zero: 0, empty: "", no: false },
  sizes: Object.assign([10, 20], { body: 20 }),
  breakpoints: { sm: "30em", md: 920 },
  radius: "3px",
};
const helpers = generateHelpers(theme, { objectKeys: ["typography"] });
const { color, spacing, typography, odd, sizes, breakpoints, mediaQuery, radius, value, valueFromProp } =
  helpers;

describe("the helpers", () => {
  test("are one per key, then the shared ones", () => {
    expect(Object.keys(helpers)).toEqual([...Object.keys(theme), "mediaQuery", "value", "valueFromProp"]);
    expect(Object.keys(generateHelpers({ a: 1 }))).toEqual(["a", "value", "valueFromProp"]);
  });

  // On 7, a query in a template is reported.
  test.skipIf(IS_VERSION_7)("write their values into a template", () => {
    const styles = css`
      ${typography("body")};
      color: ${color("text.muted")};
      border-radius: ${radius()};
      ${breakpoints.min("md")} {
        margin: ${spacing(-1, "auto")};
      }
    `;
    expect(cssOf(styles)).toBe(
      "&{font-size:16px;line-height:1.5;color:gray;border-radius:3px;}@media (min-width: 920px){&{margin:-4px auto;}}",
    );
  });

  test("prefer the context theme, and fall back path by path", () => {
    const partial = { theme: { color: { surface: { raised: "pink" } } } };
    expect(color("surface.raised")(partial)).toBe("pink");
    expect(color("surface.sunken")(partial)).toBe("black");
    expect(color("surface.raised")({ theme: {} })).toBe("white");
    expect(color("surface.raised")({})).toBe("white");
  });

  test("follow renamed groups", () => {
    const renamed = generateHelpers(
      { gap: [0, 4], screen: [600] },
      { spacingName: "gap", breakpointsName: "screen" },
    );
    expect(renamed.gap(1, 0)({})).toBe("4px 0");
    expect(renamed.mediaQuery.min(0)({})).toBe("@media (min-width: 600px)");
  });

  // On 7, a query that is read by hand is reported too.
  test.skipIf(IS_VERSION_7)("accept the result of createTheme", () => {
    const contract = createTheme({ color: { ink: "#111" }, spacing: { 1: 4 }, breakpoints: { md: 920 } });
    const made = generateHelpers(contract);
    expect(Object.keys(made)).toEqual([
      "color",
      "spacing",
      "breakpoints",
      "mediaQuery",
      "value",
      "valueFromProp",
    ]);
    expect(made.color("ink")({})).toBe("var(--sc-color-ink, #111)");
    expect(made.spacing(1)({})).toBe("calc(var(--sc-spacing-1, 4) * 1px)");
    expect(made.breakpoints.min("md")({ theme: contract })).toBe("@media (min-width: 920px)");
    expect(made.breakpoints("md")({ theme: contract })).toBe(920);
  });
});

describe("paths", () => {
  test("hold dots, slashes, hyphens and spaces", () => {
    expect(odd("1/2")({})).toBe("50%");
    expect(odd("a b.c.d.e-f")({})).toBe(1);
    expect(value("odd.a b.c.d.e-f")({})).toBe(1);
  });

  test("give falsy values", () => {
    expect([odd("zero")({}), odd("empty")({}), odd("no")({})]).toEqual([0, "", false]);
    expect(sizes(0)({ theme: { sizes: [0] } })).toBe(0);
  });

  test("read arrays by index and by name", () => {
    expect([sizes(0)({}), sizes("1")({}), sizes("body")({})]).toEqual([10, 20, 20]);
  });

  test("give objects only in objectKeys groups, as they are", () => {
    expect(typography("body")({})).toBe(theme.typography.body);
    expect(value("typography.body")({})).toBe(theme.typography.body);
    expect(color("text" as never)({})).toBeUndefined();
    expect(takeWarnings()).toHaveLength(1);
  });

  test("give a text style at the top of the theme with no path", () => {
    const { body } = generateHelpers({ body: theme.typography.body }, { objectKeys: ["body"] });
    expect(cssOf(css({ ...body(), order: 1 }))).toBe("font-size:16px;line-height:1.5;order:1;");
  });

  test("stop at functions and components", () => {
    const parts = { Icon: forwardRef(() => createElement("i")), format: () => "x" };
    const made = generateHelpers({ parts }, { onMissing: "ignore" });
    expect(made.parts("Icon")({})).toBe(parts.Icon);
    expect(made.parts("format")({})).toBe(parts.format);
    expect(made.parts("Icon.render" as never)({})).toBeUndefined();
  });

  test.each([
    "color.constructor",
    "color.__proto__",
    "sizes.length",
    "radius.length",
    "color.primary.length",
  ])("%s is missing", (path) => {
    expect(generateHelpers(theme, { onMissing: "ignore" }).value(path as never)({ theme })).toBeUndefined();
  });
});

describe("spacing", () => {
  test.each([
    [[1.5], "6px"],
    [["1", 0], "4px 0"],
    [["-md"], "-2rem"],
    [["-v"], "calc(var(--gap) * -1)"],
    [["-0"], "0"],
    [["-up"], "1px"],
    [["-odd"], "3px"],
    [[1, -1, "md", "auto"], "4px -4px 2rem auto"],
  ])("%j is %s", (keys, expected) => {
    expect(spacing(...(keys as [1]))({})).toBe(expected);
  });

  test("passes 0 and auto only where there is no such key", () => {
    expect(generateHelpers({ spacing: { 1: 4 } }).spacing(0, "auto")({})).toBe("0 auto");
    expect(generateHelpers({ spacing: { 0: 2, auto: 1 } }).spacing(0, "auto")({})).toBe("2px 1px");
  });

  test("is undefined when one token is missing", () => {
    expect(spacing(1, "12px" as never)({})).toBeUndefined();
    expect(takeWarnings()).toEqual([expect.stringContaining('"spacing.12px"')]);
  });
});

describe("breakpoints", () => {
  // On 7, a query that is read by hand is reported too.
  test.skipIf(IS_VERSION_7)("give the value and the queries", () => {
    expect(breakpoints("md")({})).toBe(920);
    expect(breakpoints.max("md")({})).toBe("@media (max-width: 920px)");
    expect(breakpoints.below("md")({})).toBe("@media not all and (min-width: 920px)");
    expect(mediaQuery.between("sm", "md")({})).toBe("@media (min-width: 30em) and (not (min-width: 920px))");
    expect(breakpoints.min("md")({ theme: { breakpoints: { md: 1 } } })).toBe("@media (min-width: 1px)");
  });

  test("can be keys of a style object", () => {
    expect(cssOf({ [breakpoints.min("sm")]: { order: 1 } })).toBe("@media (min-width: 30em){&{order:1;}}");
  });

  test("never match when missing", () => {
    expect(breakpoints.below("xl" as never)({})).toBe("@media not all");
    expect(takeWarnings()).toHaveLength(1);
  });
});

test("valueFromProp reads the prop, then the fallback", () => {
  const surface = valueFromProp("$surface", "color.surface", "raised");
  expect([surface({ $surface: "sunken" }), surface({})]).toEqual(["black", "white"]);
  expect(valueFromProp("$size", "sizes", 1)({ $size: 0 })).toBe(10);
  expect(surface({ $surface: "red;}" as never })).toBeUndefined();
  expect(surface({ $surface: Object.create(null) })).toBeUndefined();
  expect(takeWarnings()).toHaveLength(2);
});

test("themeValue reads the context theme, then its fallback", () => {
  expect(themeValue("odd.zero", 5)({ theme })).toBe(0);
  expect(themeValue("odd.none", 5)({ theme })).toBe(5);
  expect(themeValue("odd.none")({})).toBeUndefined();
  expect(takeWarnings()).toEqual([expect.stringContaining("add a ThemeProvider")]);
});

describe("bad input", () => {
  test("a missing token warns once, with the nearest path", () => {
    color("text.mutd" as never)({});
    color("text.mutd" as never)({});
    expect(takeWarnings()).toEqual([
      '[styled-foundry] generateHelpers: the theme has no token "color.text.mutd". Did you mean "color.text.muted"?',
    ]);
  });

  test("onMissing can throw", () => {
    const read = generateHelpers(theme, { onMissing: "throw" }).color("nope" as never);
    expect(() => read({})).toThrow('no token "color.nope"');
  });

  test.each(["mediaQuery", "value", "valueFromProp"])("the key %s throws", (key) => {
    expect(() => generateHelpers({ [key]: {} })).toThrow(
      `the key "${key}" is the name of a helper. Rename it.`,
    );
  });

  test("an unknown objectKeys group throws", () => {
    expect(() => generateHelpers({ type: {} }, { objectKeys: ["typo" as never] })).toThrow(
      'Use one of: "type".',
    );
  });

  test("a token that would leave its declaration is refused by path", () => {
    const hostile = {
      color: { text: { muted: "red;}body{display:none" } },
      typography: { body: { "}a{b": "c" } },
    };
    expect(cssOf(css`color: ${color("text.muted")};`, {}, hostile)).toBe("color:gray;");
    expect(typography("body")({ theme: hostile })).toBe(theme.typography.body);
    expect(takeWarnings().join()).toMatch(/"color.text.muted" is left out.*"typography.body" is left out/);
  });

  test("a __proto__ key pollutes nothing", () => {
    const made = generateHelpers(JSON.parse('{ "__proto__": { "a": 1 } }') as Record<string, { a: number }>);
    expect(made.value("__proto__.a")({})).toBe(1);
    expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
  });
});

test("as text, a helper is its value in the theme that made it", () => {
  expect(`1px solid ${color("text.muted")}`).toBe("1px solid gray");
  expect(keyframes`to { margin: ${spacing(1)}; }`.rules).toBe("to { margin: 4px; }");
});

test("URLs, keyframes and objects with no prototype are tokens", () => {
  const fade = keyframes`to { opacity: 0; }`;
  const bare: { order: number } = Object.assign(Object.create(null), { order: 1 });
  const tokens = { hero: "https://example.com/a.png?w=1", dot: "data:image/png;base64,AA//B==", fade, bare };
  const { art } = generateHelpers({ art: tokens }, { objectKeys: ["art"] });
  expect(
    cssOf(css`${art("bare")}; mask: url(${art("hero")}), url(${art("dot")}); animation: ${art("fade")};`),
  ).toContain(`{order:1;mask:url(${tokens.hero}),url(${tokens.dot});animation:${fade.name};}`);
});

test.each(["wide", "var(--md, 900)"])("a query on the breakpoint %j throws", (md) => {
  expect(() => generateHelpers({ breakpoints: { md } }).breakpoints.min("md")).toThrow(
    `breakpoints.md can't be "${md}"`,
  );
});

test.runIf(IS_VERSION_7)(
  "on styled-components 7, a query works in an entry and is reported in a template",
  () => {
    const { breakpoints } = generateHelpers({ breakpoints: { md: 720 } });
    const styles = css`${breakpoints.min("md")} { top: 0; }`;
    expect(cssOf(componentVariants({}, { base: styles }))).toBe("@media (min-width: 720px){&{top:0;}}");
    expect(takeWarnings()).toEqual([]);
    cssOf(styles);
    expect(takeWarnings()).toEqual([expect.stringContaining("can't take an at-rule from a helper")]);
  },
);
