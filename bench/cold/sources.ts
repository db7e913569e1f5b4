// Writes the design out as each contender's users would, a module per component, so that loading it is measured too.
import { components, elements, tokens, type ComponentDesign, type Styles } from "./design";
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
        const page = ${json(elements)}.map(([index, tone, look, size], key) => {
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

function foundry(component: (index: number) => string, options: Parameters<typeof app>[0]): Files {
  return {
    ...app(options),
    "theme.js": `import { generateHelpers } from "styled-foundry";
      export const theme = ${json(tokens)};
      export const { color, space, radius, fontSize } = generateHelpers(theme);`,
    ...perComponent((design, index) => ({
      [`c${index}.styles.js`]: `import { componentVariants } from "styled-foundry";
        import { color, space, radius, fontSize } from "./theme";
        export const mixin = ${mixinOf(design)};`,
      [`c${index}.jsx`]: `import { mixin } from "./c${index}.styles.js"; ${component(index)}`,
    })),
  };
}

const styledComponent = (index: number) =>
  `import { withVariants } from "styled-foundry"; export const C = withVariants("button", mixin, { displayName: "C${index}" });`;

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

/** Each contender's source, and the plugin that builds it. */
export const CONTENDERS: Record<string, { files: () => Files; plugin?: "extract" | "vanilla-extract" }> = {
  "styled-foundry": { files: () => foundry(styledComponent, ON_STYLED_COMPONENTS) },
  "hand-written": { files: handWritten },
  Stitches: { files: stitches },
  extracted: { files: () => foundry(styledComponent, {}), plugin: "extract" },
  classNames: {
    files: () =>
      foundry(
        () => `import { classNames } from "styled-foundry";
          export const C = ({ children, tone, look, size }) => <button className={classNames(mixin, { tone, look, size })}>{children}</button>;`,
        {},
      ),
    plugin: "extract",
  },
  "vanilla-extract": { files: vanillaExtract, plugin: "vanilla-extract" },
  "plain stylesheet": { files: plainStylesheet },
};
