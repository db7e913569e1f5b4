import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join, relative } from "node:path";
import { build, context } from "esbuild";
import { extractStyles } from "styled-foundry/extract";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { loader } from "../../src/extract/bundlers/loader";
import { buildProject, project } from "./project";

const IMPORT =
  'import { classNames, componentVariants, createGlobalStyle, css, defineTheme, generateHelpers, styled, withVariants } from "styled-foundry";\n';
const IN_PLACE = { inPlace: true };
const STRICT = { inPlace: true, strict: true };

const THEME = `${IMPORT}export const brand = defineTheme({ color: { ink: "#111", spare: "#abcdef" } }, { modes: { dark: { color: { ink: "#eee" } } } });
export const { color } = generateHelpers(brand.theme);`;

const A = `${IMPORT}export const A = styled.p\`order: 1;\`;`;

describe("the report", () => {
  const files = {
    "main.tsx": `${IMPORT}export const Fixed = styled.p\`top: 0;\`;
export const Open = styled.p\`top: \${(props) => props.$top};\`;
export const Global = createGlobalStyle\`body { top: \${(props) => props.$top}; }\`;
export const Outer = styled(Open)\`left: 0;\`;`,
  };

  test("counts the definitions, and gives the place and the reason of each that stays at run time", async () => {
    const { warnings } = await buildProject(files, IN_PLACE);
    expect(warnings.map((text) => text.replace(/\S+main.tsx/g, "main.tsx").split(/\n */))).toEqual([
      [
        "[styled-foundry] 1 of 3 definitions extracted. These stay at run time:",
        "main.tsx:3 Open: the template holds a function of the props that gives the open value props.$top. Pass it with propVariables, or choose among fixed values.",
        "main.tsx:5 Outer: it wraps Open, which stays at run time.",
        "Port these first, since others wait for them:",
        "main.tsx:3 Open, which holds back 1",
      ],
    ]);
  });

  test("is one line, and no warning, where all is extracted", async () => {
    const info = vi.spyOn(console, "info").mockImplementation(() => {});
    onTestFinished(() => info.mockRestore());
    const { warnings } = await buildProject({ "main.tsx": A }, STRICT, { logLevel: "warning" });
    expect([warnings, info.mock.calls]).toEqual([[], [["[styled-foundry] 1 of 1 definitions extracted"]]]);
  });

  test("is an error under strict", async () => {
    await expect(buildProject(files, STRICT)).rejects.toThrow(
      /main\.tsx:3:21: .* Open can't be extracted: the template holds .*\n.*main\.tsx:5 Outer/,
    );
  });

  test.each(["`color: ${color('gone')};`", "({ color: `${color('gone')}` })"])(
    "and so is a token that was deleted, in styled.p%s",
    async (styles) => {
      const deleted = {
        "theme.ts": THEME,
        "main.tsx": `${IMPORT}import { color } from "./theme";\nexport const A = styled.p${styles};`,
      };
      await expect(buildProject(deleted, STRICT)).rejects.toThrow(
        /main\.tsx:3:\d+: .*the theme has no token "color.gone"/,
      );
    },
  );
});

test.each([
  ["export const A = styled.p`top: 0;`;\nconst = 1;", /main\.tsx:3:7: Unexpected token/],
  [
    'import { top } from "./broken";\nexport const A = styled.p`top: ${top};`;',
    /broken\.ts:2:21: Unexpected token/,
  ],
  [
    '\nexport const a = componentVariants({ size: { s: {} } }, { defaultVariants: { size: "xl" } });',
    /main\.tsx:3:18: .*the default "xl" is no value of "size"/,
  ],
  [
    '\n\nexport const A = withVariants("p", componentVariants({}), { forward: ["size"] });',
    /main\.tsx:4:\d+: .*forward names no variant "size"/,
  ],
  [
    "const sizes = {};\nexport const A = styled.p`\n  top: ${sizes.md.top};\n`;",
    /main\.tsx:4:\d+: Cannot read properties of undefined/,
  ],
  ['import { top } from "./throws";\nexport const A = styled.p`top: ${top()};`;', /throws\.ts:2:9: no top/],
])("the build fails at the line of a fault: %s", async (source, message) => {
  const files = {
    "main.tsx": IMPORT + source,
    "broken.ts": "\nexport const top = (;",
    "throws.ts": 'export function top(): string {\n  throw new Error("no top");\n}',
  };
  await expect(buildProject(files, IN_PLACE)).rejects.toThrow(message);
});

