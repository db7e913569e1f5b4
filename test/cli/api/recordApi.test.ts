import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run } from "../../../src/cli/run";
import { failureOf, jsonAt, succeed } from "../export/exporter";
import { enterFolder, writeFiles } from "../import/importer";

const LIBRARY = `import { componentVariants, createSlots, defineTheme, generateHelpers, slotVariants, withAttrs, withVariants } from "styled-foundry";
export const brand = defineTheme(
  { color: { ink: "#111", muted: "#555", subtle: "{color.muted}" }, radius: { md: 8 }, breakpoints: { md: 720 } },
  { axes: { scheme: ["light", "dark"] }, modes: { dark: { color: { ink: "#eee" } } }, deprecated: { "color.subtle": "color.muted" } },
);
export const { color: paint, value } = generateHelpers(brand.theme);
const button = componentVariants(
  { look: { solid: {}, quiet: {}, ghost: {} }, busy: { true: {} } },
  { defaultVariants: { look: "solid" }, responsive: { md: 720 }, deprecated: { "look.ghost": "look.quiet" } },
);
export const Button = withAttrs(withVariants("button", button), { type: "button" });
export const Card = createSlots(slotVariants(["root", "title"], { size: { 1: {}, 2: {} } }), { root: "div", title: "h2" });
export function Logo() { return <svg />; }
`;
const FILES = { "package.json": { name: "acme-ui" }, "src/index.tsx": LIBRARY };
const WRITE = "api src/index.tsx --out api.json";
const check = () => run(`${WRITE} --check`.split(" "));

// This file is a record as the first release of its format wrote it. Every later release must read it.
const FORMAT_1 = readFileSync(new URL("format1.txt", import.meta.url), "utf8");

test("a record has a line for each token and variant", () => {
  enterFolder(FILES);
  expect(succeed(WRITE).stderr).toContain("Recorded 5 tokens and 3 components");
  expect(readFileSync("api.json", "utf8")).toBe(FORMAT_1);
});

test.each([
  ["a byte-order mark and CRLF", `\uFEFF${FORMAT_1.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${FORMAT_1}`, "utf16le")],
  ["another layout", JSON.stringify(JSON.parse(FORMAT_1), null, 4)],
])("a record that was saved again with %s reads the same, and is left as it is", (_, saved) => {
  enterFolder({ ...FILES, "api.json": saved });
  expect([check().status, succeed(WRITE).stdout]).toEqual([0, ""]);
  expect(readFileSync("api.json").equals(Buffer.from(saved))).toBe(true);
});

test.each<[string | RegExp, string, string, ...string[]]>([
  [
    'muted: "#555", subtle: "{color.muted}"',
    'muted: "#666", subtle: "{color.muted}", link: "blue"',
    "Added: The token `color.link`",
    "Changed: The token `color.muted`: `#555` → `#666`",
  ],
  ['"#eee"', '"#ddd"', "Changed: The token `color.ink` in dark: `#eee` → `#ddd`"],
  [
    /, subtle: "\{color.muted\}"|"color.subtle": "color.muted"/g,
    "",
    "Breaking: The token `color.subtle` is removed, after its deprecation.",
  ],
  [
    "md: 8",
    "lg: 8",
    "Breaking: The token `radius.md` is removed, and was not deprecated first.",
    "Added: The token `radius.lg`",
  ],
  [
    '"color.subtle": "color.muted"',
    '"color.subtle": true',
    "Changed: The token `color.subtle` is deprecated. Nothing replaces it.",
  ],
  ['["light", "dark"]', '["light", "dark", "dim"]', "Added: The mode `dim`"],
  [
    "scheme:",
    "look:",
    "Breaking: The mode `light` is now on the axis `look`.",
    "Breaking: The mode `dark` is now on the axis `look`.",
  ],
  ["{ axes", '{ prefix: "ui", axes', "Breaking: The prefix: `sf` → `ui`"],
  [
    /, ghost: \{\}|"look.ghost": "look.quiet"/g,
    "",
    'Breaking: `<Button look="ghost">` is removed, after its deprecation.',
  ],
  [
    '"look.ghost": "look.quiet"',
    '"look.ghost": "look.solid"',
    'Changed: `<Button look="ghost">` is deprecated. Use `look="solid"`.',
  ],
  ['look: "solid"', 'look: "quiet"', 'Changed: The default `look` of `Button`: `"solid"` → `"quiet"`'],
  ['look: "solid"', "", "Breaking: The variant `look` of `Button` is now required."],
  ["busy: {", "size: { s: {} }, busy: {", "Breaking: The variant `size` of `Button` is new, and required."],
  ["busy: {", "wide: { true: {} }, busy: {", "Added: The variant `wide` of `Button`"],
  [
    "responsive: { md: 720 }, ",
    "",
    ...(["look", "busy"].map(
      (name) => `Breaking: The breakpoint \`md\` for \`${name}\` of \`Button\` is removed.`,
    ) as [string, string]),
  ],
  [/, "title"|, title: "h2"/g, "", "Breaking: The export `Card.title` is removed."],
  [
    "export const Card",
    "export const Panel",
    "Breaking: The export `Card` is removed.",
    "Added: The export `Panel`",
  ],
  ["export function Logo", "function Logo", "Breaking: The export `Logo` is removed."],
  ["color: paint", "radius: paint", "Breaking: The helper `paint` reads other tokens."],
])("--check fails on %s → %s, and says how", (before, after, ...expected) => {
  enterFolder({ ...FILES, "api.json": FORMAT_1, "src/index.tsx": LIBRARY.replace(before, after) });
  const { status, stdout, stderr } = check();
  const lines = stdout
    .split("### ")
    .slice(1)
    .flatMap((section) => section.match(/(?<=^- ).*/gm)!.map((line) => `${section.split(" ")[0]}: ${line}`));
  expect([status, lines, readFileSync("api.json", "utf8")], stderr).toEqual([1, expected, FORMAT_1]);
  // Writing tells of the same differences, and then none is left.
  expect([succeed(WRITE).stdout, check().status]).toEqual([stdout, 0]);
});

