// Writes the design out as each contender's users would, a module per component, so that loading it is measured too.
import { components, ELEMENTS, tokens, type ComponentDesign, type Styles } from "./design";
import { asObject, asText, json, literal, mixinOf, recipeOf, variantsOf, type Files } from "./sourceText";

const perComponent = (write: (design: ComponentDesign, index: number) => Files): Files =>
  Object.assign({}, ...components.map(write));

/** The page, and its two entry points. `server` gives the HTML and the CSS that goes with it. */
function app({
  imports = "",
  props = "tone={tone} look={look} size={size}",
  wrap = "page",
  server = "[renderToString(<Page />), '']",
}): Files {
  return {
    "page.jsx": `${components.map((_, index) => `import { C as C${index} } from "./c${index}";`).join("\n")}
      ${imports}
      const components = [${components.map((_, index) => `C${index}`)}];
      export function Page() {
        const page = ${ELEMENTS}.map(([index, tone, look, size], key) => {
          const C = components[index];
          return <C key={key} ${props}>Go</C>;
        });
        return ${wrap};
      }`,
    "browser.jsx": `import { flushSync } from "react-dom";
      import { createRoot } from "react-dom/client";
      import { Page } from "./page";
      flushSync(() => createRoot(document.querySelector("main")).render(<Page />));`,
    "server.jsx": `import { renderToString } from "react-dom/server";
      import { Page } from "./page";
      ${imports}
      export const respond = () => ${server};`,
  };
}

const ON_STYLED_COMPONENTS = {
  imports:
    'import { ServerStyleSheet, ThemeProvider } from "styled-components"; import { theme } from "./theme";',
  wrap: "<ThemeProvider theme={theme}>{page}</ThemeProvider>",
  server:
    "{ const sheet = new ServerStyleSheet(); return [renderToString(sheet.collectStyles(<Page />)), sheet.getStyleTags()]; }",
};

const BRAND = {
  imports: 'import { brand } from "./theme";',
  wrap: "<><brand.GlobalStyle />{page}</>",
};

/** Ordinary files over a defined theme. They are the same with and without the plugin. */
function foundry(component: (index: number) => string, options: Parameters<typeof app>[0] = BRAND): Files {
  return {
    ...app(options),
    "theme.js": `import { defineTheme, generateHelpers } from "styled-foundry";
      export const brand = defineTheme(${json(tokens)});
      export const { color, space, radius, fontSize } = generateHelpers(brand.theme);`,
    ...perComponent((design, index) => ({
      [`c${index}.jsx`]: `import { classNames, componentVariants, withVariants } from "styled-foundry";
        import { color, space, radius, fontSize } from "./theme";
        const mixin = ${mixinOf(design)};
        export const C = ${component(index)};`,
    })),
  };
}

const styledComponent = (index: number) => `withVariants("button", mixin, { displayName: "C${index}" })`;

const plainComponent = () =>
  "({ children, tone, look, size }) => <button className={classNames(mixin, { tone, look, size })}>{children}</button>";

function nextYak(): Files {
  const when = (test: string, styles: Styles) =>
    `\${(props) => ${test} && css\`${asText(styles, literal)}\`}`;
  return {
    ...app({ props: "$tone={tone} $look={look} $size={size}" }),
    ...perComponent(({ base, variants, compounds }, index) => ({
      [`c${index}.jsx`]: `import { css, styled } from "next-yak";
        export const C = styled.button\`${[
          asText(base, literal),
          ...Object.entries(variants).flatMap(([name, values]) =>
            Object.entries(values).map(([value, styles]) => when(`props.$${name} === "${value}"`, styles)),
          ),
          ...compounds.map(({ tone, look, css }) =>
            when(`props.$tone === "${tone}" && props.$look === "${look}"`, css),
          ),
        ].join("\n")}\`;`,
    })),
  };
}

function handWritten(): Files {
  const write = (styles: Styles) =>
    `css\`${asText(styles, (group, key) => `\${(props) => props.theme.${group}.${key}}`)}\``;
  return {
    ...app({ ...ON_STYLED_COMPONENTS, props: "$tone={tone} $look={look} $size={size}" }),
    "theme.js": `export const theme = ${json(tokens)};`,
    ...perComponent((design, index) => ({
      [`c${index}.jsx`]: `import { css, styled } from "styled-components";
        const variants = ${variantsOf(design, write)};
        const compounds = { ${design.compounds.map(({ tone, look, css }) => `${tone}${look}: ${write(css)}`)} };
        export const C = styled.button.withConfig({ componentId: "C${index}" })\`${write(design.base).slice(4, -1)}
          \${(props) => variants.tone[props.$tone]}\${(props) => variants.look[props.$look]}\${(props) => variants.size[props.$size]}
          \${(props) => compounds[props.$tone + props.$look]}\`;`,
    })),
  };
}

