import fc from "fast-check";
import { expect, test } from "vitest";
import { withChromium } from "../../../support/browser/chromium";
import { enterFolder, imported, importJson, writeFiles } from "../importer";
import { differences, randomSheet } from "./randomSheets";

const openPage = withChromium();

test("in every combination, the theme gives what Chromium makes of the stylesheet", async () => {
  const text = `
    :root { --ink: #000; --accent: red; --gap: 8px; --inset: calc(var(--gap) * 2); --text: var(--ink) }
    @media (min-width: 800px) { :root { --gap: 12px } }
    [data-brand="ocean"] { --accent: blue; --ink: navy }
    [data-brand="forest"] { --accent: green }
    .dark { --ink: #fff; --accent: pink }
    .dark[data-brand="ocean"] { --accent: cyan }
    .compact { --gap: 4px }`;
  const { axes, media, tokens, raw } = imported({ "a.css": text }, "--strict");
  expect(axes).toMatchInlineSnapshot(`
    {
      "brand": [
        "default",
        "ocean",
        "forest",
      ],
      "compact": [
        "compact-default",
        "compact",
      ],
      "min-width-800px": [
        "not-min-width-800px",
        "min-width-800px",
      ],
      "scheme": [
        "light",
        "dark",
      ],
    }
  `);
  expect(media).toEqual({ "min-width-800px": "(min-width: 800px)" });

  const page = await openPage();
  await page.setContent(`<style>${text}</style>`);
  for (const width of [400, 900]) {
    await page.setViewportSize({ width, height: 400 });
    for (const classes of [[], ["dark"], ["compact"], ["dark", "compact"]]) {
      for (const brand of ["", "ocean", "forest"]) {
        const computed = await page.evaluate(
          ({ classes, brand, names }) => {
            const root = document.documentElement;
            root.className = classes.join(" ");
            root.dataset.brand = brand;
            return names.map((name) => [name, getComputedStyle(root).getPropertyValue(`--${name}`)]);
          },
          { classes, brand, names: Object.keys(tokens) },
        );
        const modes = [...classes, brand, width > 800 && "min-width-800px"].filter(Boolean).join(" ");
        expect(raw(modes || undefined), modes).toEqual(Object.fromEntries(computed));
      }
    }
  }
});

test("any stylesheet has Chromium's values, with its layers, !important, specificity and nesting", async () => {
  enterFolder();
  const page = await openPage();
  const law = fc.asyncProperty(randomSheet, async (text) => {
    writeFiles({ "a.css": text });
    const theme = importJson("a.css");
    // A theme has one order of layers, and the command says so where a stylesheet has two.
    fc.pre(!theme.stderr.includes("a layer is first named in a media query"));
    expect(await differences(page, text, theme)).toEqual([]);
  });
  await fc.assert(law, { seed: 1, numRuns: 60 });
});