test("another order of values and exports is no difference", () => {
  enterFolder({
    ...FILES,
    "api.json": FORMAT_1,
    "src/index.tsx": LIBRARY.replace("solid: {}, quiet: {}", "quiet: {}, solid: {}"),
  });
  expect(check().status).toBe(0);
});

test("helpers over a plain theme bring its tokens and their deprecations", () => {
  const code = `import { generateHelpers } from "styled-foundry";
    export const { color } = generateHelpers({ color: { ink: "#111", old: "#222" } }, { deprecated: { "color.old": "color.ink" } });`;
  enterFolder({ "a.ts": code });
  succeed("api a.ts --out dist/api.json");
  expect(jsonAt("dist/api.json")).toMatchObject({
    folder: "..",
    themes: {
      "(the theme of color)": {
        tokens: { "color.old": { value: "#222", constant: true, deprecated: "color.ink" } },
      },
    },
  });
});

test.each([
  [FORMAT_1.replace('"format": 1', '"format": 2'), "format 2. Update styled-foundry"],
  [
    FORMAT_1.replace('  "helpers"', '<<<<<<< HEAD\n  "helpers"'),
    "it has a merge conflict. Run styled-foundry api",
  ],
  [FORMAT_1.replace('"values"', '"valeus"'), "a damaged one"],
  ["[]", "is no API record"],
])("a record that can't be read says why: %#", (saved, message) => {
  expect(failureOf({ ...FILES, "api.json": saved }, `${WRITE} --check`)).toContain(message);
});

test("a damaged record is written again, but a newer one and any other file are left alone", () => {
  enterFolder({ ...FILES, "api.json": FORMAT_1.slice(0, 300) });
  succeed(WRITE);
  expect(check().status).toBe(0);
  for (const saved of [FORMAT_1.replace('"format": 1', '"format": 2'), '{ "mine": true }']) {
    writeFileSync("api.json", saved);
    expect([run(WRITE.split(" ")).status, readFileSync("api.json", "utf8")]).toEqual([1, saved]);
  }
});

test("a module that throws, or has nothing to record, leaves the record as it was", () => {
  enterFolder({ ...FILES, "api.json": FORMAT_1 });
  for (const [code, message] of [
    [`${LIBRARY} document.title = "";`, "Code that needs a browser can move"],
    ["export const a = 1;", "Name the module that your library's users import"],
  ]) {
    writeFiles({ "src/index.tsx": code! });
    expect([run(WRITE.split(" ")).stderr, readFileSync("api.json", "utf8")]).toEqual([
      expect.stringContaining(message!),
      FORMAT_1,
    ]);
  }
});

test.each([
  ["export const acme = brand;", "export const acme = brand;", LIBRARY],
  [
    "a helper",
    "export const { border } = helpers;",
    'import { generateHelpers } from "styled-foundry"; const helpers = generateHelpers({ color: { a: "red" }, border: { a: 1 } }); export const { color } = helpers;',
  ],
])("adding %s, which sorts first, breaks nothing", (_, more, library) => {
  enterFolder({ "src/index.tsx": library });
  succeed(WRITE);
  writeFiles({ "src/index.tsx": library + more });
  expect(check().stdout).toMatch(/^### Added \(1\)\n\n- The export `\w+`\n$/);
});

test.each([
  [
    "export const ui = { Button, Logo };",
    "export const ui = { Button };",
    "The export `ui.Logo` is removed.",
  ],
  [
    'export const two = defineTheme({}, { axes: { a: ["x", "y"], b: ["p", "q"] } });',
    'export const two = defineTheme({}, { axes: { b: ["p", "q"], a: ["x", "y"] } });',
    "The order of the axes of `two`: `a, b` → `b, a`",
  ],
])("--check sees %s become %s", (before, after, line) => {
  enterFolder({ "src/index.tsx": LIBRARY + before });
  succeed(WRITE);
  writeFiles({ "src/index.tsx": LIBRARY + after });
  expect(check().stdout).toContain(line);
});

test("it warns of a rename that leaves a mode's value on the old token", () => {
  enterFolder({ "src/index.tsx": LIBRARY.replace('ink: "#eee"', 'subtle: "#eee"') });
  expect(succeed(WRITE).stderr).toContain('its replacement doesn\'t get ("color.subtle")');
});
