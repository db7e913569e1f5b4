import { expect, test } from "vitest";
import { withChromium } from "../../../support/browser/chromium";
import { imported } from "../importer";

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
