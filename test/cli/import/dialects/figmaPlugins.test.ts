import { describe, expect, test } from "vitest";
import { failure, imported, importJson, pasted } from "../importer";

const [WHITE, BLACK] = [1, 0].map((level) => ({ r: level, g: level, b: level, a: 1 }));
const alias = (id: string) => ({ type: "VARIABLE_ALIAS", id });

const BASE = {
  name: "Base",
  modes: { "1:0": "Mode 1" },
  variables: [
    { id: "V:1", name: "white", type: "COLOR", valuesByMode: { "1:0": WHITE } },
    { id: "V:2", name: "bold", type: "FLOAT", scopes: ["FONT_WEIGHT"], valuesByMode: { "1:0": 700 } },
    { id: "V:3", name: "s", type: "FLOAT", scopes: ["GAP"], valuesByMode: { "1:0": 8 } },
  ],
};
const THEME = {
  name: "Theme",
  modes: { "2:0": "Light", "2:1": "Dark" },
  variables: [
    {
      id: "V:4",
      name: "c/bg",
      type: "COLOR",
      valuesByMode: { "2:0": alias("V:1"), "2:1": BLACK },
      resolvedValuesByMode: { "2:0": { resolvedValue: WHITE, alias: "V:1" } },
    },
  ],
};

const withModeList = ({ modes, ...collection }: typeof BASE | typeof THEME) => ({
  ...collection,
  modes: Object.entries(modes).map(([modeId, name]) => ({ modeId, name })),
});

const EXPORTS = {
  "Export/Import Variables": { "base.json": BASE, "theme.json": THEME },
  "a list of collections": { "a.json": [BASE, THEME].map(withModeList) },
  "a named list of collections": { "a.json": { collections: [BASE, THEME] } },
  "lists of variables and collections": {
    "a.json": {
      collections: [BASE, THEME].map((each) => ({ id: each.name, name: each.name, modes: each.modes })),
      variables: [BASE, THEME].flatMap(({ name, variables }) =>
        variables.map((each) => ({ ...each, variableCollectionId: name })),
      ),
    },
  },
  variables2json: {
    "a.json": {
      collections: [
        {
          name: "Base",
          modes: [
            {
              name: "Mode 1",
              variables: [
                { name: "white", type: "color", isAlias: false, value: { r: 255, g: 255, b: 255, a: 1 } },
                { name: "bold", type: "number", scopes: ["FONT_WEIGHT"], value: 700 },
                { name: "s", type: "number", scopes: ["GAP"], value: 8 },
              ],
            },
          ],
        },
        {
          name: "Theme",
          modes: [
            {
              name: "Light",
              variables: [
                { name: "c/bg", type: "color", isAlias: true, value: { collection: "Base", name: "white" } },
              ],
            },
            { name: "Dark", variables: [{ name: "c/bg", type: "color", isAlias: false, value: "#000000" }] },
          ],
        },
      ],
    },
  },
  "Variables Pro": {
    "a.json": [
      {
        Base: {
          modes: {
            "Mode 1": {
              white: { $type: "color", $value: "#ffffff" },
              bold: { $type: "float", $scopes: ["FONT_WEIGHT"], $value: 700 },
              s: { $type: "float", $scopes: ["GAP"], $value: 8 },
            },
          },
        },
      },
      {
        Theme: {
          modes: {
            Light: { c: { bg: { $type: "color", $collectionName: "Base", $value: "{white}" } } },
            Dark: { c: { bg: { $type: "color", $value: "#000000" } } },
          },
        },
      },
    ],
  },
};

test.each(Object.entries(EXPORTS))("%s gives the same modes, aliases and scopes", (_, files) => {
  const { tokens, modes, defaultMode } = imported(files, "--strict");
  expect({ tokens, modes, defaultMode }).toEqual({
    tokens: { white: "#ffffff", bold: 700, s: "8px", c: { bg: "{white}" } },
    modes: { dark: { c: { bg: "#000000" } } },
    defaultMode: "light",
  });
});

