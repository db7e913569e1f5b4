import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run } from "../../../src/cli/run";
import { enterFolder, importJson, writeFiles } from "../import/importer";
import { failureOf, filesIn, jsonAt, succeed, themeModule } from "./exporter";
import { readWithTerrazzo } from "./readWithTerrazzo";

const SMALL = themeModule({ color: { ink: "#111111" } }, { modes: { dark: { color: { ink: "#eeeeee" } } } });

describe("loading", () => {
  test("it takes TypeScript, JSX, path aliases, assets and modules that touch a browser", () => {
    enterFolder({
      "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
      "src/scale.ts":
        "export enum Step { Small = 4 } export const width = window.innerWidth; export const grey: Record<string, string> = {}; grey.dark = '#222';",
      "src/font.css": "",
      "src/theme.tsx": `import { defineTheme } from "styled-foundry"; import "./font.css"; import { grey, Step } from "@/scale";
        export const Logo = () => <svg />; export const icon = <Logo />;
        export default defineTheme({ gap: Step.Small satisfies number, ink: grey.dark!, mode: import.meta.env.MODE });`,
    });
    expect(JSON.parse(succeed("export src/theme.tsx --format json").stdout)).toEqual({
      gap: 4,
      ink: "#222",
      mode: "development",
    });
  });

  const TWO = `${SMALL} export const other = defineTheme({ a: 1 }); export { brand as again };`;

  test.each([
    [
      "throws",
      'const a = 1;\nthrow new Error("no luck");',
      /a\.ts can't be loaded: a\.ts:2:\d+: no luck\.\nFix that/,
    ],
    ["needs a browser", `${SMALL} window.x = 1;`, /window is not defined[^]*name its export after a #/],
    ["has a wrong theme", themeModule({ a: "{b}" }), /a\.ts:2:\d+: .*"a" is an alias of "b"/],
    ["has wrong syntax", "export const = 1", /a\.ts:1:14: Unexpected token/],
    ["imports what isn't there", 'export { brand } from "./gone";', /imports "\.\/gone", which is no file/],
    [
      "exports no theme",
      "export const tokens = {};",
      /exports no result of defineTheme, only "tokens"\. Export one/,
    ],
    ["exports several", TWO, /several themes: "again", "brand", "other"\. Name one, as in a\.ts#again/],
  ])("a module that %s gets advice", (_, code, message) => {
    expect(failureOf({ "a.ts": code }, "export a.ts --format css")).toMatch(message);
  });

  test("a name picks one theme, and spares the rest of its module", () => {
    enterFolder({ "a.ts": `${TWO} export const width = window.innerWidth;` });
    expect(JSON.parse(succeed("export a.ts#other --format json").stdout)).toEqual({ a: 1 });
    expect(run(["export", "a.ts#nope", "--format", "json"]).stderr).toContain('no export "nope"');
  });

  test.each([
    ["export a.ts", "export needs --format"],
    ["export a.ts --format scss", 'no format "scss"'],
    ["export --format css", "name a module"],
    ["export b.ts --format css", "b.ts is no file"],
    ["export a.ts --format dtcg", "Name that with --out"],
    ["export a.ts --format dtcg --out a.ts", "a.ts is a file"],
    ["export a.ts --format css --mode dark", "--mode is for --format json"],
    ["export a.ts --format json --mode night", 'no mode "night"'],
    ["export a.ts --format css --prefix ui", "Unknown option '--prefix'"],
  ])("%s is refused", (line, message) => expect(failureOf({ "a.ts": SMALL }, line)).toContain(message));
});

describe("--out", () => {
  const DTCG = "export a.ts --format dtcg --out out";

  test("--check passes on files that git or a formatter has saved again, and names those that differ", () => {
    enterFolder({ "a.ts": SMALL });
    succeed(DTCG);
    writeFileSync(
      "out/base.tokens.json",
      `\uFEFF${JSON.stringify(jsonAt("out/base.tokens.json"), null, "\t").replaceAll("\n", "\r\n")}`,
    );
    succeed(`${DTCG} --check`);
    writeFiles({ "a.ts": SMALL.replace('"dark"', '"night"') });
    const before = filesIn("out");
    expect(run(`${DTCG} --check`.split(" ")).stderr).toMatch(
      /dark.tokens.json is left over.*night.tokens.json is missing.*resolver.json is stale/,
    );
    expect(filesIn("out")).toEqual(before);
  });

  test("a folder loses the files of a mode that is gone, and keeps other people's", () => {
    enterFolder({ "a.ts": SMALL, "out/mine.tokens.json": { a: { $value: 1 } } });
    succeed(DTCG);
    writeFiles({ "a.ts": themeModule({ a: 1 }) });
    succeed(DTCG);
    expect(Object.keys(filesIn("out"))).toEqual([
      "base.tokens.json",
      "mine.tokens.json",
      "tokens.resolver.json",
    ]);
  });

  test.each([
    ["dtcg --out .", "tokens.resolver.json"],
    ["json --out package.json", "package.json"],
    ["css --out app.css", "app.css"],
  ])("--format %s leaves a file of the user's alone, and writes no other", (flags, name) => {
    const message = failureOf(
      { "a.ts": SMALL, [name]: '{ "name": "mine" }' },
      `export a.ts --format ${flags}`,
    );
    expect([message.includes("is left alone"), filesIn(".")]).toEqual([
      true,
      { "a.ts": SMALL, [name]: '{ "name": "mine" }' },
    ]);
  });

  test("a run that fails half way leaves the folder as it was", () => {
    enterFolder({ "a.ts": themeModule({ color: { ink: "red" } }) });
    succeed(DTCG);
    // The folder of the mode's file can't be made, after the first file is ready.
    writeFiles({ "a.ts": SMALL, "out/mode": "in the way" });
    const before = filesIn("out");
    expect([run(DTCG.split(" ")).status, filesIn("out")]).toEqual([1, before]);
  });

  test("--strict fails on what is left out, and writes nothing", () => {
    const message = failureOf(
      { "a.ts": themeModule("{ a: 1, scale: (n: number) => n }") },
      `${DTCG} --strict`,
    );
    expect([message, Object.keys(filesIn("."))]).toEqual([
      expect.stringContaining('no CSS value is left out ("scale")'),
      ["a.ts"],
    ]);
  });
});

describe("json", () => {
  test("it has one mode's values, with maths and colour functions worked out", () => {
    enterFolder({
      "a.ts": themeModule(
        `{ space: [0, 4], gap: { big: "calc({space.1} * 2 + 1px)", pull: "-{space.1}", fluid: "calc(1rem + 2px)" }, isRound: true,
          color: { ink: "#0b5fff", pressed: darken(0.1, "{color.ink}"), veil: transparentize(0.5, "{color.ink}"), page: "light-dark(white, black)" },
          ring: "0 0 0 calc(1px * 3) color-mix(in srgb, {color.ink} 50%, white)", label: '"calc(1 + 1) rgb(0 0 0)"' }`,
        { modes: { dark: { space: { 1: 5 } } } },
      ),
    });
    const { stdout, stderr } = succeed("export a.ts --format json --mode dark");
    expect(JSON.parse(stdout)).toEqual({
      space: [0, 5],
      gap: { big: "11px", pull: "-5px", fluid: "calc(1rem + 2px)" },
      isRound: true,
      color: { ink: "#0b5fff", pressed: "#004ad7", veil: "rgba(11, 95, 255, 0.5)", page: "black" },
      ring: "0 0 0 3px #85afff",
      label: '"calc(1 + 1) rgb(0 0 0)"',
    });
    expect(stderr).toContain('only a page can work out stays as CSS ("gap.fluid")');
  });
});

describe("dtcg", () => {
  const TRICKY = 'It ends */ a comment, "quotes" </style> and {color.ink}.';
  const FILES = {
    "scale.ts": `export const scale = { /** The smallest step. */ 0.5: 2 } as const;`,
    "a.ts": `import { defineTheme, shades } from "styled-foundry"; import { scale } from "./scale";
      const tokens = {
        /** Every colour. */
        color: {
          /**
           * ${TRICKY.replace("*/", "*\\/")}
           * A second line.
           */
          ink: "#111111",
          /* Not a description. */
          subtle: "{color.ink}", wide: "oklch(0.7 0.3 150 / 50%)",
          /** @deprecated It is too pale. */
          pale: "#eeeeee",
        },
        spacing: { ...scale, 1: "calc({spacing.0.5} * 2)" }, steps: [1, "2px"],
        font: { body: "'Open Sans', serif", weight: { bold: 700 } }, ease: "ease-out", quick: "120ms", line: "1px solid {color.ink}",
        shadow: "inset 0 1px 2px #0003, 0 0 red", label: { case: "uppercase" }, isRound: true,
      };
      export const brand = defineTheme(tokens, { prefix: "ui", modes: { dim: { shadow: "none" } }, colorScheme: { dim: "dark" },
        deprecated: { "color.subtle": "color.ink", label: true } });`,
  };

  function exportAll() {
    enterFolder(FILES);
    return succeed("export a.ts --format dtcg --out out");
  }

  test("Terrazzo reads its types, aliases, descriptions and deprecations", async () => {
    const { stderr } = exportAll();
    expect(stderr).toContain('only the import command sees it ("label.case", "isRound")');
    const tokens = (await readWithTerrazzo("out"))(["dim"]);
    expect(Object.fromEntries(Object.entries(tokens).map(([path, { $type }]) => [path, $type]))).toEqual({
      ...Object.fromEntries(["ink", "subtle", "wide", "pale"].map((name) => [`color.${name}`, "color"])),
      "spacing.0_5": "dimension",
      "spacing.1": "dimension",
      "steps.0": "number",
      "steps.1": "dimension",
      "font.body": "fontFamily",
      "font.weight.bold": "fontWeight",
      ease: "cubicBezier",
      quick: "duration",
      line: "border",
      shadow: "shadow",
    });
    expect(tokens).toMatchObject({
      "color.ink": { $description: `${TRICKY}\nA second line.` },
      "color.subtle": { aliasOf: "color.ink", $deprecated: "Use {color.ink}.", $description: undefined },
      "color.wide": { $value: { colorSpace: "oklch", components: [0.7, 0.3, 150], alpha: 0.5 } },
      "color.pale": { $deprecated: "It is too pale." },
      "spacing.0_5": { $description: "The smallest step." },
      "spacing.1": { $value: { value: 4, unit: "px" } },
      "font.body": { $value: ["Open Sans", "serif"] },
    });
  });

  test("the importer gets back its lists, its options and its deprecations, and an export of that is the same", () => {
    exportAll();
    const back = importJson("out");
    expect([back.tokens.steps, back.tokens.isRound, back.prefix, back.colorScheme, back.deprecated]).toEqual([
      [1, "2px"],
      true,
      "ui",
      { dim: "dark" },
      { "color.subtle": "color.ink", "color.pale": true, "label.case": true },
    ]);
    succeed("import out --out b.ts");
    expect(readFileSync("b.ts", "utf8")).toMatch(/^\/\/ Generated by styled-foundry import, in format 3\./);
    succeed("export b.ts --format dtcg --out again");
    const parsed = (folder: string) => Object.values(filesIn(folder)).map((text) => JSON.parse(text));
    expect(parsed("again")).toEqual(parsed("out"));
  });

  test("an edited $value wins over the theme's own text, and the others follow it", () => {
    exportAll();
    const base = jsonAt("out/base.tokens.json");
    base.spacing["0_5"].$value = { value: 3, unit: "px" };
    base.steps[1].$value = "{spacing.0_5}";
    // Another order of keys is no edit.
    base.spacing[1].$value = { unit: "px", value: 4 };
    writeFiles({ "out/base.tokens.json": base });
    const { spacing, steps } = importJson("out").raw();
    expect([spacing, steps[1]]).toEqual([{ 0.5: "3px", 1: "calc(3px * 2)" }, "3px"]);
  });

  test("two keys that the standard would name alike are refused", () => {
    const files = { "a.ts": themeModule({ gap: { "0.5": 1, "0_5": 2 } }) };
    expect(failureOf(files, "export a.ts --format dtcg --out out")).toContain('would both be named "0_5"');
  });
});

test("figma has a file for each mode, in the form of Figma's own exports, which the importer reads as such", () => {
  const tokens = {
    color: { ink: "#ff000080", link: "{color.ink}" },
    radius: { md: "0.5rem" },
    font: { body: "Inter, serif" },
    curve: "ease",
  };
  enterFolder({
    "a.ts": themeModule(tokens, { modes: { dark: { color: { ink: "#fff" } } }, deprecated: { curve: true } }),
  });
  const { stderr } = succeed("export a.ts --format figma --out out");
  expect(Object.keys(filesIn("out"))).toEqual(["dark.tokens.json", "light.tokens.json"]);
  expect(jsonAt("out/light.tokens.json")).toMatchObject({
    color: {
      ink: {
        $type: "color",
        $value: { colorSpace: "srgb", components: [1, 0, 0], alpha: 0.501961, hex: "#FF0000" },
      },
      link: {
        $value: "{color.ink}",
        $extensions: { "com.figma.codeSyntax": { WEB: "var(--sf-color-link)" } },
      },
    },
    radius: { md: { $type: "number", $value: 8, $extensions: { "com.figma.scopes": ["CORNER_RADIUS"] } } },
    font: { body: { $type: "string", $value: "Inter" } },
    curve: { $type: "string", $value: "ease", $description: "Deprecated." },
    $extensions: { "com.figma.modeName": "light" },
  });
  expect(stderr).toMatch(/a rem is taken as 16 pixels[^]*first of a list[^]*becomes a string/);
  const back = importJson("out");
  expect([back.stderr.includes("a Figma export"), back.raw("dark").color.link, back.raw().radius.md]).toEqual(
    [true, "#ffffff", "8px"],
  );
});

test("css is the theme's stylesheet", () => {
  enterFolder({ "a.ts": SMALL });
  succeed("export a.ts --format css --out dist/theme.css");
  expect(readFileSync("dist/theme.css", "utf8")).toMatch(
    /^\/\* Generated[^]*--sf-color-ink: #111111;[^]*--sf-color-ink: #eeeeee;/,
  );
});
