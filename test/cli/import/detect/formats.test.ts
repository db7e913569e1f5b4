import { describe, expect, test } from "vitest";
import { enterFolder, failure, imported, importJson, px, srgb, token, writeFiles } from "../importer";

const color = (value: unknown, more?: object) => token("color", value, more);
const ref = ($ref: string) => ({ $ref });

describe("DTCG", () => {
  test("a type comes from the token, its alias or its group, and $root stays in the path", () => {
    const { tokens, stderr } = imported({
      "a.json": {
        gap: { $type: "dimension", $root: { $value: 4 }, ink: { $value: "{ink}" } },
        ink: color("#000"),
        wide: { $value: "{gap.$root}" },
      },
    });
    expect(tokens).toEqual({ gap: { $root: "4px", ink: "{ink}" }, ink: "#000", wide: "{gap.$root}" });
    expect(stderr).toBe("Detected DTCG: 4 tokens, 1 mode (light), 0 warnings.\n");
  });

  test("$extends merges deeply, across files", () => {
    const { tokens } = imported({
      "a.json": { amount: { $extends: "{input}", field: { width: { $value: 12 } } } },
      "b.json": { input: { field: { width: token("dimension", px(1)), fill: color("#fff") } } },
    });
    expect(tokens.amount).toEqual({ field: { width: "12px", fill: "#fff" } });
  });

  test("$ref reaches a token, a part of a value, and a group in another file", () => {
    const { tokens } = imported({
      "main.json": {
        "a/b": color(srgb([1, 0, 0])),
        whole: { $type: "color", ...ref("#/a~1b/$value") },
        short: ref("#/a~1b"),
        part: color(srgb([0, ref("#/a~1b/$value/components/0"), 0])),
        gray: { ...ref("parts/base%20tokens.json#/gray"), 2: color("#333") },
      },
      "parts/base tokens.json": { gray: { 1: color("#111"), 2: color("#222") } },
    });
    expect(tokens).toEqual({
      "a/b": "#ff0000",
      whole: "{a/b}",
      short: "{a/b}",
      part: "#00ff00",
      gray: { 1: "#111", 2: "#333" },
    });
  });

  test("what bends the standard warns, and nothing is dropped in silence", () => {
    const { tokens, stderr } = imported({
      "a.json":
        '{ "a": { "$type": "number", "$value": 1, "b": { "$value": 2 } }, "c": { "$value": "{a}" }, "c": { "$value": "{a}" }, "stray": "#fff" }',
    });
    expect(tokens).toEqual({ a: { $root: 1, b: 2 }, c: "{a.$root}" });
    expect(stderr).toMatch(
      /repeated.*"c".*holds tokens.*"a".*no \$value is left out \("stray"\).*names a group.*4 warnings/s,
    );
  });

  test.each([
    [
      { ink: color("#000"), a: color("{inc}") },
      'a.json, "a": the alias "inc" leads to no token. Did you mean "ink"?',
    ],
    [{ a: token("border", { width: 1, color: "{b}" }) }, 'a.json, "a": the alias "b" leads to no token.'],
    [{ a: color("#000"), b: color("{a.x}") }, 'a.json, "b": the alias "a.x" leads to no token.'],
    [{ a: color("{b}"), b: color("rgba({a}, 0.5)") }, 'a.json, "a": aliases form a cycle: a -> b -> a.'],
    [
      { a: { $extends: "{b}", x: color("#000") }, b: { $extends: "{a}" } },
      "groups extend each other in a cycle: a -> b -> a.",
    ],
    [{ a: { $extends: "{b}" }, b: color("#000") }, 'it extends "b", which is no group'],
    [{ a: token("color", srgb([ref("#/a/$value/components/0"), 0, 0])) }, "$refs form a cycle"],
    [{ a: ref("missing.json#/a") }, "missing.json: there is no such file"],
    [{ a: ref("https://example.invalid/a.json#/a") }, "is a URL, and nothing is fetched"],
    [{ a: ref("//example.invalid/a.json") }, "is a URL, and nothing is fetched"],
    [{ "a.b": color("#000"), a: { b: color("#111") } }, "two tokens have this path"],
  ])("%j is reported, and fails --strict", (json, message) => {
    expect(failure({ "a.json": json }, "--strict")).toContain(message);
  });
});

