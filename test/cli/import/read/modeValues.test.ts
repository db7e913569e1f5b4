import { expect, test } from "vitest";
import { imported, token } from "../importer";

const color = (value: unknown, more?: object) => token("color", value, more);

test.each([
  ["$extensions.mode", color("#000", { $extensions: { mode: { light: "#000", dark: "#fff" } } })],
  ["$extensions.modes", color("#000", { $extensions: { modes: { Dark: { $value: "#fff" } } } })],
  ["darkValue", { value: "#000", darkValue: "#fff" }],
  ["a $value keyed by mode", color({ dark: "#fff", light: "#000" })],
  ["a $value with a default", color({ default: "#000", dark: "#fff" })],
  ["JSON in a string", { type: "color", value: '{"light":"#000","dark":"#fff"}' }],
  ["sets", { sets: { dark: { value: "#fff" }, light: { value: "#000" } } }],
])("%s gives a dark mode", (_, ink) => {
  expect(imported({ "a.json": { ink } }, "--strict")).toMatchObject({
    tokens: { ink: "#000" },
    defaultMode: "light",
    modes: { dark: { ink: "#fff" } },
  });
});

test("the source's own default holds", () => {
  const ink = color("#fff", { $extensions: { mode: { light: "#000", dark: "#fff" } } });
  expect(imported({ "a.json": { ink } })).toMatchObject({
    defaultMode: "dark",
    modes: { light: { ink: "#000" } },
  });
});

test("modes that no token has together are axes, and maths over both is a combination", () => {
  const { axes, modes, raw } = imported({
    "a.json": {
      line: token("dimension", { light: "1px", dark: "2px" }),
      gap: token("dimension", { desktop: "8px", mobile: "12px" }),
      inset: token("dimension", "{gap} * 2 - {line}"),
    },
  });
  expect(axes).toEqual({ scheme: ["light", "dark"], mode: ["desktop", "mobile"] });
  expect(modes["dark mobile"]).toEqual({ inset: "22px" });
  expect(["", "dark", "mobile", "dark mobile"].map((mode) => raw(mode || undefined).inset)).toEqual([
    "15px",
    "14px",
    "23px",
    "22px",
  ]);
});

test("a token's modes switch with the files' modes of the same name", () => {
  const { axes, raw } = imported({
    "base.json": { line: color("#111", { darkValue: "#eee" }) },
    "dark.json": { ink: color("#fff") },
    "light.json": { ink: color("#000") },
  });
  expect([axes, raw("dark")]).toEqual([undefined, { line: "#eee", ink: "#fff" }]);
});

test("a composite value is not taken for modes", () => {
  const border = token("border", { color: "#000", width: "1px", style: "solid" });
  expect(imported({ "a.json": { border } })).toMatchObject({
    tokens: { border: "1px solid #000" },
    modes: {},
  });
});
