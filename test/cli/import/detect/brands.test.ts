import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  enterFolder,
  failure,
  imported,
  importJson,
  pasted,
  token,
  writeFiles,
  type Files,
} from "../importer";

const colors = (values: Record<string, string>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, token("color", value)]));
const modeFlags = (...modes: string[]) => modes.flatMap((mode) => ["--mode", mode]);

const LIGHT = { page: "#fff", ink: "#000", accent: "#00a" };
const DARK = { page: "#111", ink: "#eee", accent: "#99f" };
const FOREST = { page: "#efe", accent: "#070" };
const FOREST_DARK = { page: "#010", accent: "#7f7" };
const FOUR_LOOKS = [LIGHT, DARK, { ...LIGHT, ...FOREST }, { ...DARK, ...FOREST_DARK }];

const looksOf = ({ raw }: ReturnType<typeof importJson>) =>
  ["light", "dark", "forest", "forest dark"].map((modes) => raw(modes));

const studio = (light: typeof FOREST, dark: typeof FOREST) => ({
  light: colors(light),
  dark: colors(dark),
  $metadata: {},
});
const figma = (name: string, values: typeof LIGHT) => ({
  ...colors(values),
  $extensions: { "com.figma.modeName": name },
});
const declarations = (values: object) =>
  Object.entries(values)
    .map(([name, value]) => `--${name}: ${value};`)
    .join("");

const EXPORTS: Record<string, Files> = {
  "sets named light and dark": { "export/all.json": studio(LIGHT, DARK) },
  "Tokens Studio's themes": {
    "export/all.json": {
      day: colors(LIGHT),
      night: colors(DARK),
      $themes: [
        { name: "Light", selectedTokenSets: { day: "enabled" } },
        { name: "Dark", selectedTokenSets: { night: "enabled" } },
      ],
    },
  },
  "a folder of Tokens Studio's": {
    "export/day.json": colors(LIGHT),
    "export/night.json": colors(DARK),
    "export/$themes.json": [
      { name: "Light", selectedTokenSets: { day: "enabled" } },
      { name: "Dark", selectedTokenSets: { night: "enabled" } },
    ],
  },
  "Figma's modes": { "export/a.json": figma("Light", LIGHT), "export/b.json": figma("Dark", DARK) },
  "files named light and dark": { "export/light.json": colors(LIGHT), "export/dark.json": colors(DARK) },
  "each token's darkValue": {
    "export/all.json": Object.fromEntries(
      Object.entries(LIGHT).map(([name, value]) => [
        name,
        token("color", value, { darkValue: DARK[name as "ink"] }),
      ]),
    ),
  },
};

describe.each(Object.entries(EXPORTS))("over %s", (_, files) => {
  const all = { ...files, "forest/light.json": colors(FOREST), "forest/dark.json": colors(FOREST_DARK) };

  test("a listed axis adds a brand, and a combination gives its dark values", () => {
    const flags = modeFlags("forest=forest/light.json", "forest dark=forest/dark.json");
    const theme = imported(all, "--axis", "brand=acme,forest", ...flags, "--strict");
    expect(Object.values(theme.axes)).toEqual([
      ["light", "dark"],
      ["acme", "forest"],
    ]);
    expect(theme.axes.brand).toEqual(["acme", "forest"]);
    expect(looksOf(theme)).toEqual(FOUR_LOOKS);
    expect(theme.stderr).not.toContain("replaces the dark values");
  });

  test.each([[[]], [["--axis", "brand=acme,forest"]], [["--axis", "brand=forest"]]])(
    "a --mode that names a whole folder keeps the schemes in it, with %j",
    (axis) => {
      const theme = imported(all, ...modeFlags("acme=export", "forest=forest"), ...axis, "--strict");
      expect(theme.axes.brand).toEqual(["acme", "forest"]);
      expect(looksOf(theme)).toEqual(FOUR_LOOKS);
    },
  );
});

