import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generateHelpers } from "styled-foundry";
import { expect, test } from "vitest";
import { ROOT } from "../../../../scripts/manualExamples";
import { run } from "../../../../src/cli/run";
import { enterFolder, imported, importJson, installTailwind } from "../importer";

const grouped = (text: string) => imported({ "a.css": text }, "--group", "--strict");

test("a name goes into the group that its start or its value gives", () => {
  const { tokens } = grouped(`:root {
    --color-blue-500: #00f; --primary: var(--color-blue-500); --primary-hover: navy; --text-muted: gray; --text-loud: red;
    --text-sm: 14px; --text-sm--line-height: 1.4; --font-sans: Inter; --font-weight-bold: 700;
    --space-1: 4px; --radius: 8px; --radius-sm: calc(var(--radius) / 2); --radius-factor: 2;
    --shadow-sm: 0 1px var(--primary); --breakpoint-md: 48rem; --z-modal: 10;
    --blur: 8px; --blur-sm: 4px; --blur-lg: 16px; --header-height: 4rem }`);
  expect(tokens).toEqual({
    color: {
      blue: { 500: "#00f" },
      primary: "{color.blue.500}",
      "primary-hover": "navy",
      text: { muted: "gray", loud: "red" },
    },
    fontSize: { sm: "14px" },
    lineHeight: { sm: 1.4 },
    font: { sans: "Inter" },
    fontWeight: { bold: 700 },
    spacing: { 1: "4px" },
    radius: { DEFAULT: "8px", sm: "calc({radius.DEFAULT} / 2)" },
    "radius-factor": 2,
    shadow: { sm: "0 1px {color.primary}" },
    breakpoints: { md: "48rem" },
    zIndex: { modal: 10 },
    blur: { DEFAULT: "8px", sm: "4px", lg: "16px" },
    "header-height": "4rem",
  });
  expect(String(generateHelpers(tokens).mediaQuery.min("md")({}))).toBe("@media (min-width: 48rem)");
});

test("a shared prefix is dropped, unless it says what the tokens are", () => {
  expect(grouped(":root { --bs-primary: red; --bs-border-radius: 4px }").tokens).toEqual({
    color: { primary: "red" },
    radius: { DEFAULT: "4px" },
  });
  expect(grouped(":root { --space-s: 4px; --space-m: 8px }").tokens).toEqual({
    spacing: { s: "4px", m: "8px" },
  });
  expect(grouped(":root { --blue-1: #00f; --blue-2: navy }").tokens).toEqual({
    color: { blue: { 1: "#00f", 2: "navy" } },
  });
});

const CHANNELS = `:root { --primary: 222.2 47.4% 11.2%; --ring: var(--primary); --ink-rgb: 1, 2, 3;
  --glow: 0 0 4px hsl(var(--primary) / 0.5); --veil: rgba(var(--ink-rgb), 0.2); --solid: hsl(var(--ring)) }
  .dark { --primary: 210 40% 98% }`;

test("bare channels become colours, and so does what wrapped them", () => {
  const { tokens, raw } = grouped(CHANNELS);
  expect(tokens).toEqual({
    color: {
      primary: "hsl(222.2 47.4% 11.2%)",
      ring: "{color.primary}",
      "ink-rgb": "rgb(1, 2, 3)",
      veil: "rgb(from {color.ink-rgb} r g b / 0.2)",
      solid: "{color.ring}",
    },
    glow: "0 0 4px hsl(from {color.primary} h s l / 0.5)",
  });
  expect(raw("dark").color.solid).toBe("hsl(210 40% 98%)");
});

test("channels that are put together in another way stay as they are", () => {
  const { tokens } = grouped(":root { --a: 1 2 3; --b: var(--a); --c: var(--b) 4; --d: rgb(var(--a)) }");
  expect(tokens).toEqual({ a: "1 2 3", b: "{a}", c: "{b} 4", color: { d: "rgb({a})" } });
});

