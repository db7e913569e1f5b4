import { expect, test } from "vitest";
import { enterFolder, failure, imported, importJson, installTailwind } from "../importer";

const fromCss = (text: string, ...flags: string[]) => imported({ "a.css": text }, ...flags);

test("a line that only names another rule's variable leaves its value alone", () => {
  const text = ":root { --font-sans: Inter } @theme inline { --font-sans: var(--font-sans) }";
  expect(fromCss(text, "--strict").tokens).toEqual({ "font-sans": "Inter" });
});

test("its functions keep their aliases", () => {
  const text = "@theme { --spacing: 4px; --a: red; --b: --alpha(var(--a) / 50%); --c: --spacing(4) }";
  expect(fromCss(text, "--strict").tokens).toMatchObject({
    b: "color-mix(in oklab, {a} 50%, transparent)",
    c: "calc({spacing} * 4)",
  });
});

test.each(["@theme { --a: 1px; --b: --spacing(4) }", ":root { --a: 1px; --b: theme(colors.gray.900) }"])(
  "in %s, a call that can't be worked out is left out",
  (text) => {
    const { tokens, stderr } = fromCss(text);
    expect(tokens).toEqual({ a: "1px" });
    expect(stderr).toContain("only Tailwind can work out");
  },
);

test("a variable that the page sets stays one", () => {
  const { tokens, stderr } = fromCss(
    "@theme inline { --font-sans: var(--font-geist), serif; --font-mono: var(--font-mono) }",
  );
  expect(tokens).toEqual({ "font-sans": "var(--font-geist), serif", "font-mono": "var(--font-mono)" });
  expect(stderr).toContain("--font-geist stays a var()");
});

test("Tailwind's own theme comes from the project, and its absence is named", () => {
  const files = { "src/a.css": '@import "tailwindcss"; @theme { --color-brand: var(--color-blue-500) }' };
  expect(imported(files).stderr).toContain("names no file and no installed package");
  installTailwind();
  expect(importJson("src/a.css", "--strict").raw()["color-brand"]).toMatch(/^oklch\(/);
});

test("a variant is a mode, by its definition or by Tailwind's", () => {
  const { raw, media, stderr } = fromCss(`@theme { --breakpoint-md: 48rem }
    @custom-variant theme-sea (&:where([data-theme=sea] *));
    :root { --a: 1; @variant dark { --a: 2 } @variant md { --a: 3 } @variant theme-sea { --a: 4 }
      @variant dark:md { --a: 5 } @variant hover { --a: 6 } }`);
  const [wide] = Object.keys(media);
  expect(Object.values(media)).toEqual(["(width >= 48rem)"]);
  expect(["dark", wide, "sea", `dark ${wide}`].map((modes) => raw(modes).a)).toEqual([2, 3, 4, 5]);
  expect(stderr).toContain('neither the root nor a mode ("@variant hover")');
});

test("an @theme inside a query is no mode, as in Tailwind", () => {
  const { tokens, stderr } = fromCss(
    "@theme { --a: 1 } @media (prefers-color-scheme: dark) { @theme { --a: 2 } }",
  );
  expect(tokens).toEqual({ a: 2 });
  expect(stderr).toContain("Tailwind ignores the rule around an @theme");
});

test("daisyUI's themes are modes, with no need for the package where they are the team's own", () => {
  const { raw, defaultMode } = fromCss(
    `@plugin "daisyui/theme" { name: "light"; default: true; --color-primary: "red"; --depth: 1 }
     @plugin "daisyui/theme" { name: "dark"; prefersdark: true; --color-primary: pink; --depth: 0 }`,
    "--strict",
  );
  expect([defaultMode, raw(), raw("dark")]).toEqual([
    "light",
    { "color-primary": "red", depth: 1 },
    { "color-primary": "pink", depth: 0 },
  ]);
});

test("a script that may add tokens is named", () => {
  const { stderr } = fromCss(
    '@config "./t.js"; @plugin "forms"; @plugin "daisyui" { themes: nord } @theme { --a: 1 }',
  );
  expect(stderr).toMatch(/note: .*an @plugin isn't run.*"forms"/);
  expect(stderr).toMatch(/warning: .*an @config isn't run/);
  expect(stderr).toContain('no installed daisyUI has is left out ("nord")');
});

test("variants and calls that lead through each other end", () => {
  const looping = "@custom-variant a { @variant a { @slot; } } :root { --x: 1; @variant a { --x: 2 } }";
  expect(failure({ "a.css": looping })).toContain("without end");
  const doubling = Array.from({ length: 40 }, (_, n) => `--a${n + 1}: theme(--a${n}) theme(--a${n});`).join(
    "",
  );
  enterFolder({ "a.css": `@theme { --a0: x; --self: theme(--self); ${doubling} }` });
  expect(importJson("a.css").stderr).toContain('"self": only Tailwind can work out');
});