test("a brand goes over a stylesheet's modes", () => {
  enterFolder({
    "export.css": `:root {${declarations(LIGHT)}} .dark {${declarations(DARK)}}`,
    "a.json": colors(FOREST),
    "b.json": colors(FOREST_DARK),
  });
  const flags = modeFlags("forest=a.json", "forest dark=b.json");
  expect(looksOf(importJson("export.css", "--axis", "brand=acme,forest", ...flags, "--strict"))).toEqual(
    FOUR_LOOKS,
  );
});

test("a brand of one file applies in both schemes, and a note says so", () => {
  const files = { "all.json": studio(LIGHT, DARK), "forest.json": colors({ accent: "#070" }) };
  const theme = imported(files, ...modeFlags("acme=all.json", "forest=forest.json"));
  expect([theme.raw(), theme.raw("forest dark")]).toEqual([LIGHT, { ...DARK, accent: "#070" }]);
  expect(theme.stderr).toMatch(
    /"forest" replaces the dark values .* --mode "forest dark=<file>" \("accent"\)/,
  );
});

test("a lone mode beside a listed axis goes on top of it", () => {
  const files = { "all.json": studio(LIGHT, DARK), "forest.json": colors({ accent: "#070" }) };
  const flags = modeFlags("light=light", "dark=dark", "forest=forest.json");
  const { raw } = imported(files, ...flags, "--axis", "scheme=light,dark", "--strict");
  expect([raw(), raw("forest dark")]).toEqual([LIGHT, { ...DARK, accent: "#070" }]);
});

describe("the first brand's overrides of a shared file", () => {
  const files = {
    "core.json": colors(LIGHT),
    "acme.json": colors({ ink: "#00f" }),
    "forest.json": colors(FOREST),
  };
  const flags = modeFlags("acme=acme.json", "forest=forest.json");

  test("stay out of the others on a listed axis", () => {
    const { raw } = imported(files, ...flags, "--axis", "brand=acme,forest", "--strict");
    expect([raw().ink, raw("forest").ink]).toEqual(["#00f", LIGHT.ink]);
  });

  test.each([{}, { accent: "#00b" }])("are otherwise built on, with a note (%j)", (more) => {
    const { raw, stderr } = imported(
      { ...files, "acme.json": colors({ ink: "#00f", ...more }) },
      ...flags,
      "--strict",
    );
    expect(raw("forest").ink).toBe("#00f");
    expect(stderr).toContain('To keep the two apart, add --axis brand=acme,forest ("ink")');
  });
});

const themed = (light: object, dark: object, night: string) => ({
  day: light,
  [night]: dark,
  $themes: [
    { name: "Light", selectedTokenSets: { day: "enabled" } },
    { name: "Dark", selectedTokenSets: { day: "source", [night]: "enabled" } },
  ],
});

// Each makes one brand's files from its values.
const BRANDS: Record<string, (name: string, light: typeof LIGHT, dark: typeof FOREST) => Files> = {
  "a base and a dark file": (name, light, dark) => ({
    [`${name}/base.json`]: colors(light),
    [`${name}/dark.json`]: colors(dark),
  }),
  "primitives under both schemes": (name, light, dark) => ({
    [`${name}/primitives.json`]: colors({ ...light, page: "#888" }),
    [`${name}/light.json`]: colors({ page: light.page }),
    [`${name}/dark.json`]: colors(dark),
  }),
  "a stylesheet": (name, light, dark) => ({
    [`${name}.css`]: `:root {${declarations(light)}} .dark {${declarations(dark)}}`,
  }),
};