describe("what runs at build time", () => {
  function spyOnLog() {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    return () => log.mock.calls.splice(0).flat().sort();
  }
  const SAY = "const say = (text, value) => (console.log(text), value);";

  test("is only what a definition needs, and never a function of the props", async () => {
    const taken = spyOnLog();
    const main = `${IMPORT}${SAY} import { modifier } from "styled-foundry"; import "./effect";
      const top = say("needed", 0), other = say("other", 1); say("statement", top);
      export const A = styled(say("target", "p")).attrs(say("attrs", {}))\`top: \${top}; \${modifier(() => say("test", true), "left: 0;")}\`;
      export const B = styled.p\`top: \${() => say("function", 1)};\`;`;
    await buildProject({ "main.tsx": main, "effect.ts": 'console.log("effect");' }, IN_PLACE);
    expect(taken()).toEqual(["needed"]);
  });

  test.each([true, false])(
    "is a theme once, and after an edit only what depends on that, with inPlace %s",
    async (inPlace) => {
      const taken = spyOnLog();
      const component = (name: string) =>
        `${IMPORT}${SAY} import { color } from "./index"; export const ${name} = componentVariants({}, { base: { color: say("${name}", color("ink")) } });`;
      const folder = project({
        "theme.ts": `${SAY}${THEME.replace('"#111"', 'say("theme", "#111")')}`,
        "a.styles.ts": component("a"),
        "b.styles.ts": component("b"),
        "index.ts": 'export * from "./a.styles"; export * from "./b.styles"; export * from "./theme";',
      });
      const options = {
        absWorkingDir: folder,
        entryPoints: ["index.ts"],
        outdir: "out",
        bundle: true,
        write: false,
        logLevel: "silent",
      } as const;
      const builder = await context({
        ...options,
        packages: "external",
        plugins: [extractStyles.esbuild({ inPlace })],
      });
      onTestFinished(() => builder.dispose());
      async function afterEdit(file: string, from: string, to: string) {
        writeFileSync(join(folder, file), readFileSync(join(folder, file), "utf8").replace(from, to));
        const { outputFiles } = await builder.rebuild();
        expect(outputFiles[1]!.text).toContain(to);
        return taken();
      }
      expect(await afterEdit("a.styles.ts", "color:", "color:")).toEqual(["a", "b", "theme"]);
      expect(await afterEdit("a.styles.ts", "color:", "fill:")).toEqual(["a"]);
      expect(await afterEdit("theme.ts", "#111", "#222")).toEqual(["a", "b", "theme"]);
    },
  );
});