/** The same files, and beside them the one module that the option `theme` needs. */
const handWrittenWithBrand = (): Files => ({
  ...handWritten(),
  "brand.js": `import { defineTheme } from "styled-foundry"; import { theme } from "./theme";
    export const brand = defineTheme(theme);`,
});

function stitches(): Files {
  const write = (styles: Styles) => asObject(styles, (group, key) => json(`$${group}$${key}`));
  return {
    ...app({
      imports: 'import { getCssText } from "./theme";',
      server: "[renderToString(<Page />), getCssText()]",
    }),
    "theme.js": `import { createStitches } from "@stitches/react";
      export const { styled, getCssText } = createStitches({ theme: ${json(tokens)} });`,
    ...perComponent((design, index) => ({
      [`c${index}.jsx`]: `import { styled } from "./theme";
        export const C = styled("button", { ...${write(design.base)}, variants: ${variantsOf(design, write)},
          compoundVariants: [${design.compounds.map(({ tone, look, css }) => `{ tone: "${tone}", look: "${look}", css: ${write(css)} }`)}] });`,
    })),
  };
}

function vanillaExtract(): Files {
  return {
    ...app({}),
    ...perComponent((design, index) => ({
      [`c${index}.css.ts`]: `import { recipe } from "@vanilla-extract/recipes";
        export const classes = ${recipeOf(design, (group, key) => json(literal(group, key)))};`,
      [`c${index}.jsx`]: `import { classes } from "./c${index}.css.ts";
        export const C = ({ children, tone, look, size }) => <button className={classes({ tone, look, size })}>{children}</button>;`,
    })),
  };
}

function plainStylesheet(): Files {
  function rules(name: string, styles: Styles): string {
    const members = Object.entries(styles);
    const plain = asText(
      Object.fromEntries(members.filter(([, value]) => typeof value === "string")),
      literal,
    );
    const nested = members.map(([key, value]) => {
      if (typeof value === "string") return "";
      return key[0] === "@" ? `${key}{${rules(name, value)}}` : rules(name + key.slice(1), value);
    });
    return `.${name}{${plain}}${nested.join("")}`;
  }
  return {
    ...app({}),
    ...perComponent(({ base, variants, compounds }, index) => ({
      [`c${index}.css`]: [
        rules(`c${index}`, base),
        ...Object.values(variants).flatMap((values) =>
          Object.entries(values).map(([value, styles]) => rules(`c${index}-${value}`, styles)),
        ),
        ...compounds.map(({ tone, look, css }) => rules(`c${index}-${tone}-${look}`, css)),
      ].join("\n"),
      [`c${index}.jsx`]: `import "./c${index}.css";
        export const C = ({ children, tone, look, size }) =>
          <button className={\`c${index} c${index}-\${tone} c${index}-\${look} c${index}-\${size} c${index}-\${tone}-\${look}\`}>{children}</button>;`,
    })),
  };
}

export interface Contender {
  files: () => Files;
  /** The options of `extractStyles`, or the name of a peer's own plugin. */
  plugin?: object | "vanilla-extract" | "next-yak";
}

export const CONTENDERS: Record<string, Contender> = {
  "at run time": {
    files: () =>
      foundry(styledComponent, {
        ...BRAND,
        imports: `${BRAND.imports} import { ServerStyleSheet } from "styled-components";`,
        server: ON_STYLED_COMPONENTS.server,
      }),
  },
  "hand-written": { files: handWritten },
  Stitches: { files: stitches },
  "hand-written, extracted": { files: handWrittenWithBrand, plugin: { theme: "./brand.js", strict: true } },
  extracted: { files: () => foundry(styledComponent, {}), plugin: { inPlace: true, strict: true } },
  "no run time": { files: () => foundry(styledComponent), plugin: { runtime: false } },
  classNames: { files: () => foundry(plainComponent), plugin: { runtime: false } },
  "next-yak": { files: nextYak, plugin: "next-yak" },
  "vanilla-extract": { files: vanillaExtract, plugin: "vanilla-extract" },
  "plain stylesheet": { files: plainStylesheet },
};
