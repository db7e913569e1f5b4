import { copyFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { enterFolder, importJson, imported, px, token } from "../import/importer";
import { failureOf, filesIn, jsonAt, succeed, themeModule } from "./exporter";
import { readWithTerrazzo } from "./readWithTerrazzo";

const DTCG = "export a.ts --format dtcg --out out";
const DARK = themeModule({ color: { ink: "#111111" } }, { modes: { dark: { color: { ink: "#eeeeee" } } } });

test.each([
  ["its own source", 'import tokens from "./tokens.json";', { color: { ink: "red" } }],
  ["a token file", 'const tokens = { color: { ink: "red" } };', { color: { ink: { $value: "red" } } }],
])("json doesn't replace %s", (_, code, json) => {
  const files = { "a.ts": code + themeModule("tokens"), "tokens.json": json };
  expect(failureOf(files, "export a.ts --format json --out tokens.json")).toContain("left alone");
  expect(jsonAt("tokens.json")).toEqual(json);
});

test("a folder keeps another format's files, and copies of its own", () => {
  enterFolder({ "a.ts": DARK });
  for (const line of [DTCG, ...["out", "out/figma"].map((out) => `export a.ts --format figma --out ${out}`)])
    succeed(line);
  copyFileSync("out/mode/dark.tokens.json", "out/mode/dim.tokens.json");
  const before = filesIn("out");
  succeed(DTCG);
  expect([Object.keys(before).length, filesIn("out")]).toEqual([8, before]);
});

test("a token that is copied in an exported file comes back beside its original", () => {
  enterFolder({ "a.ts": themeModule({ spacing: { 0.5: "2px" } }) });
  succeed(DTCG);
  const json = jsonAt("out/base.tokens.json");
  json.spacing["1_5"] = { ...json.spacing["0_5"], $value: px(6) };
  writeFileSync("out/base.tokens.json", JSON.stringify(json));
  expect(importJson("out").tokens.spacing).toEqual({ 0.5: "2px", "1_5": "6px" });
});

test("colours beyond the standard's ranges are ones that Terrazzo reads", async () => {
  const color = [
    "oklch(from red l c calc(h - 90))",
    "hsl(0 0% 50% / none)",
    "color(display-p3 1.2 0 0)",
    "oklch(0.7 0.5 40)",
    "lch(50 160 30)",
  ];
  enterFolder({ "a.ts": themeModule({ color }) });
  succeed(DTCG);
  await readWithTerrazzo("out");
  expect(importJson("out").tokens.color).toEqual(color);
});

test("a comment is read whole, and a group's deprecation covers its tokens", () => {
  const tokens = '{ /** @deprecated Gone. */ old: { /** Matches icons/**.svg here */ a: "1px" } }';
  enterFolder({ "a.ts": themeModule(tokens) });
  succeed(DTCG);
  expect(jsonAt("out/base.tokens.json").old.a).toMatchObject({
    $description: "Matches icons/**.svg here",
    $deprecated: "Gone.",
  });
});

test("deprecating a token leaves those alone whose keys only start like its own", () => {
  enterFolder({
    "a.ts": themeModule({ spacing: { 1: 4, 1.5: 6, 2: 8 } }, { deprecated: { "spacing.1": "spacing.2" } }),
  });
  const { tokens } = JSON.parse(succeed("api a.ts").stdout).themes.brand;
  expect([tokens["spacing.1"].deprecated, tokens["spacing.1.5"].deprecated]).toEqual([
    "spacing.2",
    undefined,
  ]);
});

test.each([
  ["Use {size.a} instead.", "size.a"],
  ["Replaced by `size.a`", "size.a"],
  ["size.a", "size.a"],
  ["Do not use with {size.a}", true],
  ["Don't use size.a either", true],
  ["Removed with size.a", true],
])("the reason %j gives the replacement %j", ($deprecated, replacement) => {
  const size = { a: token("dimension", px(1)), b: token("dimension", px(2), { $deprecated }) };
  expect(imported({ "a.tokens.json": { size } }).deprecated).toEqual({ "size.b": replacement });
});

test("CSS modules and images don't stop a record, and a token that holds one warns", () => {
  enterFolder({
    "a.module.css": "",
    "a.svg": "",
    "a.ts": `import { styled } from "styled-foundry"; import classes from "./a.module.css"; import logo from "./a.svg";
      export { ReactComponent as Logo } from "./a.svg"; export const address = new URL("./a.svg", import.meta.url);
      export const Box = styled.div.attrs({ className: classes.box })\`\`; ${themeModule("{ logo: `url(${logo})` }")}`,
  });
  expect(JSON.parse(succeed("api a.ts").stdout).exports).toEqual(["Box", "Logo", "address", "brand"]);
  expect(succeed("export a.ts --format json").stderr).toContain('a placeholder stands for it ("logo")');
});