describe("the bundle", () => {
  const files = {
    "theme.ts": THEME,
    "blocks.ts": `${IMPORT}import { color } from "./theme"; const ring = (width) => css\`outline: \${width}px solid \${color("ink")};\`; export const focus = { thin: ring(1) };`,
    "Chip.tsx": `${IMPORT}import { focus } from "./blocks"; import { color } from "./theme";
      export const chip = componentVariants({ size: { s: { letterSpacing: 3 } } }, { base: [focus.thin, { color: color("ink") }] });
      export const Chip = withVariants("span", chip);
      export const Unused = styled.aside\`word-spacing: 1px;\`;`,
  };
  const OPTIONS = {
    minify: true,
    format: "esm",
    define: { "process.env.NODE_ENV": '"production"' },
  } as const;

  test("has nothing that only an extracted definition needed, and the stylesheet has the theme", async () => {
    const main = { ...files, "main.tsx": 'export { Chip } from "./Chip";' };
    const [plain, built] = await Promise.all([
      buildProject(main, { include: [] }, OPTIONS),
      buildProject(main, STRICT, OPTIONS),
    ]);
    for (const part of ["abcdef", "outline:", "letterSpacing:3", ".aside", "colorScheme"])
      expect([part, plain.code.includes(part), built.code.includes(part)]).toEqual([part, true, false]);
    for (const part of ["--sf-color-ink:#eee", "outline:1pxsolidvar(--sf-color-ink", "letter-spacing:3px"])
      expect(built.css).toContain(part);
  });

  test("imports neither React nor styled-components for class names and statics alone", async () => {
    const main = `import { classNames } from "styled-foundry"; import { chip } from "./Chip";
      export const classesOf = (props) => classNames(chip, chip.splitVariantProps(props)[0]);`;
    const built = await buildProject({ ...files, "main.tsx": main }, STRICT, { ...OPTIONS, format: "cjs" });
    const classes = (built.run().classesOf as (props: object) => string)({ size: "s" }).split(" ");
    expect(built.css).toContain(`.${classes[1]}{letter-spacing:3px`);
    expect(built.code).not.toMatch(/letterSpacing|abcdef|\.withConfig/);
  });

  test("keeps what an import does as it loads, though its names are now unused", async () => {
    const built = await buildProject(
      {
        "package.json": '{ "sideEffects": ["*.css", "setup.ts"] }',
        "fonts.css": "@font-face { font-family: Own; }",
        "font.ts": 'import "./fonts.css"; export const family = "Own";',
        "setup.ts": 'console.info("set up"); export const top = 0;',
        "main.tsx": `${IMPORT}import { family } from "./font"; import { top } from "./setup"; export const A = styled.p\`font-family: \${family}; top: \${top};\`;`,
      },
      STRICT,
    );
    expect([built.code.includes("set up"), built.css, built.warnings]).toEqual([
      true,
      expect.stringMatching(/^@font-face.*font-family:Own;top:0/),
      [],
    ]);
  });

  test("has a source map that leads to the line as it was written", async () => {
    const main = `${IMPORT}export const A = styled.p\`\n  top: 0;\n  left: 0;\n\`;\nexport const fail = () => { throw new Error("here"); };`;
    const { code } = await buildProject({ "main.tsx": main }, STRICT, { sourcemap: "inline" });
    const map = new SourceMap(JSON.parse(Buffer.from(code.split("base64,").at(-1)!, "base64").toString()));
    const lines = code.split("\n");
    const line = lines.findIndex((text) => text.includes('new Error("here")'));
    expect(map.findEntry(line, lines[line]!.indexOf("throw"))).toMatchObject({
      originalLine: 5,
      originalColumn: 28,
    });
  });

  test("has the same classes in any folder, for a server and for a browser", async () => {
    const main = {
      ...files,
      "main.tsx": `export * from "./Chip";${IMPORT}export const Open = styled.p\`top: \${(props) => props.$open ?? 0};\`;`,
    };
    const [server, browser] = await Promise.all(
      (["node", "browser"] as const).map((platform) =>
        buildProject(main, IN_PLACE, { ...OPTIONS, platform }),
      ),
    );
    const namesIn = (code: string) =>
      code.match(/\bsf[_-][a-z]\w{6,7}\b/g)!.filter((name) => /\d/.test(name));
    expect([server!.css, namesIn(server!.code)]).toEqual([browser!.css, namesIn(browser!.code)]);
  });
});

