import { expect, test } from "vitest";
import { failure, imported, srgb, token } from "../importer";

test("a file may mix bare values with marked tokens", () => {
  const mixed = { color: { a: "#f00" }, t: { type: "color", value: "{color.a}" } };
  expect(imported({ "a.json": mixed }, "--strict").tokens).toEqual({ color: { a: "#f00" }, t: "{color.a}" });

  const early = {
    version: "1.0",
    fontSizes: { 1: 12 },
    lineHeights: { tight: 1, loose: 2 },
    fontWeights: { regular: "Regular", _meta: { author: "A" } },
    letterSpacing: { tight: "-2%" },
    body: {
      type: "typography",
      value: {
        fontSize: "$fontSizes.1",
        lineHeight: "$fontSizes.1 * $lineHeights.loose",
        fontWeight: "$fontWeights.regular",
      },
    },
  };
  const { raw, stderr } = imported({ "a.json": early });
  expect(raw()).toMatchObject({
    lineHeights: { tight: 1 },
    letterSpacing: { tight: "-0.02em" },
    body: { fontSize: "12px", lineHeight: "24px", fontWeight: 400 },
  });
  expect(stderr).toContain('is left out ("version", "fontWeights._meta.author")');
});

test("Penpot's spellings are CSS", () => {
  const json = { gone: token("textDecoration", "strike-through"), tilt: token("rotation", "45") };
  expect(imported({ "a.json": json }, "--strict").tokens).toEqual({ gone: "line-through", tilt: "45deg" });
});

test("sRGB components beyond 1 warn", () => {
  const { tokens, stderr } = imported({
    "a.json": { a: token("color", srgb([255, 0, 128])), b: token("color", srgb([1.5, -1, 0])) },
  });
  expect(tokens.a).toBe("#ff0080");
  expect(stderr).toMatch(/warning: .*from 0 to 255 \("a"\)\nwarning: .*outside 0 to 1 \("b"\)/);
});

test.each([
  ["Font, Inc", '"Font, Inc"'],
  [["Font, Inc", "serif"], '"Font, Inc", serif'],
  ["Inter, sans-serif", "Inter, sans-serif"],
  ["Inter, Arial", "Inter, Arial"],
  ["'Inter', Lato", '"Inter", Lato'],
])("the font %j is %s", (value, css) => {
  expect(imported({ "a.json": { font: token("fontFamily", value) } }, "--strict").tokens.font).toBe(css);
});

const resolver = (
  version: string,
) => `{ "version": "${version}", "resolutionOrder": [{ "name": "zoom", "contexts": {
  "200": [{ "a": { "$type": "number", "$value": 2 } }], "100": [{ "a": { "$type": "number", "$value": 1 } }] } }] }`;

test("a resolver's first context is the first that is written, even if it is a number", () => {
  expect(imported({ "a.json": resolver("2025.10") })).toMatchObject({ defaultMode: "200", tokens: { a: 2 } });
});

test("a resolver of a later version is refused", () => {
  expect(failure({ "a.json": resolver("2031.1") })).toContain('its version is "2031.1"');
});
