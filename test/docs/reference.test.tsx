import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createElement } from "react";
import { expect, test } from "vitest";
import { EXTRACTED, manualExamples } from "../../scripts/manualExamples";
import { readEntryPoints } from "../../scripts/reference/readEntryPoints";
import { REFERENCE_FILE, referencePage } from "../../scripts/reference/referencePage";
import { render } from "../support/render";

const entryPoints = readEntryPoints();
const allExports = entryPoints.flatMap(({ exports }) => exports);
const values = allExports.filter(({ isType }) => !isType);
const namesOf = (items: { name: string }[]) => items.map(({ name }) => name).sort();

test("docs/reference.md is what the JSDoc gives", async () => {
  expect(readFileSync(REFERENCE_FILE, "utf8"), "docs/reference.md is stale. Run `npm run reference`").toBe(
    await referencePage(entryPoints),
  );
});

test("every entry point and every export has a JSDoc summary", () => {
  expect(namesOf([...entryPoints, ...allExports].filter(({ summary }) => !summary))).toEqual([]);
});

test("every value names the page that teaches it, as in `@see The manual: docs/tokens.md`", () => {
  expect(namesOf(values.filter(({ link }) => !link))).toEqual([]);
});

// As a fenced block of the page, an example is compiled and run like any other in the manual.
test("every value has an @example that is one fenced block", () => {
  const without = values.filter(({ example = "" }) => !/^```tsx?\n.*\n```$/s.test(example));
  // Two need a runner of their own, which the integration tests have. Only generated code calls the others.
  expect(namesOf(without)).toEqual([
    "chaiPlugin",
    "compiledComponent",
    "compiledMixins",
    "extractedFamily",
    "extractedMixin",
    "jasmineMatchers",
    "runTimeMixins",
    "sharedFamily",
  ]);
});

// A comment at the end of an exporting line states a result: a JSON value, or a component's HTML or CSS.
const results = manualExamples()
  .filter(({ page }) => page === "docs/reference.md")
  .flatMap(({ name: file, code }) =>
    [...code.matchAll(/^export (?:const )?(\w+) .*?; \/\/ (.+)$/gm)].map(([, name = "", result = ""]) => ({
      file,
      name,
      result,
    })),
  );

test.each(results)("$name of $file gives $result", async ({ file, name, result }) => {
  const exported = (await import(join(EXTRACTED, file)))[name];
  if (name !== "default") return expect(exported).toEqual(JSON.parse(result));
  const { html, css } = render(createElement(exported));
  if (result.startsWith("<")) return expect(html).toBe(result);
  const declarations = [...css.matchAll(/&\{(.*?)\}/g)].map(([, text]) => text).join("");
  expect(declarations).toBe(result.replace(/(?<=[:;]) /g, ""));
});
