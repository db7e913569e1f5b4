import { extractStyles } from "styled-foundry/extract";
import { describe, expect, test } from "vitest";
import { buildProject } from "./project";

const IMPORT = 'import * as sf from "styled-foundry";\n';

const BUTTON = `${IMPORT}export const button = sf.componentVariants(
  { tone: { calm: { order: 1 }, danger: { order: 2 } } },
  { base: { top: 0 }, defaultVariants: { tone: "calm" } },
);`;

const CLASSES = `${IMPORT}import { button } from "./Button.styles";
export const classes = sf.classNames(button, { tone: "danger" });`;

/** A `main.tsx` that renders an element, and exports its HTML and what styled-components collected. */
const rendering = (imports: string, element: string) => `${IMPORT}${imports}
import { renderToStaticMarkup } from "react-dom/server";
import { ServerStyleSheet } from "styled-components";
const sheet = new ServerStyleSheet();
export const html = renderToStaticMarkup(sheet.collectStyles(${element}));
export const collected = sheet.getStyleTags();`;

describe("an extracted module", () => {
  const files = { "Button.styles.ts": BUTTON, "main.tsx": CLASSES };

  test("has the same classes in any folder, and one rule per entry", async () => {
    const [first, second] = await Promise.all([buildProject(files), buildProject(files)]);
    const [base, danger] = String(first.run().classes).split(" ");
    expect(first.css).toMatch(
      new RegExp(`^\\.${base}\\{top:0;\\}\\.\\w{8}\\{order:1;\\}\\.${danger}\\{order:2;\\}$`),
    );
    expect([second.css, second.run().classes]).toEqual([first.css, first.run().classes]);
    expect(first.code).not.toContain("order");
  });

  test("has readable classes in development, and a layer where one is named", async () => {
    const define = { "process.env.NODE_ENV": '"development"' };
    const built = await buildProject(files, { layer: "acme.ui" }, { define });
    expect(built.run().classes).toMatch(/^button_\w+ button-tone-danger_\w+$/);
    expect(built.css).toMatch(/^@layeracme\.ui\{\.button_/);
  });

  test("gives real styled components that add no rule", async () => {
    const built = await buildProject({
      ...files,
      "main.tsx": rendering(
        `import { button } from "./Button.styles";
        const Button = sf.withVariants("button", button, { displayName: "Button" });
        const Danger = sf.withContainer(sf.withAttrs(Button, { tone: "danger" }));
        export const selector = String(Button);`,
        '<Danger as="a" className="own" />',
      ),
    });
    const { html, collected, selector } = built.run();
    const danger = /\.(\w+)\{order:2/.exec(built.css)![1]!;
    expect(html).toMatch(
      new RegExp(`^<a class="sf-Button .* sf-container .* ${danger} own" style="[^"]*"></a>$`),
    );
    expect([collected, selector]).toEqual(["", ".sf-Button"]);
  });

  test("keeps its plain data, its keyframes, its theme and its stylesheets", async () => {
    const built = await buildProject({
      "reset.css": "p { margin: 0 }",
      "brand.styles.ts": `${IMPORT}export const brand = sf.defineTheme({ ink: "#111" }, { modes: { dark: { ink: "#eee" } } });`,
      "ui/a.styles.ts": `${IMPORT}import "../reset.css"; import { brand } from "~/brand.styles";
        export const spin = sf.keyframes\`to { rotate: 1turn; }\`;
        export const text = sf.componentVariants({}, { base: { color: brand.theme.ink, animationName: spin } });
        export default { sizes: [1, -0, NaN, undefined], ["__proto__"]: "</script>" };`,
      "main.tsx":
        'export { default as data, spin } from "./ui/a.styles"; export { brand } from "./brand.styles";',
    });
    const { data, spin, brand } = built.run() as unknown as {
      data: object;
      spin: { name: string };
      brand: { raw: (mode: string) => object };
    };
    expect(Object.entries(data)).toEqual([
      ["sizes", [1, -0, NaN, undefined]],
      ["__proto__", "</script>"],
    ]);
    expect(brand.raw("dark")).toEqual({ ink: "#eee" });
    expect(built.css.split(`@keyframes${spin.name}{to{rotate:1turn;}}`)).toHaveLength(2);
    for (const part of [
      "p{margin:0;}",
      "--sf-ink:#eee",
      `color:var(--sf-ink,#111);animation-name:${spin.name}`,
    ])
      expect(built.css).toContain(part);
    expect(built.warnings).toEqual([]);
  });

  test("is found by include, and through the bundler's aliases", async () => {
    const built = await buildProject(
      {
        "tokens.ts": "export const order = 7;",
        "looks/a.ts": `${IMPORT}import { order } from "tokens"; export const a = sf.componentVariants({}, { base: { order } });`,
        "main.tsx": 'export * from "./looks/a";',
      },
      { include: ["**/looks/*.ts"] },
      { alias: { tokens: "./tokens.ts" } },
    );
    expect(built.css).toMatch(/^\.\w+\{order:7;\}$/);
  });

  test("takes tokens from an index, and runs none of the components that it leads to", async () => {
    const built = await buildProject(
      {
        "tokens.ts": "export const tokens = { order: 1 };",
        "setup.ts": 'import { tokens } from "./tokens"; tokens.order = 7; export const isSetUp = true;',
        "index.ts": `import "./setup"; export * from "./setup"; export * from "./tokens";
          export * from "./Chip"; export * from "./Logo";`,
        "Chip.styles.ts": `${IMPORT}import { tokens } from "./index";
          export const chip = sf.componentVariants({}, { base: tokens });`,
        "Chip.tsx": `${IMPORT}import { chip } from "./Chip.styles"; export const Chip = sf.withVariants("p", chip);`,
        "Logo.tsx": `import { icon } from "virtual:icons"; export const logo = [icon(), window.name, import.meta.url];`,
        "main.tsx": 'export * from "./index";',
      },
      { strict: true },
      { format: "esm", external: ["react", "styled-components", "virtual:icons"] },
    );
    expect(built.css).toMatch(/^\.\w+\{order:7;\}$/);
  });

  test("reads the source that an alias puts in the place of a package's build", async () => {
    const built = await buildProject(
      {
        "ui/node_modules/tokens/index.js": "export const order = 1;",
        "tokens.ts": "export const order = 7;",
        "ui/a.styles.ts": `${IMPORT}import { order } from "tokens"; export const a = sf.componentVariants({}, { base: { order } });`,
        "main.tsx": 'export * from "./ui/a.styles";',
      },
      {},
      { alias: { tokens: "./tokens.ts" } },
    );
    expect(built.css).toMatch(/^\.\w+\{order:7;\}$/);
  });

  test("has its mixins in the order of the source, and their addresses as they are", async () => {
    const { css } = await buildProject({
      "a.styles.ts": `${IMPORT}export const z = sf.componentVariants({}, { base: 'content: "url(a)"; &:hover { && { top: 0; } }' });
export const a = sf.componentVariants({}, { base: "background: url(/a.png); @font-face { font-family: A; }" });`,
      "main.tsx": 'export * from "./a.styles";',
    });
    expect(css.replace(/\.\w{8}\b/g, "&")).toBe(
      '@font-face{font-family:A;}&{content:"url(a)";}&:hover&:hover{top:0;}&{background:url(/a.png);}',
    );
  });

  test("passes on the warnings that a render would give", async () => {
    const { warnings } = await buildProject({
      "a.styles.ts": `${IMPORT}const { color } = sf.generateHelpers({ color: { ink: "red" } });
        export const a = sf.componentVariants({}, { base: { color: color("inc") } });`,
      "main.tsx": 'export * from "./a.styles";',
    });
    expect(warnings).toEqual([expect.stringMatching(/a\.styles\.ts: .*no token "color.inc". Did you mean/)]);
  });
});

describe("what can't be static", () => {
  const withEntry = (entry: string) => `export const a = sf.componentVariants({ size: { sm: ${entry} } });`;

  test.each([
    [
      withEntry("{ top: (props) => props.top }"),
      'in the export "a", the entry size.sm holds a function of the props',
    ],
    [
      withEntry('{ "& + &": { top: 0 } }'),
      'the entry size.sm has the selector "&+&", which needs the instance',
    ],
    [
      withEntry('{ color: sf.themeValue("ink") }'),
      "the entry size.sm reads a token that only a ThemeProvider has",
    ],
    [withEntry('"red"'), "the entry size.sm is part of a declaration"],
    [
      withEntry("sf.css`${sf.styled.p``} & { top: 0; }`"),
      "selects a component whose class is made at run time",
    ],
    [
      `import logo from "./logo.svg"; ${withEntry("{ background: `url(${logo})` }")}`,
      "uses an imported asset",
    ],
    [withEntry('{ background: "url(a.png)" }'), 'the entry size.sm has the address "a.png"'],
    ["export const width = window.innerWidth;", "window is not defined"],
    ["export const half = (n: number) => n / 2;", 'the export "half" is no mixin'],
    ["export const all = { when: new Date(0) };", 'the export "all.when" is no mixin'],
    ['export { gap } from "virtual:tokens";', 'it imports "virtual:tokens", which is no file'],
    ["export const isDev = import.meta.env?.DEV;", "reads import.meta"],
  ])("%s is left at run time", async (source, reason) => {
    const files = {
      "logo.svg": "<svg/>",
      "a.styles.ts": IMPORT + source,
      "main.tsx": 'export * from "./a.styles";',
    };
    const loader = { ".svg": "dataurl" } as const;
    const external = ["react", "styled-components", "virtual:tokens"];
    const { warnings, css } = await buildProject(files, {}, { loader, external, format: "esm" });
    expect(warnings).toEqual([expect.stringMatching(/a\.styles\.ts is left at run time: /)]);
    expect([warnings[0], css]).toEqual([expect.stringContaining(reason), ""]);
    await expect(buildProject(files, { strict: true }, { loader })).rejects.toThrow(reason);
  });

  test("still adds the stylesheet of a theme that it imports", async () => {
    const { css } = await buildProject({
      "brand.styles.ts": `${IMPORT}export const brand = sf.defineTheme({ ink: "#111" });`,
      "a.styles.ts": 'import { brand } from "./brand.styles"; export const ink = () => brand.theme.ink;',
      "main.tsx": 'export * from "./a.styles";',
    });
    expect(css).toContain("--sf-ink:#111");
  });

  test("works whole, also where it extends an extracted module's mixin through an index", async () => {
    const built = await buildProject({
      "Button.styles.ts": BUTTON,
      "index.ts": 'export * from "./Button.styles";',
      "Wide.styles.ts": `import { button } from "./index";
        export const wide = button.extend({}, { base: { width: (props) => props.$width } });`,
      "main.tsx": rendering(
        `import { wide } from "./Wide.styles"; import { button } from "./index";
        const Wide = sf.withVariants("p", wide); export const classes = sf.classNames(button);`,
        "<Wide $width={5} />",
      ),
    });
    const { collected, classes } = built.run();
    for (const part of ["top:0;", "width:5px;", "order:1;"]) expect(collected).toContain(part);
    expect(built.css).toContain(`.${String(classes).split(" ")[1]}{order:1;}`);
  });
});

describe("an error", () => {
  test.each([
    [
      `${IMPORT}\nexport const a = sf.slotVariants(["root"], { size: { sm: {} } }, { defaultVariants: { size: "xl" } });`,
      /a\.styles\.ts:3:\d+: .*the default "xl" is no value of "size". Use one of: "sm"/,
    ],
    ['import "./theme";', /theme\.ts:2:7: broken/],
    ["\n\nexport const = 1;", /a\.styles\.ts:3:14: Unexpected token/],
  ])("points at its source line: %s", async (source, message) => {
    const files = {
      "theme.ts": '\nthrow new Error("broken");',
      "a.styles.ts": source,
      "main.tsx": 'import "./a.styles";',
    };
    await expect(buildProject(files)).rejects.toThrow(message);
  });

  test.each([
    [{ layer: "a{}" }, 'layer must be a name such as "components"'],
    [{ include: [1] }, "include takes globs and regular expressions, not 1"],
    [{ strikt: true }, 'there is no option "strikt"'],
  ])("names a wrong option: %j", (options, message) => {
    expect(() => extractStyles.vite(options as never)).toThrow(message);
  });
});
