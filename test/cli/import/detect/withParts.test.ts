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
  expect(stderr).toContain(
    "npx styled-foundry import . --strict --format json --mode light=theme.json#schemes.light --mode",
  );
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
  const json = {
    brand: { a: { 1: "#111" }, b: { 1: "#222" } },
    primary: { light: "#aaf", main: "#00f", dark: "#008" },
  };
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

const STARS = (file: string) => ["--mode", `light=${file}#*.light`, "--mode", `dark=${file}#*.dark`];

test("an alias into a mode has that token's finished value, from any file", () => {
  const half = { $extensions: { "studio.tokens": { modify: { type: "alpha", value: 0.5 } } } };
  const files = {
    "color.json": {
      color: {
        $type: "color",
        light: { bg: token(undefined, "#fff", half) },
        dark: {
          $extends: "{color.light}",
          bg: token(undefined, { colorSpace: "srgb", components: [0, 0, 0] }),
        },
      },
    },
    "use.json": {
      ring: token("shadow", "0 0 0 1px {color.dark.bg}"),
      scrim: token("color", "{color.light.bg}"),
      veil: token("color", "rgba({color.dark.bg}, 0.5)"),
    },
  };
  const { tokens, stderr } = imported(files, ...STARS("color.json"), "--strict");
  expect(tokens).toEqual({
    color: { bg: "rgba(255, 255, 255, 0.5)" },
    ring: "0 0 0 1px #000000",
    scrim: "rgba(255, 255, 255, 0.5)",
    veil: "rgb(from #000000 r g b / 0.5)",
  });
  expect(stderr).toContain("4 tokens");
});

test("a number keeps the unit that its dropped keys gave it", () => {
  const files = { "a.json": { spacing: { roomy: { md: 16 }, tight: { md: 8 } } } };
  const { raw } = imported(
    files,
    "--mode",
    "roomy=a.json#spacing.roomy",
    "--mode",
    "tight=a.json#spacing.tight",
  );
  expect([raw().md, raw("tight").md]).toEqual(["16px", "8px"]);
});

test("a star finds only what has another mode beside it", () => {
  const pair = (light: string, dark: string) => ({ light: { a: light }, dark: { a: dark } });
  const json = {
    color: pair("#fff", "#000"),
    shadow: pair("0 1px red", "0 2px red"),
    fontWeight: { light: 300 },
  };
  const { stderr } = imported({ "a.json": json });
  expect(importJson(...pasted(stderr)).raw("dark")).toEqual({
    color: { a: "#000" },
    shadow: { a: "0 2px red" },
    fontWeight: { light: 300 },
  });
});