describe("a resolver", () => {
  const resolver = (modifiers: object, more: object = {}) => ({
    "a.resolver.json": {
      version: "2025.10",
      sets: { base: { sources: [ref("base.json")] } },
      modifiers,
      resolutionOrder: [
        ref("#/sets/base"),
        ...Object.keys(modifiers).map((name) => ref(`#/modifiers/${name}`)),
      ],
      ...more,
    },
    "base.json": { ink: color("#000"), text: color("{ink}"), gap: token("dimension", 4) },
  });
  const theme = { contexts: { dark: [{ ink: color("#fff") }], light: [] } };

  test("its contexts are modes that hold only what they change", () => {
    const { modes, defaultMode, raw } = imported(
      resolver({ size: { contexts: { wide: [], dark: [{ gap: { $value: 2 } }] } }, theme }),
    );
    expect([defaultMode, modes]).toEqual(["light", { dark: { gap: "2px" }, "theme-dark": { ink: "#fff" } }]);
    expect(raw("theme-dark").text).toBe("#fff");
  });

  test("a stated default wins", () => {
    expect(imported(resolver({ theme: { ...theme, default: "dark" } }))).toMatchObject({
      defaultMode: "dark",
      modes: { light: { ink: "#000" } },
    });
  });

  test("its modifiers are axes, with a combination where a value needs one", () => {
    const contrast = { contexts: { normal: [], high: [{ ink: color("#000") }] } };
    const { axes, modes, raw } = imported(resolver({ theme, contrast }), "--strict");
    expect(axes).toEqual({ theme: ["light", "dark"], contrast: ["normal", "high"] });
    expect(modes).toEqual({ dark: { ink: "#fff" }, high: {}, "dark high": { ink: "#000" } });
    expect(raw("dark high").text).toBe("#000");
  });

  test("a set may be in another folder, and tokens may point into it", () => {
    enterFolder({
      "other/colors.json": { red: color(srgb([1, 0, 0])) },
      "theme/a.resolver.json": {
        sets: { base: { sources: [ref("../other/colors.json"), ref("roles.json")] } },
        resolutionOrder: [ref("#/sets/base")],
      },
      "theme/roles.json": {
        alias: color("{red}"),
        pointer: color(ref("#/red/$value")),
        part: token("number", ref("#/red/$value/components/0")),
        far: color(ref("../other/colors.json#/red/$value")),
      },
    });
    expect(importJson("theme", "--strict").raw()).toEqual({
      red: "#ff0000",
      alias: "#ff0000",
      pointer: "#ff0000",
      part: 1,
      far: "#ff0000",
    });
  });

  test("tokens that only some contexts have are kept, and breakpoints can't follow a mode", () => {
    const contexts = {
      light: [{ day: color("#ff0"), breakpoints: { md: token("dimension", 1) } }],
      dark: [{ night: color("#00f"), breakpoints: { md: token("dimension", 2) } }],
    };
    const { tokens, modes, stderr } = imported(resolver({ theme: { contexts } }));
    expect([tokens.day, tokens.night, modes]).toEqual(["#ff0", "#00f", { dark: {} }]);
    expect(stderr).toMatch(
      /lacks tokens.*"day".*default lacks tokens.*"night".*media query.*"breakpoints.md"/s,
    );
  });

  test.each([
    [resolver({ theme: { contexts: {} } }), 'the modifier "theme" has no contexts'],
    [
      resolver({ theme: { ...theme, default: "dim" } }),
      'the default "dim" is no context of "theme". Use one of: "dark", "light".',
    ],
    [resolver({}, { sets: { base: { sources: [ref("#/sets/base")] } } }), "$refs form a cycle"],
  ])("wrong resolver %# is an error", (files, message) => {
    expect(failure(files)).toContain(message);
  });

  test("a group in the place of the default's value is left out", () => {
    const contexts = { light: [{ a: color("#000") }], dark: [{ a: { b: color("#000") } }] };
    const { tokens, stderr } = imported(resolver({ theme: { contexts } }));
    expect(tokens.a).toBe("#000");
    expect(stderr).toContain('"a.b": it is one value in one mode, and a group in another');
  });
});

