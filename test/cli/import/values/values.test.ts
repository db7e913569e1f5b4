import { expect, test } from "vitest";
import { imported, px, srgb, token } from "../importer";
import { TARGETS, VALUE_CASES } from "./valueCases";

test.each(VALUE_CASES)("%j becomes %j", (subject, expected) => {
  expect(imported({ "a.json": { ...TARGETS, subject } }).tokens.subject).toBe(expected);
});

test("a typography token is a style object, and an alias of one follows each property", () => {
  const body = {
    fontFamily: "Inter",
    fontSize: "{gap}",
    fontWeight: "Bold Italic",
    lineHeight: 1.5,
    letterSpacing: px(1),
    textCase: "UPPER",
    paragraphSpacing: 8,
  };
  const { tokens, stderr } = imported({
    "a.json": {
      ...TARGETS,
      body: token("typography", body),
      note: token(undefined, "{body}"),
      size: token("dimension", "{body.fontSize}"),
    },
  });
  expect(tokens.body).toEqual({
    fontFamily: "Inter",
    fontSize: "{gap}",
    fontWeight: 700,
    fontStyle: "italic",
    lineHeight: 1.5,
    letterSpacing: "1px",
    textTransform: "uppercase",
  });
  expect(tokens).toMatchObject({
    note: { fontSize: "{body.fontSize}", fontStyle: "{body.fontStyle}" },
    size: "{body.fontSize}",
  });
  expect(stderr).toContain('"paragraphSpacing" is no CSS property');
});

test.each([
  [token("color", "blurple"), 'expected a colour, not "blurple"'],
  [token("color", srgb([1, 0])), "three components"],
  [token("color", srgb([1, 0, 0], { alpha: 2 })), "an alpha from 0 to 1"],
  [token("dimension", { value: 1, unit: "furlong" }), "a length in a CSS unit"],
  [token("dimension", { value: null, unit: "px" }), "a value and a unit"],
  [token("dimension", "wide"), "or maths"],
  [token("dimension", null), "expected a number"],
  [token("spacing", "1 / 0"), "or maths"],
  [token("spacing", "process.exit(1)"), "or maths"],
  [token("spacing", "{ink} * 2"), "or maths"],
  [token("shadow", { offsetX: 1 }), "expected a colour"],
  [token("cubicBezier", [2, 0, 0, 0]), "each x from 0 to 1"],
  [token("fontWeight", 5000), "a font weight"],
])("%j is left out, with its file and path", (subject, message) => {
  const { tokens, stderr } = imported({ "a.json": { ...TARGETS, group: { subject } } });
  expect(Object.keys(tokens)).toEqual(Object.keys(TARGETS));
  expect(stderr).toContain('a.json, "group.subject": ');
  expect(stderr).toContain(message);
});

test.each([
  ["Spacing", "md", 8, "8px"],
  ["Radius", "sm", 8, "8px"],
  ["RADIUS", "SM", 8, "8px"],
  ["Border Width", "Thin", 1, "1px"],
  ["Line Height", "Tight", 1.25, 1.25],
  ["Line Height", "Body", 24, "24px"],
  ["Spacing", "Ratio", 1.5, 1.5],
  ["Opacity", "Muted", 0.5, 0.5],
  ["Grid", "Columns", 12, 12],
])("Figma's %s/%s of %d, in all scopes, is %j", (group, name, value, expected) => {
  const variable = token("number", value, { $extensions: { "com.figma.scopes": ["ALL_SCOPES"] } });
  expect(imported({ "a.json": { [group]: { [name]: variable } } }).tokens[group][name]).toBe(expected);
});

test("an alias may hold an alias, and follows it through the modes", () => {
  const { raw } = imported({
    "a.json": {
      hue: token("string", "red", { darkValue: "blue" }),
      color: { "red-10": token("color", "#f00"), "blue-10": token("color", "#00f") },
      accent: token("color", "{color.{hue}-10}"),
    },
  });
  expect([raw().accent, raw("dark").accent]).toEqual(["#f00", "#00f"]);
});

test("a var() that names a token is an alias, and no other reaches the output", () => {
  const { tokens, stderr, css } = imported({
    "a.json": {
      radius: { 6: token("dimension", "6px") },
      card: token("dimension", "var(--radius-6)"),
      lost: token("dimension", "var(--nowhere)"),
    },
  });
  expect(tokens).toEqual({ radius: { 6: "6px" }, card: "{radius.6}" });
  expect(stderr).toContain('a.json, "lost": no token declares the variable --nowhere.');
  expect(css).not.toContain("nowhere");
});

test("outside Figma, the spacing of lines and letters stays a number", () => {
  const json = { "line-spacing": token("number", 1.5), letterSpacingWide: token("number", 0.02) };
  expect(imported({ "a.json": json }).tokens).toEqual({ "line-spacing": 1.5, letterSpacingWide: 0.02 });
});

test("the standard's number is a length only in a group of lengths", () => {
  const json = { Radius: { sm: token("number", 4) }, "radius-full": token("number", 0.5) };
  expect(imported({ "a.json": json }).tokens).toEqual({ Radius: { sm: "4px" }, "radius-full": 0.5 });
});

test("a field that isn't read is named", () => {
  const glow = token("shadow", { blur: 1, color: "red", blendMode: "MULTIPLY" });
  expect(imported({ "a.json": { glow } }).stderr).toContain(
    `the field "blendMode" of a shadow isn't read ("glow")`,
  );
});

test("a formula of a system's own is neither modes nor a length", () => {
  const { modes, stderr } = imported({
    "a.json": { step: token("scale", { base: "8px", power: 2 }), gap: token("dimension", "{step}") },
  });
  expect(modes).toEqual({});
  expect(stderr).toMatch(/the type "scale" is unknown.*"gap": the alias "step" is a group of properties/s);
});