test("the least that a plugin may write is enough", () => {
  const one = {
    modes: { "1:0": "Light" },
    variables: [{ name: "bg", type: "COLOR", valuesByMode: { "1:0": WHITE } }],
  };
  expect(imported({ "a.json": one }, "--strict").tokens).toEqual({ bg: "#ffffff" });
  const other = {
    collections: [
      { modes: [{ name: "Light", variables: [{ name: "c/bg", type: "color", value: "#fff" }] }] },
    ],
  };
  expect(imported({ "a.json": other }, "--strict").tokens).toEqual({ c: { bg: "#fff" } });
});

test("an alias into a collection that isn't there takes the value beside it, and warns", () => {
  const { tokens, stderr } = imported({ "theme.json": THEME });
  expect(tokens).toEqual({ c: { bg: "#ffffff" } });
  expect(stderr).toMatch(/warning: .*Import that collection too \("c\/bg"\)/);
});

test("two collections with one name for a variable stay apart, unless they are made modes", () => {
  const files = {
    "a.json": BASE,
    "b.json": {
      ...BASE,
      name: "Other",
      variables: [{ ...BASE.variables[0], id: "V:9", valuesByMode: { "1:0": BLACK } }],
    },
  };
  expect(imported(files).tokens).toMatchObject({ Base: { white: "#ffffff" }, Other: { white: "#000000" } });
  expect(importJson("--mode", "a=a.json", "--mode", "b=b.json").modes).toEqual({ b: { white: "#000000" } });
});

test("the styles of variables2json have their units and their order", () => {
  const shadow = (type: string, y: number) => ({
    type,
    color: { r: 0, g: 0, b: 0, a: 0.5 },
    offset: { x: 0, y },
    radius: 4,
    spread: 0,
  });
  const text = {
    fontSize: 11,
    fontWeight: "Semi Bold",
    lineHeight: 150,
    lineHeightUnit: "PERCENT",
    letterSpacing: -1,
    letterSpacingUnit: "PERCENT",
  };
  const variables = [
    { name: "body", type: "typography", value: text },
    {
      name: "lift",
      type: "effect",
      value: { effects: [shadow("DROP_SHADOW", 1), shadow("INNER_SHADOW", 2)] },
    },
    { name: "frost", type: "effect", value: { effects: [{ type: "BACKGROUND_BLUR", radius: 4 }] } },
  ];
  const { tokens, stderr } = imported({
    "a.json": { collections: [{ name: "Styles", modes: [{ name: "Style", variables }] }] },
  });
  expect(tokens).toEqual({
    body: { fontSize: "11px", fontWeight: 600, lineHeight: 1.5, letterSpacing: "-0.01em" },
    lift: "inset 0px 2px 4px 0px rgba(0, 0, 0, 0.5), 0px 1px 4px 0px rgba(0, 0, 0, 0.5)",
  });
  expect(stderr).toContain('"frost": expected a shadow');
});