test("Figma's mode names make modes, and its aliases are linked again", () => {
  const file = (modeName: string, tokens: object) => ({
    ...tokens,
    $extensions: { "com.figma.modeName": modeName },
  });
  const alias = (value: unknown, targetVariableName: string) =>
    color(value, { $extensions: { "com.figma.aliasData": { targetVariableName } } });
  const [black, white] = [srgb([0, 0, 0]), srgb([1, 1, 1])];
  const { tokens, modes, stderr } = imported({
    "Base.json": file("Mode 1", { "Cool Gray": { 0: color(black), 9: color(white) } }),
    "Dark.tokens.json": file("Dark", { Text: alias(white, "Cool Gray/9"), Link: alias(white, "Elsewhere") }),
    "Light.tokens.json": file("Light", {
      Text: alias(black, "Cool Gray/0"),
      Link: alias(black, "Cool Gray/9"),
    }),
  });
  expect([tokens.Text, tokens.Link, modes]).toEqual([
    "{Cool Gray.0}",
    "#000000",
    { dark: { Text: "{Cool Gray.9}", Link: "#ffffff" } },
  ]);
  expect(stderr).toContain("Detected a Figma export: 4 tokens, 2 modes (light, dark)");
});

describe("Tokens Studio", () => {
  const legacy = (type: string, value: unknown) => ({ type, value });
  const sets = {
    core: {
      gray: { 1: legacy("color", "#111111"), 9: legacy("color", "#eeeeee") },
      unit: legacy("spacing", "4"),
      gap: legacy("spacing", "$unit * 2"),
    },
    day: { text: legacy("color", "$gray.1") },
    night: { text: legacy("color", "{gray.9}"), unit: legacy("spacing", "3") },
  };
  const theme = (name: string, set: string) => ({
    name,
    selectedTokenSets: { core: "source", [set]: "enabled", other: "disabled" },
  });
  const $themes = [theme("Dark", "night"), theme("Light", "day")];
  const expected = {
    defaultMode: "light",
    tokens: { gray: { 1: "#111111", 9: "#eeeeee" }, unit: "4px", gap: "8px", text: "{gray.1}" },
    modes: { dark: { text: "{gray.9}", unit: "3px", gap: "6px" } },
  };

  test("its themes are modes, and maths is worked out for each", () => {
    expect(imported({ "a.json": { ...sets, $themes } })).toMatchObject(expected);
  });

  test("so are those of a folder of sets", () => {
    const files = { "core.json": sets.core, "day.json": sets.day, "more/night.json": sets.night };
    expect(
      imported({ ...files, "$themes.json": [theme("Dark", "more/night"), $themes[1]], "$metadata.json": {} }),
    ).toMatchObject(expected);
  });

  test("the themes may lie apart from the sets", () => {
    enterFolder({ "sets/core.json": sets.core, "sets/day.json": sets.day, "sets/night.json": sets.night });
    writeFiles({ "$themes.json": $themes, "about/$themes.json": $themes });
    expect(importJson("$themes.json", "sets")).toMatchObject(expected);
    expect(importJson("about", "sets")).toMatchObject(expected);
  });

  test("sets named light and dark are modes, with or without the flags", () => {
    const files = { "a.json": { core: sets.core, dark: { text: sets.night.text }, light: sets.day } };
    expect(imported(files)).toMatchObject({ defaultMode: "light", modes: { dark: { text: "{gray.9}" } } });
    expect(imported(files, "--mode", "light=light", "--mode", "dark=dark").modes).toEqual({
      dark: { text: "{gray.9}" },
    });
    expect(failure(files, "--mode", "light=lite")).toContain(
      'no file or set "lite". Use one of: "core", "dark", "light".',
    );
  });
});