test("a flat import keeps its names, and suggests the flag", () => {
  const { tokens, stderr } = imported({ "a.css": CHANNELS }, "--strict");
  expect(tokens.primary).toBe("222.2 47.4% 11.2%");
  expect(stderr).toContain('For helpers such as color("primary"), add --group');
  expect(stderr).toContain('add --group ("primary", "ring", "ink-rgb")');
});

test("a Tailwind file has each colour once, and a scale of spacing", () => {
  enterFolder({
    "a.css": `@import "tailwindcss";
      @theme inline { --color-primary: var(--primary); --color-muted: hsl(var(--muted)); --color-link: var(--primary); --spacing-4: 17px }
      :root { --primary: #111; --muted: 0 0% 50% } .dark { --primary: #eee }`,
  });
  installTailwind();
  const { tokens, modes, raw } = importJson("a.css", "--group", "--strict");
  expect(tokens.color).toMatchObject({ primary: "#111", muted: "hsl(0 0% 50%)", link: "{color.primary}" });
  expect(modes).toEqual({ dark: { color: { primary: "#eee" } } });
  expect(raw().spacing).toMatchObject({ 0.5: "calc(0.25rem * 0.5)", 4: "17px" });
});

test("two tokens never share a place, and none gets a helper's name", () => {
  const text =
    ":root { --color-a: red; --a: blue; --value: 1px; --spacing: 2; --color-b-1: red; --b-1: blue; --screen-s: 1px } .dark { --screen-s: 2px }";
  const { tokens } = grouped(text);
  expect(tokens).toEqual({
    color: { a: "red", b: { 1: "red" } },
    a: "blue",
    b: { 1: "blue" },
    other: { value: "1px", spacing: 2 },
    "screen-s": "1px",
  });
  expect(imported({ "a.css": text }).stderr).toMatch(
    /warning: .*generateHelpers refuses.*--group \("value"\)/,
  );
});

test("descriptions move with their tokens, and a dark theme is known as one", () => {
  enterFolder({
    "a.css": ":root { --ink: #000; /* Body text */ } [data-theme=night] { color-scheme: dark; --ink: #fff }",
  });
  expect(run(["import", "a.css", "--group"]).stdout).toContain(
    'color: {\n    /** Body text */\n    ink: "#000",',
  );
  expect(importJson("a.css", "--group").colorScheme).toEqual({ night: "dark" });
});

test("the manual's stylesheet gives the manual's module", () => {
  const page = readFileSync(join(ROOT, "docs/stylesheets.md"), "utf8");
  enterFolder({ "globals.css": /^```css\n(.*?)^```/ms.exec(page)![1]! });
  const { stdout, stderr } = run(
    /(?<=styled-foundry )import globals.css.*(?= --out)/.exec(page)![0].split(" "),
  );
  expect(page).toContain(`// grouped.ts\n${stdout}\`\`\``);
  expect(page).toContain(stderr.trim().replace(/^/gm, "# "));
});

test("channels that could be anything go by the other modes and tokens", () => {
  const { tokens } = grouped(
    ":root { --page: 1 0 0; --card: 1 0 0; --flex: 1 0 0; --a: 1 1 0 } .dark { --page: 0.145 0 0 }",
  );
  expect(tokens).toEqual({
    color: { page: "oklch(1 0 0)", card: "oklch(1 0 0)" },
    flex: "1 0 0",
    a: "1 1 0",
  });
});

test("a number in a file of data keeps its unit", () => {
  expect(imported({ "a.json": { radius: 8, spacing: 4 } }, "--group").css).toMatch(
    /radius-DEFAULT: 8px;\s+--sf-spacing-DEFAULT: 4px/,
  );
});

test("Tailwind's steps follow a spacing that the root sets", () => {
  const { raw } = grouped("@theme inline { --spacing: var(--spacing) } :root { --spacing: 3px }");
  expect(raw().spacing[2]).toBe("calc(3px * 2)");
});
