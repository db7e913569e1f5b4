// A library of any size over a theme of 2,000 tokens, as each contender's users would write it.
import { components, tokens } from "../cold/design";
import { json, mixinOf, recipeOf, type Files } from "../cold/sourceText";
import { numbered, range } from "../tokenSamples";

const TOKENS = 2000;

const used = Object.values(tokens).reduce((count, group) => count + Object.keys(group).length, 0);
const palette = (shift: number) =>
  numbered(TOKENS - used, (index) => `#${(0x100000 + index * 0x1003 + shift).toString(16)}`);
const light = { ...tokens, palette: palette(0) };
const dark = { ...tokens, color: { ...tokens.color, page: "#111111", ink: "#eeeeee" }, palette: palette(7) };

export interface Project {
  files: Files;
  /** The code of Vite's plugins, with its import. */
  plugin: [imports: string, call: string];
  /** The files that hold the theme, and the styles of the first component. */
  edited: { theme: string; component: string };
}

function library(size: number, theme: Files, component: (index: number) => Files, root = ""): Files {
  return {
    "index.html": '<!doctype html><main></main><script type="module" src="/main.jsx"></script>',
    "main.jsx": `import { createRoot } from "react-dom/client";
      ${root && 'import { brand } from "./theme";'}
      ${range(size)
        .map((index) => `import { C${index} } from "./c${index}";`)
        .join("\n")}
      createRoot(document.querySelector("main")).render(
        <>${root}${range(size)
          .map((index) => `<C${index} tone="info" look="soft" size="md" />`)
          .join("")}</>,
      );`,
    ...theme,
    ...Object.assign({}, ...range(size).map(component)),
  };
}

const designOf = (index: number) => {
  const design = components[index % components.length]!;
  return { ...design, base: { ...design.base, minWidth: `${20 + index}px` } };
};

const FOUNDRY_THEME = {
  "theme.ts": `import { defineTheme, generateHelpers } from "styled-foundry";
    export const brand = defineTheme(${json(light)}, { modes: { dark: ${json({ color: dark.color, palette: dark.palette })} } });
    export const { color, space, radius, fontSize } = generateHelpers(brand.theme);`,
};
const HELPERS = 'import { color, space, radius, fontSize } from "./theme";';
const IMPORT_PLUGIN = 'import { extractStyles } from "styled-foundry/extract";';

function ordinaryFiles(size: number, plugin: Project["plugin"]): Project {
  const component = (index: number) => ({
    [`c${index}.tsx`]: `import { componentVariants, withVariants } from "styled-foundry"; ${HELPERS}
      export const C${index} = withVariants("button", ${mixinOf(designOf(index))});`,
  });
  return {
    files: library(size, FOUNDRY_THEME, component, "<brand.GlobalStyle />"),
    plugin,
    edited: { theme: "theme.ts", component: "c0.tsx" },
  };
}

function stylesModules(size: number): Project {
  const component = (index: number) => ({
    [`c${index}.styles.ts`]: `import { componentVariants } from "styled-foundry"; ${HELPERS}
      export const mixin = ${mixinOf(designOf(index))};`,
    [`c${index}.tsx`]: `import { withVariants } from "styled-foundry"; import { mixin } from "./c${index}.styles";
      export const C${index} = withVariants("button", mixin);`,
  });
  return {
    files: library(size, FOUNDRY_THEME, component, "<brand.GlobalStyle />"),
    plugin: [IMPORT_PLUGIN, "extractStyles.vite({ strict: true })"],
    edited: { theme: "theme.ts", component: "c0.styles.ts" },
  };
}

function vanillaExtract(size: number): Project {
  const theme = {
    "theme.css.ts": `import { createGlobalTheme } from "@vanilla-extract/css";
      export const vars = createGlobalTheme(":root", ${json(light)});
      createGlobalTheme("[data-mode=dark]", vars, ${json(dark)});`,
  };
  const component = (index: number) => ({
    [`c${index}.css.ts`]: `import { recipe } from "@vanilla-extract/recipes"; import { vars } from "./theme.css";
      export const classes = ${recipeOf(designOf(index), (group, key) => `vars.${group}.${key}`)};`,
    [`c${index}.tsx`]: `import { classes } from "./c${index}.css";
      export const C${index} = (props) => <button className={classes(props)} />;`,
  });
  return {
    files: library(size, theme, component),
    plugin: [
      'import { vanillaExtractPlugin } from "@vanilla-extract/vite-plugin";',
      "vanillaExtractPlugin()",
    ],
    edited: { theme: "theme.css.ts", component: "c0.css.ts" },
  };
}

export const PROJECTS: Record<string, (size: number) => Project> = {
  "no plugin": (size) => ordinaryFiles(size, ["", ""]),
  "in place": (size) =>
    ordinaryFiles(size, [IMPORT_PLUGIN, "extractStyles.vite({ inPlace: true, strict: true })"]),
  "styles modules": stylesModules,
  "vanilla-extract": vanillaExtract,
};