describe("where each brand is whole", () => {
  const OWN = { page: "#efe", ink: "#020", accent: "#070" };
  // The second brand's dark lacks a token that the first one's has.
  const LOOKS = [LIGHT, DARK, OWN, { ...OWN, ...FOREST_DARK }];

  test.skipIf(process.platform === "win32").each(Object.entries(BRANDS))(
    "as %s, the hint keeps it so",
    (_, filesOf) => {
      const files = { ...filesOf("acme", LIGHT, DARK), ...filesOf("forest", OWN, FOREST_DARK) };
      expect(looksOf(importJson(".", ...pasted(failure(files)), "--strict"))).toEqual(LOOKS);
    },
  );

  test.skipIf(process.platform === "win32")(
    "each export's own themes are read, once the warning's flags are added",
    () => {
      const { stderr } = imported({
        "acme.json": themed(colors(LIGHT), colors(DARK), "night"),
        "forest.json": themed(colors(OWN), colors(FOREST_DARK), "dusk"),
      });
      expect(stderr).toContain("warning: only the themes of acme.json are read");
      expect(looksOf(importJson(".", ...pasted(stderr), "--strict"))).toEqual(LOOKS);
    },
  );
});

test.skipIf(process.platform === "win32")(
  "a brand's densities are an axis, and a base folder is shared",
  () => {
    const gap = (value: string) => ({ gap: token("dimension", value) });
    const brand = (name: string, accent: string, size: number) => ({
      [`${name}/light.json`]: colors({ accent }),
      [`${name}/dark.json`]: colors({ accent: `${accent}8` }),
      [`${name}/regular.json`]: gap(`${size}px`),
      [`${name}/compact.json`]: gap(`${size / 2}px`),
    });
    const files = {
      "base/light.json": colors(LIGHT),
      "base/dark.json": colors(DARK),
      ...brand("acme", "#00f", 8),
      ...brand("forest", "#070", 10),
    };
    const { raw } = importJson(".", ...pasted(failure(files)), "--strict");
    expect([raw(), raw("dark"), raw("forest"), raw("forest dark compact")]).toEqual([
      { ...LIGHT, accent: "#00f", gap: "8px" },
      { ...DARK, accent: "#00f8", gap: "8px" },
      { ...LIGHT, accent: "#070", gap: "10px" },
      { ...DARK, accent: "#0708", gap: "5px" },
    ]);
  },
);

test.each([
  [["Compact", "Default"], "default"],
  [["Acme Dark", "Acme Light"], "acme-light"],
])("of Figma's modes %j, %s is the default", (names, defaultMode) => {
  const files = { "a.json": figma(names[0]!, DARK), "b.json": figma(names[1]!, LIGHT) };
  expect(imported(files)).toMatchObject({ defaultMode, tokens: LIGHT });
});

test("one listed axis is an axis of the module too", () => {
  const files = { "base.json": colors(LIGHT), "forest.json": colors(FOREST) };
  expect(imported(files, "--axis", "brand=acme,forest", "--mode", "forest=forest.json")).toMatchObject({
    axes: { brand: ["acme", "forest"] },
    tokens: LIGHT,
    modes: { forest: FOREST },
  });
});

test.skipIf(process.platform === "win32").each<[string, Files]>([
  [
    "an export and a brand's two files",
    {
      "all.json": studio(LIGHT, DARK),
      "forest.json": colors(FOREST),
      "forest-dark.json": colors(FOREST_DARK),
    },
  ],
  [
    "an export for each brand",
    { "acme.json": studio(LIGHT, DARK), "forest.json": studio(FOREST, FOREST_DARK) },
  ],
  [
    "a folder for each brand",
    {
      "acme/light.json": colors(LIGHT),
      "acme/dark.json": colors(DARK),
      "forest/light.json": colors(FOREST),
      "forest/dark.json": colors(FOREST_DARK),
    },
  ],
])("the hint for %s gives two axes", (_, files) => {
  const theme = importJson(".", ...pasted(failure(files)), "--strict");
  expect(theme.axes).toEqual({
    scheme: ["light", "dark"],
    brand: [expect.stringMatching(/^(acme|default)$/), "forest"],
  });
  expect(looksOf(theme)).toEqual(FOUR_LOOKS);
});

test.skipIf(process.platform === "win32").each([
  ["that only adjusts the light scheme stays out of dark", { accent: "#070", ink: "#020" }, DARK.ink],
  ["that is a whole theme lies under its dark one", { ...LIGHT, accent: "#070", ink: "#020" }, "#020"],
])("in a hint, a brand's light file %s", (_, light, darkInk) => {
  const message = failure({
    "light.json": colors(LIGHT),
    "dark.json": colors(DARK),
    "forest-light.json": colors(light),
    "forest-dark.json": colors(FOREST_DARK),
  });
  const { raw } = importJson(".", ...pasted(message), "--strict");
  expect([raw("forest").ink, raw("forest dark").ink]).toEqual(["#020", darkInk]);
});