test("Style Dictionary 3", () => {
  const { tokens, stderr } = imported({
    "color.json": {
      color: {
        red: { value: "#f00", comment: "Red" },
        alert: { value: "{color.red.value}" },
        value: { low: { value: "#0f0" } },
      },
    },
    "size.json": {
      size: { font: { value: "0.75", attributes: { category: "size" } } },
      line: { value: "1px solid {color.alert.value}" },
    },
  });
  expect(tokens).toEqual({
    color: { red: "#f00", alert: "{color.red}", value: { low: "#0f0" } },
    size: { font: "0.75rem" },
    line: "1px solid {color.alert}",
  });
  expect(stderr).toContain("Detected Style Dictionary 3: 5 tokens, 1 mode (light), 0 warnings.");
});

describe("--mode", () => {
  const flags = (...modes: string[]) => modes.flatMap((mode) => ["--mode", mode]);
  const files = {
    "modern.json": { one: color("#111"), two: color("#222") },
    "brutal.json": { one: color("#333"), two: color("#444") },
    "day.json": { text: color("{one}") },
    "night.json": { text: color("{two}") },
  };

  test("modes that set other tokens combine", () => {
    const { raw, defaultMode } = imported(
      files,
      ...flags("day=day.json", "night=night.json", "modern=modern.json", "brutal=brutal.json"),
    );
    expect([defaultMode, raw("modern day").text, raw("brutal").text, raw("brutal night").text]).toEqual([
      "day",
      "#111",
      "#333",
      "#444",
    ]);
  });

  test("a repeated name takes several files", () => {
    const { raw } = imported(
      files,
      ...flags("light=day.json", "light=modern.json", "dark=night.json", "dark=brutal.json"),
    );
    expect([raw().text, raw("dark").text]).toEqual(["#111", "#444"]);
  });

  test("a mode's file may hold only what differs", () => {
    const { modes } = imported(
      { "all.json": files["modern.json"], "dark.json": { one: color("{two}") } },
      ...flags("light=all.json", "dark=dark.json"),
    );
    expect(modes).toEqual({ dark: { one: "{two}" } });
  });
});

test("Style Dictionary's untyped values are read by their category and shape", () => {
  const values = (tokens: object) =>
    Object.fromEntries(Object.entries(tokens).map(([name, value]) => [name, { value }]));
  const { tokens } = imported({
    "a.json": {
      ...values({
        ink: { r: 255, g: 0, b: 0, a: 0.5 },
        font: ["Source Sans 3", "serif"],
        ease: [0.4, 0, 0.2, 1],
      }),
      size: values({ sm: 0.5, md: "{size.sm.value} * 2" }),
      time: values({ short: 250 }),
    },
  });
  expect(tokens).toEqual({
    ink: "rgba(255, 0, 0, 0.5)",
    font: '"Source Sans 3", serif',
    ease: "cubic-bezier(0.4, 0, 0.2, 1)",
    size: { sm: "0.5rem", md: "1rem" },
    time: { short: "250ms" },
  });
});

describe("Figma collections", () => {
  const file = (modeName: string, numbers: Record<string, number>) => ({
    ...Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, token("number", value)])),
    $extensions: { "com.figma.modeName": modeName },
  });

  test("with a mode in common switch together", () => {
    const { defaultMode, modes } = imported({
      "a/1.json": file("Dark Mode", { a: 1 }),
      "a/2.json": file("High contrast", { a: 2 }),
      "a/3.json": file("Light Mode", { a: 3 }),
      "b/1.json": file("dark", { b: 1 }),
      "b/2.json": file("Light", { b: 2 }),
    });
    expect([defaultMode, modes]).toEqual(["light", { dark: { a: 1, b: 1 }, "high-contrast": { a: 2 } }]);
  });

  test("that only share a name clash", () => {
    expect(
      failure({
        "radius.json": file("Value", { md: 2, full: 9 }),
        "spacing.json": file("Desktop", { md: 16 }),
      }),
    ).toContain('give "md" different values');
  });
});
