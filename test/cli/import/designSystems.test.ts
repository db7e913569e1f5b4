import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../../scripts/manualExamples";
import { detectPlan } from "../../../src/cli/import/detect/detect";
import { Report } from "../../../src/files/problems";
import { run } from "../../../src/cli/run";
import { combine } from "../../../src/cli/import/source/tokenSet";
import { convertTokens } from "../../../src/cli/import/values/convertTokens";
import { withChromium } from "../../support/browser/chromium";
import { openInEditor } from "../../support/compiler";
import { importJson } from "./importer";

const FOLDER = join(ROOT, "node_modules/dtcg-examples");
const systems = readdirSync(FOLDER).filter((name) => name.endsWith(".resolver.json"));
const openPage = withChromium();

// A bare number or text may be meant for any property, so those kinds have none.
const PROPERTIES: Record<string, string> = {
  color: "color",
  dimension: "margin",
  duration: "transition-delay",
  fontFamily: "font-family",
  fontWeight: "font-weight",
  cubicBezier: "transition-timing-function",
  border: "border",
  transition: "transition",
  shadow: "box-shadow",
};

test("the examples are there", () => {
  expect(systems).toHaveLength(7);
});

test.each(systems)("%s imports, and Chromium accepts every value in every mode", async (name) => {
  const { raw, modes, defaultMode } = importJson(join(FOLDER, name));
  const report = new Report();
  const plan = detectPlan([join(FOLDER, name)], { modes: [], axes: [] }, report);
  const trees = plan.treesFor(plan.axes.map((axis) => axis.defaultContext));
  const kinds = [...convertTokens(combine(trees, new Set(), report).tokens, report).values()];

  const declarations = [defaultMode, ...Object.keys(modes)].flatMap((mode) => {
    expect(JSON.stringify(raw(mode))).not.toMatch(/\[object|undefined|NaN|\.\d{6}/);
    return kinds.flatMap(({ kind, token }) => {
      const value = token.keys.reduce((node, key) => node[key], raw(mode));
      if (kind !== "typography") return PROPERTIES[kind] ? [`${PROPERTIES[kind]}: ${value}`] : [];
      const standard = Object.entries(value).filter(([property]) => !property.startsWith("Moz"));
      return standard.map(
        ([property, each]) => `${property.replace(/[A-Z]/g, "-$&").toLowerCase()}: ${each}`,
      );
    });
  });
  const page = await openPage();
  expect(declarations.length).toBeGreaterThan(50);
  expect(
    await page.evaluate(
      (all) => all.filter((declaration) => !CSS.supports(declaration)),
      [...new Set(declarations)],
    ),
  ).toEqual([]);
});

test("each module type-checks", () => {
  const body = (name: string) => run(["import", join(FOLDER, name)]).stdout.replace(/^import .*$/m, "");
  const modules = systems.map((name, index) => `namespace System${index} {\n${body(name)}}`);
  expect(
    openInEditor(`import { defineTheme } from "styled-foundry";\n${modules.join("\n")}`).errors(),
  ).toEqual([]);
});

test("Figma's Simple Design System has its values", () => {
  const { raw, stderr } = importJson(join(FOLDER, "figma-sds.resolver.json"));
  expect(stderr).toContain("298 tokens, 2 modes (light, dark)");
  expect([raw(), raw("dark")].map((tokens) => tokens.color.background.brand.$root)).toEqual([
    "#2c2c2c",
    "rgba(255, 255, 255, 0.051)",
  ]);
});

test("Spectrum has its values", () => {
  const { raw, stderr } = importJson(join(FOLDER, "adobe-spectrum.resolver.json"));
  expect(stderr).toContain("1579 tokens, 4 modes (theme: light, dark; size: desktop, mobile)");
  expect([raw(), raw("dark")].map((tokens) => tokens["yellow-visual-color"])).toEqual(["#724800", "#da9f00"]);
  expect([raw(), raw("mobile")].map((tokens) => tokens["table-row-top-to-text-medium-compact"])).toEqual([
    "6px",
    "8px",
  ]);
});
