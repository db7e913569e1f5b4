import { expect, test } from "vitest";
import { failure, imported, token } from "../importer";

test("a folder's JSON and YAML are both read", () => {
  const { tokens } = imported(
    { "a.json": { ink: token("color", "#000") }, "b.yml": "text:\n  $type: color\n  $value: '{ink}'\n" },
    "--strict",
  );
  expect(tokens).toEqual({ ink: "#000", text: "{ink}" });
});

test("names and values stay as they were written", () => {
  const text = "color:\n  050: '#fafafa'\n  no: '#111'\n  1.10: '#222'\n  text: {color.050}\nweight: 400\n";
  expect(imported({ "a.yaml": text }).tokens).toEqual({
    color: { "050": "#fafafa", no: "#111", "1.10": "#222", text: "{color.050}" },
    weight: 400,
  });
});

test("an alias needs no quotes, even with no dot in it", () => {
  expect(imported({ "a.yaml": "ink: '#000'\ntext: {ink}\n" }).tokens.text).toBe("{ink}");
});

test("anchors and merges are written out", () => {
  const text = "small: &small\n  gap: 4px\n  line: 1px\nlarge:\n  <<: *small\n  gap: 8px\n";
  expect(imported({ "a.yaml": text }).tokens.large).toEqual({ gap: "8px", line: "1px" });
});

test("a colour with no quotes, which YAML takes for a comment, is reported", () => {
  expect(imported({ "a.yaml": "color:\n  ink: #000\n  paper: '#fff'\n" }).stderr).toContain(
    'a colour that starts with # needs quotes ("color.ink")',
  );
});

const doubling = (first: string, next: (alias: string) => string) =>
  Array.from(
    { length: 40 },
    (_, level) => `a${level}: &a${level} ${level ? next(`*a${level - 1}`) : first}`,
  ).join("\n");

test.each([
  ["a: b: c", /a.yaml:1:\d+: broken YAML/],
  ["a: {gap} * 2", /Put a value that starts with an alias in quotes/],
  ["a: 1\n---\nb: 2", /a.yaml: it holds several YAML documents/],
  ["a: !!js/function x", /a.yaml:1:\d+: broken YAML/],
  ["a: &a { b: *a }", /a.yaml.*holds itself/],
  [
    doubling("4px", (alias) => `{ l: ${alias}, r: ${alias} }`),
    /a.yaml: its aliases expand to more than the limit/,
  ],
  [
    doubling("x".repeat(1000), (alias) => `[${alias}, ${alias}]`),
    /a.yaml: its aliases expand to more than the limit/,
  ],
  [`a: ${"[".repeat(100_000)}`, /a.yaml/],
])("bad file %# is named", (text, message) => {
  expect(failure({ "a.yaml": text })).toMatch(message);
});
