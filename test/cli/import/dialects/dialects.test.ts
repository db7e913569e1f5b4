import { describe, expect, test } from "vitest";
import { imported } from "../importer";

describe("plain data", () => {
  test("every value is a token", () => {
    const { tokens, stderr } = imported({ "a.json": { color: { bg: "#fff", card: "{color.bg}" } } });
    expect(tokens).toEqual({ color: { bg: "#fff", card: "{color.bg}" } });
    expect(stderr).toBe("Detected plain data: 2 tokens, 1 mode (light), 0 warnings.\n");
  });

  test("a list is a scale, unless it is a font stack or a curve", () => {
    const json = { gray: ["#111", "#222"], font: ["Source Sans 3", "serif"], easing: [0.4, 0, 0.2, 1] };
    expect(imported({ "a.json": json }).tokens).toEqual({
      gray: { 0: "#111", 1: "#222" },
      font: '"Source Sans 3", serif',
      easing: "cubic-bezier(0.4, 0, 0.2, 1)",
    });
  });

  test("a number is a length only where its name says so", () => {
    const json = { Radius: { sm: 4 }, lineHeight: { tight: 1.25 }, zIndex: { modal: 10 }, opacity: 0.5 };
    expect(imported({ "a.json": json }).tokens).toEqual({ ...json, Radius: { sm: "4px" } });
  });
});

describe("Style Dictionary's output", () => {
  const built = (path: string[], value: string, original: string) => ({
    value,
    original: { value: original },
    name: path.join("-"),
    attributes: { category: path[0] },
    path,
  });
  const base = built(["size", "base"], "1rem", "16");
  const gap = built(["size", "gap"], "1rem", "{size.base.value}");

  test.each([
    ["nested", { size: { base, gap } }],
    ["as a list", [base, gap]],
  ])("%s, keeps its finished values and gets its aliases back", (_, json) => {
    expect(imported({ "a.json": json }, "--strict").tokens).toEqual({
      size: { base: "1rem", gap: "{size.base}" },
    });
  });

  test("a var() finds a token by the name that the build gave it", () => {
    const json = [
      { ...base, name: "acme-base" },
      built(["size", "gap"], "var(--acme-base)", "var(--acme-base)"),
    ];
    expect(imported({ "a.json": json }, "--strict").tokens.size.gap).toBe("{size.base}");
  });
});

test("Theo's imports and aliases are followed", () => {
  const { tokens } = imported(
    {
      "palette.yml": "aliases:\n  RED: '#f00'\n",
      "color.yml": "imports: [./palette.yml]\nowner: web\nprops:\n  alert:\n    value: '1px solid {!RED}'\n",
    },
    "--strict",
  );
  expect(tokens).toEqual({ alert: "1px solid #f00" });
});

test("a Theo number whose type has no unit gets none, whatever its name", () => {
  const { tokens } = imported(
    {
      "a.json": {
        global: { type: "number" },
        aliases: { SMALL: 3 },
        props: {
          ELEVATION_INSET: { value: "-{!SMALL}" },
          STICKY_OFFSET: { value: 100, type: "z-index" },
          SPACING_WIDE: { value: 24, type: "size" },
          CARD_HEIGHT: { value: "auto" },
        },
      },
    },
    "--strict",
  );
  expect(tokens).toEqual({
    ELEVATION_INSET: -3,
    STICKY_OFFSET: 100,
    SPACING_WIDE: "24px",
    CARD_HEIGHT: "auto",
  });
});

describe("Figma's REST reply", () => {
  const collection = (name: string, modes: string[], more: object = {}) => ({
    name,
    modes: modes.map((mode) => ({ modeId: mode, name: mode })),
    defaultModeId: modes.at(-1),
    ...more,
  });
  const variable = (name: string, variableCollectionId: string, valuesByMode: object, more: object = {}) => ({
    name,
    variableCollectionId,
    resolvedType: Object.values(valuesByMode).some(Number.isFinite) ? "FLOAT" : "COLOR",
    scopes: ["ALL_SCOPES"],
    valuesByMode,
    ...more,
  });
  const gray = (level: number, a = 1) => ({ r: level, g: level, b: level, a });
  const alias = (id: string) => ({ type: "VARIABLE_ALIAS", id });
  const reply = {
    meta: {
      variableCollections: {
        library: collection("Shared", ["Value"], { remote: true }),
        theme: collection("Theme", ["Dark", "Light"]),
        density: collection("Density", ["Compact", "Roomy"]),
      },
      variables: {
        1: variable("Text/Plain", "library", { Value: gray(0) }, { remote: true }),
        2: variable("Text/Plain", "theme", { Light: alias("1"), Dark: gray(1, 0.5) }),
        3: variable("Spacing/md", "density", { Roomy: 16, Compact: 8 }),
        4: variable("Text/Lost", "theme", { Light: gray(0), Dark: alias("9") }),
      },
    },
  };

  test("its collections are axes, and the file's own variable keeps a shared name", () => {
    const { tokens, axes, modes, stderr } = imported({ "a.json": reply });
    expect(axes).toEqual({ theme: ["light", "dark"], density: ["roomy", "compact"] });
    expect(tokens).toEqual({
      Text: { Plain: "{Shared.Text.Plain}" },
      Spacing: { md: "16px" },
      Shared: { Text: { Plain: "#000000" } },
    });
    expect(modes).toEqual({
      dark: { Text: { Plain: "rgba(255, 255, 255, 0.5)" } },
      compact: { Spacing: { md: "8px" } },
    });
    expect(stderr).toContain('"Text.Lost": the reply lacks the variable "9"');
  });
});
