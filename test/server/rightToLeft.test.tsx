import { propVariables, styled, StyleSheetManager } from "styled-foundry";
import { renderWithStyles } from "styled-foundry/server";
import rtlPlugin from "stylis-plugin-rtl";
import { expect, test } from "vitest";
import { sendPage } from "../../stories/extracted/strictServer";
import { withChromium } from "../support/browser/chromium";
import { runBundle } from "../support/runBundle";
import { DirectedPage, effects } from "./recipePages";
import { computed, serveRecipe } from "./serveRecipe";

const openPage = withChromium();

const PADDINGS = {
  logical: { ltr: "4px 8px 12px 16px", rtl: "4px 16px 12px 8px" },
  words: { ltr: "0px 8px 0px 4px", rtl: "0px 4px 0px 8px" },
  longhand: { ltr: "0px 0px 0px 4px", rtl: "0px 4px 0px 0px" },
  literal: { ltr: "4px 8px 12px 16px", rtl: "4px 16px 12px 8px" },
  second: { ltr: "0px", rtl: "8px 0px 0px" },
  // The manual lists the rest as not flipped.
  shorthand: { ltr: "4px 8px 12px 16px", rtl: "4px 8px 12px 16px" },
  layered: { ltr: "0px 0px 0px 1px", rtl: "0px 0px 0px 1px" },
  contained: { ltr: "0px 0px 0px 1px", rtl: "0px 0px 0px 1px" },
};

test.each(["ltr", "rtl"] as const)(
  "a page in %s is the same from the server and once hydrated",
  async (dir) => {
    const url = await serveRecipe(`<pages.DirectedPage dir="${dir}" />`, "development", (response) =>
      sendPage(response, <DirectedPage dir={dir} />),
    );
    for (const javaScriptEnabled of [false, true]) {
      const page = await openPage({ javaScriptEnabled });
      await page.goto(url);
      if (javaScriptEnabled) await page.waitForSelector("#hydrated");
      for (const [id, padding] of Object.entries(PADDINGS))
        expect(await computed(page, `#${id}`, "padding"), id).toBe(padding[dir]);
      expect(await computed(page, "#held", "box-shadow", "background-image", "transform")).toMatch(
        /\) 1px 2px .*to right.* matrix\(1, 0, 0, 1, 4, 0\)/,
      );
    }
  },
);

test("the plugin doesn't see an inline style", () => {
  const { attrs } = propVariables({ side: () => "left" });
  const Side = styled.p.attrs(attrs)`left: 0;`;
  const { html, css } = renderWithStyles(
    <StyleSheetManager stylisPlugins={[rtlPlugin]}>
      <Side />
    </StyleSheetManager>,
  );
  expect(css).toContain("right:0");
  expect(html).toContain("--sf_prop-side:left");
});

test("the plugin renames the variables of a GlobalStyle inside its manager", () => {
  const { css } = renderWithStyles(
    <StyleSheetManager stylisPlugins={[rtlPlugin]}>
      <effects.GlobalStyle />
    </StyleSheetManager>,
  );
  expect(css).toContain("--site-inset-right:");
});

test("on styled-components 7, its own plugin flips tokens in a shorthand and nested rules too", async () => {
  const { css } = await runBundle<{ css: string }>(
    `import { rtlPlugin } from "styled-components-7/plugins";
     import { defineTheme, styled, StyleSheetManager } from "styled-foundry";
     import { renderWithStyles } from "styled-foundry/server";
     import { Quote, spacing } from "./stories/extracted/Quote";
     const inset = defineTheme({ inset: { left: 5 } });
     const Box = styled.p\`
       margin-left: \${spacing(1)};
       padding: \${spacing(1, 2, 3, 4)};
       box-shadow: 1px 2px red;
       @layer a { left: 1px; }
       @container (min-width: 1px) { left: 2px; }
     \`;
     export const { css } = renderWithStyles(
       <StyleSheetManager plugins={[rtlPlugin]}><inset.GlobalStyle /><Quote /><Box /></StyleSheetManager>,
     );`,
    { alias: { "styled-components": "styled-components-7" } },
  );
  const values = css.replace(/var\([^,]+, ?(\w+)\)/g, "$1");
  for (const declaration of [
    "--sf-inset-left:5px",
    "padding-inline:16px 8px",
    "margin-right:4px",
    "padding:4px 16px 12px 8px",
    "box-shadow:1px 2px red",
    "right:1px",
    "right:2px",
  ])
    expect(values).toContain(declaration);
});
