import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { compile } from "tailwindcss";
import { expect, test } from "vitest";
import { ROOT } from "../../../../scripts/manualExamples";
import { withChromium } from "../../../support/browser/chromium";
import { enterFolder, importJson, installTailwind, writeFiles } from "../importer";

const openPage = withChromium();

/** What Tailwind writes when every variable of the theme is used. */
async function compiled(css: string) {
  const keepAll = (text: string) => text.replaceAll(/@theme\b/g, "@theme static");
  const { build } = await compile(keepAll(css), {
    loadStylesheet: async (id) => {
      const path = join(ROOT, "node_modules", id === "tailwindcss" ? "tailwindcss/index.css" : id);
      // What is only for reference is never written, and so can't be compared.
      const content = keepAll(readFileSync(path, "utf8")).replace(" inline reference", " inline");
      return { path, base: dirname(path), content };
    },
  });
  return build([]);
}

const STATES = [
  { modes: undefined, className: "", colorScheme: "light" },
  { modes: "dark", className: "dark", colorScheme: "dark" },
] as const;

async function expectTailwindsValues(page: Awaited<ReturnType<typeof openPage>>, text: string) {
  writeFiles({ "app.css": text });
  const { raw, modes } = importJson("app.css", "--strict");
  const css = await compiled(text);
  for (const state of STATES.slice(0, modes.dark ? 2 : 1)) {
    await page.emulateMedia({ colorScheme: state.colorScheme });
    const computed = await page.evaluate(
      ({ css, className }) => {
        document.head.innerHTML = `<style>${css}</style>`;
        document.documentElement.className = className;
        const style = getComputedStyle(document.documentElement);
        return [...style]
          .filter((name) => name.startsWith("--"))
          .map((name) => [name.slice(2), style.getPropertyValue(name)]);
      },
      { css, className: state.className },
    );
    const plain = (entries: unknown[][]) =>
      Object.fromEntries(entries.map(([name, value]) => [name, String(value).replace(/\s+/g, " ")]));
    expect(plain(Object.entries(raw(state.modes)))).toEqual(plain(computed));
  }
}

test.each([
  '@import "tailwindcss"; @theme { --color-*: initial; --font-*: initial; --text-*: initial; --color-ink: #111 }',
  '@import "tailwindcss/theme.css" layer(theme) prefix(tw); @theme { --pad: --spacing(3) } :root { --a: var(--tw-color-red-500) }',
  `@import "tailwindcss"; @custom-variant dark (&:where(.dark, .dark *));
   :root { --ink: theme(colors.zinc.900); --pad: theme(spacing.4); @variant dark { --ink: --alpha(var(--color-white) / 0.8) } }
   @theme inline { --color-ink: var(--ink) }`,
])("%s has Tailwind's values", async (text) => {
  enterFolder();
  installTailwind();
  await expectTailwindsValues(await openPage(), text);
});

const color = fc.constantFrom(
  ...["red", "#00f", "var(--base)", "--theme(--base)", "theme(--base)", "--theme(--none, pink)"],
  ...[
    "--alpha(var(--base) / 50%)",
    "--alpha(red / 0.25)",
    "--alpha(--theme(--base) / 100%)",
    "theme(--base / 20%)",
  ],
);
const length = fc.constantFrom(
  "1px",
  "--spacing(4)",
  "--spacing(1)",
  "--spacing(0)",
  "calc(--spacing(2.5) + 1px)",
);
const declaration = fc
  .oneof(
    fc.tuple(fc.constantFrom("--color-a", "--color-b"), color),
    fc.tuple(fc.constantFrom("--text-a", "--text-shadow-a"), length),
  )
  .map(([name, value]) => `${name}: ${value};`);
const clearing = fc.constantFrom("--color-*: initial;", "--text-*: initial;", "--color-a: initial;");

const block = (heads: string[], content: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.constantFrom(...heads), fc.array(content, { minLength: 1, maxLength: 3 }))
    .map(([head, parts]) => head.replace("…", parts.join(" ")));

const randomFile = fc
  .tuple(
    fc.constantFrom(
      "",
      "@custom-variant dark (&:where(.dark, .dark *));",
      "@custom-variant dark { &.dark { @slot; } }",
    ),
    fc.constantFrom("@theme { … }", "@theme inline { … }", "@layer theme { @theme { … } }"),
    fc.array(
      fc.oneof(
        block(
          ["@theme { … }", "@theme inline { … }", "@theme default { … }"],
          fc.oneof(declaration, declaration, clearing),
        ),
        block(
          [":root { … }", "@layer base { :root { … } }", ":root { @variant dark { … } }", ":root.dark { … }"],
          declaration,
        ),
      ),
      { minLength: 2, maxLength: 6, size: "max" },
    ),
  )
  .map(([variant, first, blocks]) =>
    [
      "@layer floor, theme, base;",
      variant,
      "@layer floor { :root { --color-a: tan; --color-b: tan; --text-a: 9px; --text-shadow-a: 9px } }",
      first.replace("…", "--base: green; --spacing: 4px;"),
      ...blocks,
      ":root:root { @variant dark { --base: lime; --spacing: 2px } }",
    ].join("\n"),
  );

test("any file in Tailwind's dialect has the values that Tailwind gives it", async () => {
  enterFolder();
  const page = await openPage();
  await fc.assert(
    fc.asyncProperty(randomFile, (text) => expectTailwindsValues(page, text)),
    { seed: 1, numRuns: 60 },
  );
});
