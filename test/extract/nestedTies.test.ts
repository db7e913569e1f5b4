import { expect, test } from "vitest";
import { withChromium } from "../support/browser/chromium";
import { buildProject } from "./project";

const openPage = withChromium();

const IMPORTS = `import { createElement } from "react"; import { flushSync } from "react-dom"; import { createRoot } from "react-dom/client";
import styled from "styled-components";\n`;
const OPEN = "width: ${(props) => props.$width};";
const early = (rules: string) => `export const Early = styled.div\`${OPEN} ${rules}\`;`;
const late = (rules: string) => `export const Late = styled.div\`${rules}\`;`;
const render = (jsx: string) =>
  `flushSync(() => createRoot(document.body.appendChild(document.createElement("main"))).render(${jsx}));`;

const LATE_INSIDE = '<Early><Late id="late"><b className="x" id="leaf" /></Late></Early>';
const LATE_AROUND = '<Late><Early id="early" /></Late>';
const FROM_INDEX = 'import { Early } from "./index";';

/** Each page has an element whose `order` is 2, where `Late` wins its tie with `Early`. */
const TIES: [name: string, id: string, files: Record<string, string>][] = [
  [
    "both select one class",
    "leaf",
    { "main.tsx": early(".x { order: 1; }") + late(".x { order: 2; }") + render(LATE_INSIDE) },
  ],
  [
    "both select one class, in files that don't know of each other",
    "leaf",
    {
      "early.ts": early("&:not([lang]) b.x, .y { order: 1; }"),
      "late.ts": 'export const Late = styled.div({ "&[id] b.x": { order: 2 } });',
      "main.tsx": `import { Early } from "./early"; import { Late } from "./late"; ${render(LATE_INSIDE)}`,
    },
  ],
  [
    "both select one tag",
    "leaf",
    { "main.tsx": early("b { order: 1; }") + late("b { order: 2; }") + render(LATE_INSIDE) },
  ],
  [
    "the outer one styles its children",
    "late",
    {
      "early.ts": early("> * { order: 1; }"),
      "index.ts": 'export * from "./early";',
      "main.tsx": FROM_INDEX + late("order: 2;") + render(LATE_INSIDE),
    },
  ],
  [
    "the outer one wraps one that styles its children",
    "late",
    {
      "early.ts": early("> * { order: 1; }"),
      "index.ts": 'import { Early as Base } from "./early"; export const Early = styled(Base)`top: 0;`;',
      "main.tsx": FROM_INDEX + late("order: 2;") + render(LATE_INSIDE),
    },
  ],
  [
    "the later one styles its children",
    "early",
    { "main.tsx": early("order: 1;") + late("> * { order: 2; }") + render(LATE_AROUND) },
  ],
];

async function built(files: Record<string, string>, options?: object) {
  const sources = Object.entries(files).map(([name, code]) => [name, IMPORTS + code]);
  const { code, sheet, warnings } = await buildProject(Object.fromEntries(sources), options, {
    format: "iife",
    platform: "browser",
    external: [],
    jsxFactory: "createElement",
    define: { "process.env.NODE_ENV": '"production"' },
    ...(!options && { plugins: [] }),
  });
  return { code, sheet, report: warnings.join() };
}

test.each(TIES)("a later component beats one that stays at run time, where %s", async (_, id, files) => {
  for (const options of [undefined, { inPlace: true }]) {
    const { code, sheet, report } = await built(files, options);
    const page = await openPage();
    await page.setContent(`<style>${sheet}</style><body>`);
    await page.addScriptTag({ content: code });
    expect(await page.locator(`#${id}`).evaluate((element) => getComputedStyle(element).order)).toBe("2");
    if (options)
      expect(report).toMatch(
        /Late: it may tie, through a nested rule, with Early.*\n[^]*Early, which holds back/,
      );
  }
});

test.each([
  ["sets another property", early(".x { top: 0; }") + late(".x { order: 2; }")],
  ["selects another class", early(".y { order: 1; }") + late(".x { order: 2; }")],
  ["selects another tag", early("i { order: 1; }") + late("b { order: 2; }")],
  ["has another specificity", early(".x.y, div { order: 1; }") + late("order: 2; .x { order: 2; }")],
  ["styles only its own element", early("&.x { order: 1; }") + late("&.x { order: 2; }")],
  ["is made later", late("order: 2; .x { order: 2; }") + early("> *, .x { order: 1; }")],
])("a component is extracted where the one that stays %s", async (_, code) => {
  const { report } = await built({ "main.tsx": code + render(LATE_INSIDE) }, { inPlace: true });
  expect(report).toContain("1 of 2 definitions extracted");
});

test("a component that is held back holds the next one back in turn", async () => {
  const files = {
    "early.ts": early(".x { order: 1; }"),
    "middle.ts": "export const Middle = styled.p`.x { order: 2; } .y { top: 0; }`;",
    "main.tsx": `export * from "./early"; export * from "./middle"; ${late(".y { top: 1px; }")}`,
  };
  const { report } = await built(files, { inPlace: true });
  expect(report).toMatch(/Late: it may tie.* with Middle of middle.ts[^]*Early, which holds back 2$/);
});

test("a file that the app doesn't load never fails the build", async () => {
  const files = {
    "broken.ts": "styled.p`.x { order: 1; }`(",
    "throws.ts": "export const A = styled.p`.x { order: ${null.one}; }`;",
    "main.tsx": late(".x { order: 2; }"),
  };
  expect((await built(files, { inPlace: true })).sheet).toContain("order: 2");
  const unused = { ...files, "unused.ts": early(".x { order: 1; }") };
  expect((await built(unused, { inPlace: true, strict: true })).sheet).toContain("order: 2");
});