describe("Design Tokens by Lukas Oppermann", () => {
  const variable = (type: string, value: unknown, more: object = {}) => ({
    type,
    value,
    extensions: {
      "org.lukasoppermann.figmaDesignTokens": { scopes: ["ALL_SCOPES"], exportKey: "variables", ...more },
    },
  });

  test("a number has the unit of its scope or its name, and an alias the type of its target", () => {
    const base = {
      bold: variable("dimension", 700, { scopes: ["FONT_WEIGHT"] }),
      opacity: { half: variable("dimension", 50) },
      600: variable("dimension", 600),
      md: variable("dimension", 16),
    };
    const own = {
      gap: variable("color", "{base.md}"),
      strong: variable("color", "{base.600}", { scopes: ["FONT_WEIGHT"] }),
    };
    expect(imported({ "a.json": { base, own } }, "--strict").tokens).toEqual({
      base: { bold: 700, opacity: { half: 0.5 }, 600: "600px", md: "16px" },
      own: { gap: "{base.md}", strong: 600 },
    });
  });

  test("its styles are CSS", () => {
    const shadow = {
      shadowType: "innerShadow",
      radius: 4,
      color: "#00000040",
      offsetX: 0,
      offsetY: 1,
      spread: 0,
    };
    const stops = [0, 1].map((position) => ({ position, color: "#ff0000ff" }));
    const json = {
      well: { 0: { type: "custom-shadow", value: shadow }, extensions: variable("", "").extensions },
      sky: { type: "custom-gradient", value: { gradientType: "linear", rotation: 180, stops } },
      card: { type: "custom-radius", value: { smoothing: 0, topLeft: 4 } },
      first: { type: "number", value: 12, unit: "pixel" },
    };
    expect(imported({ "a.json": json }, "--strict").tokens).toEqual({
      well: { 0: "inset 0px 1px 4px 0px #00000040" },
      sky: "linear-gradient(180deg, #ff0000ff 0%, #ff0000ff 100%)",
      card: { smoothing: 0, topLeft: "4px" },
      first: "12px",
    });
  });

  test("its modes keep their paths, and a note gives the flags that read them", () => {
    const inMode = (mode: string, value: string) => ({ bg: variable("color", value, { mode }) });
    const json = {
      roles: { agency: inMode("Agency", "#ffffffff"), "after hours": inMode("After Hours", "#000000ff") },
      button: { fill: variable("color", "{roles.bg}") },
    };
    const { tokens, stderr } = imported({ "a.json": json });
    expect(tokens.roles.agency.bg).toBe("#ffffffff");
    const { raw } = importJson(".", ...pasted(stderr), "--strict");
    expect(raw("after-hours")).toEqual({ roles: { bg: "#000000ff" }, button: { fill: "#000000ff" } });
  });
});

test.each([
  { styles: [{ id: "S:1", name: "Primary", type: "PAINT", color: { r: 1, g: 0, b: 0 } }] },
  { things: { a: { valuesByMode: { "1:0": "#fff" } } } },
  { name: "app", version: "1.0.0", dependencies: { react: "19" } },
])("%j is no plain tokens", (json) => {
  expect(failure({ "a.json": json })).toContain("it is some tool's own data");
});

test("with no scope, a variable's name says what it is, or else a note says that it doesn't", () => {
  const values = {
    "font/weight/600": "Semibold",
    "font/family/a": "Source Sans 3",
    "border/1": 1,
    "opacity/half": 50,
    md: 8,
  };
  const variables = Object.entries(values).map(([name, value]) => ({
    name,
    type: typeof value === "string" ? "STRING" : "FLOAT",
    values: { "1:0": value },
  }));
  const { tokens, stderr } = imported({ "a.json": [{ modes: { "1:0": "Mode 1" }, variables }] }, "--strict");
  expect(tokens).toEqual({
    font: { weight: { 600: 600 }, family: { a: '"Source Sans 3"' } },
    border: { 1: "1px" },
    opacity: { half: 0.5 },
    md: 8,
  });
  expect(stderr).toContain('give it a scope ("md")');
});

test("themes that have a name and a type are no dump", () => {
  const json = { light: { name: "Light", type: "light", text: "#000" }, color: { dependencies: "#f00" } };
  expect(imported({ "a.json": json }).tokens).toEqual(json);
});

test("collections switch together only where their modes are the same, and a changed default is named", () => {
  const collection = (name: string, modes: Record<string, number>) => ({
    name,
    modes: Object.keys(modes),
    variables: [{ name: `${name}/weight`, type: "FLOAT", values: modes }],
  });
  const apart = [collection("brand", { Acme: 1, Neutral: 2 }), collection("status", { Info: 3, Neutral: 4 })];
  expect(imported({ "a.json": apart }).axes).toEqual({
    brand: ["acme", "neutral"],
    status: ["info", "status-neutral"],
  });
  const together = [collection("radius", { Small: 1, Large: 2 }), collection("text", { Large: 4, Small: 3 })];
  expect(imported({ "a.json": together }).stderr).toMatch(/has the modes of "radius".*"text"/);
});
