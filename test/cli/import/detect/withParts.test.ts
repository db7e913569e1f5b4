import { expect, test } from "vitest";
import { failure, imported, importJson, pasted, token } from "../importer";

const MATERIAL = {
  description: "A theme",
  schemes: {
    light: { primary: "#058" },
    "light-high-contrast": { primary: "#023" },
    dark: { primary: "#7df" },
  },
  palettes: { primary: { 10: "#012" } },
};

test("groups that look like modes keep their paths, and a note gives the whole command", () => {
  const { tokens, stderr } = imported({ "theme.json": MATERIAL }, "--strict");
  expect(tokens).toEqual(MATERIAL);
  expect(stderr).toContain("styled-foundry import . --mode light=theme.json#schemes.light --mode");
  const { raw, modes } = importJson(".", ...pasted(stderr), "--strict");
  expect(Object.keys(modes)).toEqual(["light-high-contrast", "dark"]);
  expect(raw("dark")).toEqual({ description: "A theme", primary: "#7df", palettes: MATERIAL.palettes });
});

test.each([
  [{ light: { bg: "#fff" }, dark: { bg: "#000" } }, { bg: "#000" }],
  [{ color: { light: { bg: "#fff" }, dark: { bg: "#000" } } }, { color: { bg: "#000" } }],
  [
    { bg: { light: "#fff", dark: "#000" }, a: { ink: { light: "#111", dark: "#eee" } } },
    { bg: "#000", a: { ink: "#eee" } },
  ],
  [{ themes: { "day 1.0": { bg: "#fff" }, dark: { bg: "#000" } } }, { bg: "#000" }],
])("the command for %j works", (json, inDark) => {
  const { stderr } = imported({ "a.json": json });
  expect(importJson(...pasted(stderr), "--strict").raw("dark")).toEqual(inDark);
});

test("shades are no modes", () => {
  const json = { primary: { light: "#aaf", main: "#00f", dark: "#008" } };
  expect(imported({ "a.json": json }).stderr).not.toContain("--mode");
});

test("an alias into a mode's own group follows it, and one into another keeps that one's value", () => {
  const json = {
    $type: "color",
    modes: {
      day: {
        ink: token(undefined, "#111"),
        text: token(undefined, "{modes.day.ink}"),
        inverse: token(undefined, "{modes.night.ink}"),
      },
      night: {
        ink: token(undefined, "#eee"),
        text: token(undefined, "{modes.night.ink}"),
        inverse: token(undefined, "{modes.day.text}"),
      },
    },
    logo: token(undefined, "{modes.day.ink}"),
  };
  const { tokens, raw } = imported(
    { "a.json": json },
    "--mode",
    "day=a.json#modes.day",
    "--mode",
    "night=a.json#modes.night",
    "--strict",
  );
  expect(tokens).toEqual({ logo: "#111", ink: "#111", text: "{ink}", inverse: "#eee" });
  expect(raw("night")).toEqual({ logo: "#111", ink: "#eee", text: "#eee", inverse: "#111" });
});

test("a path that leads to no group is refused, with those that do", () => {
  expect(failure({ "a.json": MATERIAL }, "--mode", "dark=a.json#schemes.drak")).toMatch(
    /no set or group "schemes.drak".*"schemes.dark"/,
  );
  expect(failure({ "a.json": MATERIAL }, "--mode", "dark=a.json#schemes.dark.primary")).toContain(
    "is one token",
  );
});