test("files that one --mode merges are named", () => {
  const files = {
    "acme/base.json": colors(LIGHT),
    "acme/overrides.json": colors(DARK),
    "forest.json": colors(FOREST),
  };
  const { tokens, axes, stderr } = imported(
    files,
    ...modeFlags("acme=acme", "forest=forest.json"),
    "--strict",
  );
  expect([tokens, axes]).toEqual([DARK, undefined]);
  expect(stderr).toMatch(
    /note: in the mode "acme", .*base.json and .*overrides.json give "page" different values, and the last wins/,
  );
});

test("without a listed axis, a name with a space is one mode", () => {
  const files = { "a.json": colors(LIGHT), "b.json": colors(DARK), "c.json": colors(FOREST) };
  const { modes, stderr } = imported(
    files,
    ...modeFlags("forest=a.json", "dark=b.json", "forest dark=c.json"),
  );
  expect(Object.keys(modes)).toEqual(["dark", "forest-dark"]);
  expect(stderr).toContain('"forest dark" is taken as one mode, "forest-dark". For a combination,');
});

test.each([
  ["brand=acme,forest,ocean", ["forest=forest.json"], 'no --mode gives "ocean" a file'],
  ["brand=dark,forest", ["forest=forest.json"], 'there is a mode "dark" already'],
  [
    "brand=acme,forest",
    ["forest dim=forest.json"],
    'no mode "dim". Use one of: "light", "dark", "acme", "forest".',
  ],
  ["brand=acme,forest", ["forest acme=forest.json"], "two of its modes are on one axis"],
  ["brand=forest", ["light=light", "dark=dark", "forest=forest.json"], "as in --axis brand=acme,globex."],
])("--axis %s with %j is refused", (axis, modes, message) => {
  const files = { "all.json": studio(LIGHT, DARK), "forest.json": colors(FOREST) };
  expect(failure(files, "--axis", axis, ...modeFlags(...modes))).toContain(message);
});

test("in every choice of modes, a token has the value of the last file in force", () => {
  const AXES = [
    ["light", "dark"],
    ["acme", "forest", "ocean"],
    ["roomy", "compact"],
  ];
  // In the order in which they apply.
  const LAYERS = [
    "dark",
    "forest",
    "ocean",
    "compact",
    "forest dark",
    "ocean compact",
    "forest dark compact",
  ];
  const NAMES = ["page", "ink", "accent"];
  enterFolder({ "light.json": colors(LIGHT) });
  const someNames = fc.subarray(NAMES, { minLength: 1 });
  fc.assert(
    fc.property(fc.tuple(...LAYERS.map(() => someNames)), (sets) => {
      const values = sets.map((names, place) =>
        Object.fromEntries(names.map((name) => [name, `#00${place}`])),
      );
      writeFiles(Object.fromEntries(values.map((each, place) => [`${place}.json`, colors(each)])));
      const { raw } = importJson(
        ...modeFlags("light=light.json", ...LAYERS.map((name, place) => `${name}=${place}.json`)),
        ...["--axis", `brand=${AXES[1]}`, "--axis", `density=${AXES[2]}`, "--strict"],
      );
      const choices = AXES.reduce<string[][]>(
        (all, axis) => all.flatMap((some) => axis.map((mode) => [...some, mode])),
        [[]],
      );
      for (const modes of choices) {
        const inForce = values.filter((_, place) =>
          LAYERS[place]!.split(" ").every((mode) => modes.includes(mode)),
        );
        expect(raw(modes.join(" ")), modes.join(" ")).toEqual(Object.assign({}, LIGHT, ...inForce));
      }
    }),
    { seed: 24, numRuns: 60 },
  );
});
