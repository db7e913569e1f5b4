import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { format } from "prettier";
import { expect, test } from "vitest";

interface Property {
  name: string;
  longhands?: string[];
  resetLonghands?: string[];
  legacyAliasOf?: string;
}

const source = createRequire(import.meta.url).resolve("@webref/css/css.json");
const properties: Property[] = JSON.parse(readFileSync(source, "utf8")).properties;

// The agreement law finds where Chromium parts from the specifications' table. These lists mend that.
const NOT_SHORTHANDS = [
  /^(animation-delay|box-shadow|line-clamp|text-align|vertical-align|(min-|max-)?size)$/,
  /^(block-step|color-adjust|cue|pause|pointer-timeline|rest|text-decoration-skip|text-spacing)$/,
  /^(mask-border|overflow-clip-margin|row-rule|rule|column-rule-inset|timeline-trigger)/,
  /^border.*-clip$|^border-(top|right|bottom|left|(block|inline)-(start|end))-radius$|^corner(?!.*-shape$)/,
];
const NOT_RESET = ["animation-trigger", "background-blend-mode", "column-height", "mask-border"];
const MISSING: Record<string, string[]> = {
  "border-spacing": ["border-horizontal-spacing", "border-vertical-spacing"],
  "mask-position": ["mask-position-x", "mask-position-y"],
  "mask-box-image": ["source", "slice", "width", "outset", "repeat"].map((part) => `mask-box-image-${part}`),
  "text-box": ["text-box-trim", "text-box-edge"],
  "text-stroke": ["text-stroke-width", "text-stroke-color"],
  "text-combine": ["text-combine-upright"],
  "vertical-align": ["vertical-align", "baseline-source"],
  "view-timeline": ["view-timeline-inset"],
};

function shorthandTable() {
  const table: Record<string, string[]> = {};
  for (const { name, longhands = [], resetLonghands = [], legacyAliasOf } of properties) {
    const parts = legacyAliasOf ? [legacyAliasOf] : [...longhands, ...resetLonghands];
    if (parts.length && !name.startsWith("-webkit-") && !NOT_SHORTHANDS.some((pattern) => pattern.test(name)))
      table[name] = parts.filter((part) => !NOT_RESET.includes(part));
  }
  for (const [name, parts] of Object.entries(MISSING)) table[name] = [...(table[name] ?? []), ...parts];
  return Object.entries(table).map(([name, parts]) => [name, parts.join(" ")]);
}

test("the table of shorthands is derived from @webref/css", async () => {
  const code = `// This file is derived from @webref/css. To rewrite it, run: npx vitest run shorthandTable --update

    /** The properties that each shorthand or old name sets. Those may be shorthands in turn. */
    export const SHORTHANDS: Record<string, string> = ${JSON.stringify(Object.fromEntries(shorthandTable()))};`;
  await expect(await format(code, { parser: "typescript", printWidth: 110 })).toMatchFileSnapshot(
    "../../../src/css/properties/shorthandTable.ts",
  );
});
