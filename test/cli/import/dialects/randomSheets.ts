import fc from "fast-check";
import type { Page } from "playwright";
import type { importJson } from "../importer";

const ROOTS = [
  ":root",
  "html",
  ":where(:root)",
  ":root:root",
  "html:root",
  ":is(html, #no)",
  ":root, .light",
];
const MODES = [
  ...[".dark", "html.dark", ":root.dark", ":where(.dark)", ".dark.dark", ":root:not(.dark)"],
  ...[
    "[data-density=tight]",
    ":root[data-density=loose]",
    ":not([data-density=tight]):root",
    ":root[data-density]",
  ],
  ...["[data-contrast]", ":root[data-contrast]", ".dark[data-density=tight]", ".dark, [data-contrast]"],
];
const ON_BODY = [".dark body", "[data-density=loose] > body"];
const NESTED = [
  "&.dark",
  "&:where([data-contrast])",
  "&[data-density=tight]",
  "@media (min-width: 600px)",
  "@layer b",
];
const WRAPPERS = [
  ...["@layer a", "@layer b", "@layer a.x", "@layer x", "@layer"],
  ...["@media (min-width: 600px)", "@supports (color: red)"],
];

const declaration = fc
  .tuple(fc.constantFrom("a", "b"), fc.integer({ min: 1, max: 999 }), fc.integer({ min: 0, max: 4 }))
  .map(([name, value, luck]) => `--${name}: ${value}px${luck ? "" : " !important"};`);

const wrapped = (heads: string[], content: fc.Arbitrary<string>, maxLength: number) =>
  fc
    .tuple(fc.constantFrom(...heads), fc.array(content, { minLength: 1, maxLength }))
    .map(([head, parts]) => `${head} { ${parts.join(" ")} }`);

const rule = fc.oneof(
  {
    weight: 3,
    arbitrary: wrapped(ROOTS, fc.oneof(declaration, declaration, wrapped(NESTED, declaration, 2)), 3),
  },
  { weight: 5, arbitrary: wrapped(MODES, declaration, 2) },
  { weight: 1, arbitrary: wrapped(ON_BODY, declaration, 1) },
);
const item = fc.oneof(rule, wrapped(WRAPPERS, fc.oneof(rule, wrapped(WRAPPERS, rule, 2)), 2));

// These give every property a value, and every mode a name, as weakly as they can.
const FLOOR = `@layer floor { :where(:root) { --a: 0px; --b: 0px; --name: none; --sum: calc(var(--name) + 1px) }
  .dark { --name: 1px } [data-density=tight] { --name: 2px } [data-density=loose] { --name: 3px }
  [data-contrast] { --name: 4px } @media (min-width: 600px) { :root { --name: 5px } } }`;

export const randomSheet = fc
  .tuple(
    fc.constantFrom("", "@layer b, a;", "@layer a.x, x;"),
    fc.array(item, { minLength: 2, maxLength: 9, size: "max" }),
  )
  .map(([order, items]) => [FLOOR, order, ...items].join("\n"));

const STATES = ["", "dark"].flatMap((scheme) =>
  ["", "tight", "loose"].flatMap((density) =>
    ["", "contrast"].map((contrast) => ({ scheme, density, contrast })),
  ),
);

/** Where a theme differs from what the body has in Chromium, with each choice of modes on the root. */
export async function differences(page: Page, css: string, { raw, tokens }: ReturnType<typeof importJson>) {
  const found: string[] = [];
  for (const width of [400, 800]) {
    await page.setViewportSize({ width, height: 100 });
    const computed = await page.evaluate(
      ({ css, states, names }) => {
        document.head.innerHTML = `<style>${css}</style>`;
        const root = document.documentElement;
        return states.map(({ scheme, density, contrast }) => {
          root.className = scheme || "light";
          root.toggleAttribute("data-contrast", !!contrast);
          if (density) root.dataset.density = density;
          else delete root.dataset.density;
          return names.map((name) => getComputedStyle(document.body).getPropertyValue(`--${name}`));
        });
      },
      { css, states: STATES, names: Object.keys(tokens) },
    );
    for (const [place, state] of STATES.entries()) {
      const modes = [...Object.values(state), width > 600 && "min-width-600px"].filter(Boolean).join(" ");
      const values = Object.entries(raw(modes || undefined));
      for (const [index, [name, value]] of values.entries())
        if (String(value) !== computed[place]![index])
          found.push(`${name} in "${modes}": ${value}, not ${computed[place]![index]}`);
    }
  }
  return found;
}