describe.each([true, false])("with inPlace %s", (inPlace) => {
  const mixin = (order: string) =>
    `${IMPORT}export const a = componentVariants({}, { base: { order: ${order} } });`;

  test("the bundler's define picks the branch", async () => {
    const files = {
      "a.styles.ts": mixin('process.env.BRAND === "globex" ? 1 : 2'),
      "main.tsx": 'export * from "./a.styles";',
    };
    const { css } = await buildProject(
      files,
      { inPlace, strict: true },
      { define: { "process.env.BRAND": '"globex"' } },
    );
    expect(css).toMatch(/\{order:1;\}$/);
  });

  test("a theme that a styles module passes on reaches the stylesheet", async () => {
    const files = {
      "theme.ts": THEME,
      "theme.styles.ts": 'export { brand } from "./theme";',
      "main.tsx": 'import "./theme.styles";',
    };
    expect((await buildProject(files, { inPlace, include: "**/*.styles.ts", strict: true })).css).toContain(
      "--sf-color-ink:#eee",
    );
  });

  test.each([
    ["leaves the working directory", (folder: string) => `${relative(process.cwd(), folder)}/**/*.styles.ts`],
    ["has backslashes", (folder: string) => `${folder}/ui/(shop)/**/*.styles.ts`.replaceAll("/", "\\")],
    ["names a folder with brackets", (folder: string) => `${folder}/ui/(shop)/[id]/*.styles.ts`],
    ["names one file", (folder: string) => `${folder}/ui/(shop)/[id]/a.styles.ts`],
  ])("a pattern matches that %s", async (_, patternIn) => {
    const folder = project({ "ui/(shop)/[id]/a.styles.ts": mixin("1") });
    const { outputFiles, warnings } = await build({
      entryPoints: [join(folder, "ui/(shop)/[id]/a.styles.ts")],
      outdir: "out",
      bundle: true,
      write: false,
      packages: "external",
      logLevel: "silent",
      plugins: [extractStyles.esbuild({ inPlace, include: patternIn(folder) })],
    });
    expect([outputFiles[1]?.text, warnings]).toEqual([expect.stringContaining("order: 1"), []]);
  });

  test("a pattern that matches nothing is reported", async () => {
    const { warnings } = await buildProject(
      { "main.tsx": "export const a = 1;" },
      { inPlace, include: ["**/main.tsx", "../iu/**", /none/] },
    );
    expect(warnings).toEqual([
      expect.stringContaining('pattern "../iu/**" matches no file'),
      expect.stringContaining("pattern /none/ matches no file"),
    ]);
  });

  test("esbuild with no bundling writes each stylesheet beside its module, and a second build takes them", async () => {
    const folder = project({
      "src/theme.ts": THEME,
      "src/theme.styles.ts": 'export { brand } from "./theme";',
      "src/ui/a.styles.ts": `import { brand } from "../theme.styles";${mixin("1").replace("{ order", "{ color: brand.theme.color.ink, order")}`,
      "src/index.ts": 'export * from "./ui/a.styles"; export * from "./theme.styles";',
    });
    const shared = { absWorkingDir: folder, logLevel: "silent", format: "esm" } as const;
    await build({
      ...shared,
      entryPoints: ["src/**/*.ts"],
      outdir: "dist",
      plugins: [extractStyles.esbuild({ inPlace, strict: true })],
    });
    expect(existsSync(join(folder, "dist/ui/a.styles.ts.extracted.css"))).toBe(true);
    const { outputFiles } = await build({
      ...shared,
      entryPoints: ["dist/index.js"],
      outdir: "out",
      bundle: true,
      write: false,
      packages: "external",
    });
    expect(outputFiles[1]!.text).toMatch(/--sf-color-ink: #eee[^]*order: 1/);
    expect(outputFiles[0]!.text).toContain("defineTheme(");
  });

  test("a selector for a component with only a display name matches under any release of styled-components", async () => {
    const built = await buildProject(
      {
        "Icon.ts": `${IMPORT}export const Icon = styled.svg.withConfig({ displayName: "Icon" })\`\`;`,
        "a.styles.ts": `${IMPORT}import { Icon } from "./Icon"; export const a = componentVariants({}, { base: css\`\${Icon} { order: 1; }\` });`,
        "main.tsx": `import { renderToStaticMarkup } from "react-dom/server"; import { Icon } from "./Icon"; export * from "./a.styles";
          export const html = renderToStaticMarkup(<Icon />);`,
      },
      { inPlace, strict: true },
      {
        alias: { "styled-components": "styled-components-7" },
        external: ["react", "react-dom", "styled-components-7"],
      },
    );
    const classes = /class="(.*?)"/.exec(built.run().html!)![1]!;
    const selected = inPlace
      ? classes.split(" ").some((name) => built.css.includes(`.${name}{order:1`))
      : classes.startsWith(/\[class\^="?(.*?)"?\]/.exec(built.css)![1]!);
    expect(selected).toBe(true);
  });

  test("renderWithStyles says nothing of extracted components", async () => {
    const built = await buildProject(
      {
        "a.styles.ts": mixin("1"),
        "main.tsx": `${IMPORT}import { withAttrs } from "styled-foundry"; import { renderWithStyles } from "styled-foundry/server"; import { a } from "./a.styles";
          const A = withAttrs(withVariants("p", a), { className: "card" }); export const { html, css: collected } = renderWithStyles(<A />);`,
      },
      { inPlace, strict: true },
    );
    expect(built.run()).toMatchObject({ html: expect.stringContaining(" card "), collected: "" });
  });
});

test("a pattern may name a package's built JavaScript, which an app then extends", async () => {
  const { css, warnings } = await buildProject(
    {
      "app/node_modules/@acme/ui/package.json":
        '{ "name": "@acme/ui", "main": "dist/index.js", "peerDependencies": { "styled-foundry": "*" } }',
      "app/node_modules/@acme/ui/dist/index.js": `${IMPORT}import { palette } from "styled-foundry";
        export const tone = palette({ color: { calm: { solid: "#111" } } }, "color", ["calm"]);
        export const button = componentVariants({ tone: tone.variants }, { base: { color: tone("solid") } });
        export const Button = withVariants("button", button);`,
      "app/Promo.ts": `${IMPORT}import { button, Button, tone } from "@acme/ui";
        export const Promo = withVariants("button", button.extend({ tone: { promo: tone.from({ solid: "#80f" }) } }));
        export const Wide = styled(Button)\`width: 100%;\`;`,
      "main.tsx": 'export * from "./app/Promo";',
    },
    { ...STRICT, include: ["app/*.ts", "app/node_modules/@acme/ui/dist/**"] },
    { alias: { "styled-foundry": join(import.meta.dirname, "../../src") } },
  );
  expect([css, warnings]).toEqual([expect.stringMatching(/solid:#111.*solid:#80f.*width:100%/), []]);
});

test.each([[["!old/**"]], [["**/*.tsx", "!**/old/*"]]])(
  "the patterns %j leave a folder out",
  async (include) => {
    const files = {
      "main.tsx": `${A} export * from "./old/B";`,
      "old/B.tsx": `${IMPORT}export const B = styled.p\`order: 2;\`;`,
    };
    expect(await buildProject(files, { inPlace: true, include })).toMatchObject({
      css: expect.stringMatching(/^\.\w+{order:1;}$/),
      warnings: [],
    });
  },
);

test("a text that the bundler read before the last edit doesn't outlast its own module", async () => {
  const folder = project({
    "order.ts": "export const order = 2; // theme",
    "A.ts": `${IMPORT}import { order } from "./order"; export const A = styled.p({ order });`,
  });
  const [order, file] = [join(folder, "order.ts"), join(folder, "A.ts")];
  const run = (resourcePath: string, resourceQuery: string, source: string) =>
    new Promise((resolve, reject) =>
      loader.call(
        {
          ...{ resourcePath, resourceQuery, rootContext: folder, mode: "development" },
          getOptions: () => ({ inPlace: true }),
          getResolve: () => async () => false,
          addDependency: () => {},
          emitWarning: reject,
          async: () => (error: unknown, code: unknown) => (error ? reject(error) : resolve(code)),
        } as never,
        source,
      ),
    );
  await run(order, "", "export const order = 1; // theme");
  expect(await run(file, "?sf-sheet=./A.ts.extracted.css", "")).toContain("order:2");
});

test.each([
  ["next/font/local", "it reads a font of next/font"],
  ["next/preval.macro", "which only a compiler can run"],
])("styles that use %s stay at run time", async (specifier, reason) => {
  const { warnings } = await buildProject(
    {
      "app/node_modules/next/package.json": '{ "name": "next" }',
      [`app/node_modules/${specifier}.js`]: "",
      "app/A.ts": `${IMPORT}import make from "${specifier}"; const font = make({}); export const A = styled.p\`font-family: \${font.name};\`;`,
      "main.tsx": 'export * from "./app/A";',
    },
    IN_PLACE,
  );
  expect(warnings.join()).toContain(reason);
});

test("without inPlace, an ordinary file is left as it is", async () => {
  const { css, code, warnings } = await buildProject({ "main.tsx": A }, { strict: true });
  expect([css, warnings, code]).toEqual(["", [], expect.stringContaining("styled.p`order: 1;`")]);
});

test.each([
  [() => extractStyles.vite({ inPlace: "yes" as never }), 'inPlace must be true or false, not "yes"'],
  [
    () => extractStyles.next({ include: "app/**" }),
    'next takes the config of Next.js first, and "include" in a second argument',
  ],
  [() => extractStyles.next(undefined as never), "next takes the config of Next.js first, not undefined"],
  [() => extractStyles.next({}, { inPlace: false }), "next always extracts in place"],
])("a wrong option is named: %#", (call, message) => {
  expect(call).toThrow(message);
});
