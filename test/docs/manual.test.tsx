import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createElement } from "react";
import { expect, test } from "vitest";
import { EXTRACTED, manualExamples, manualPages, ROOT } from "../../scripts/manualExamples";
import { render } from "../support/render";

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const examples = manualExamples();

test("no two examples share a name", () => {
  const names = examples.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});

// Examples that are tests run as test files of their own.
test.each(examples.filter(({ name }) => !name.includes(".test.") || name.includes("/")))(
  "$name of $page is code that runs",
  async ({ name, code }) => {
    if (name.includes("/")) return expect(code).toBe(`// ${name}\n${read(name)}`);
    const exported = await import(join(EXTRACTED, name));
    if (typeof exported.default === "function" && !name.includes(".config."))
      expect(render(createElement(exported.default)).html).not.toBe("");
    else expect(Object.keys(exported)).not.toEqual([]);
  },
);

test.each(manualPages())("the links of %s lead somewhere", (page) => {
  const links = [
    ...read(page)
      .replace(/^```.*?^```/gms, "")
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(ROOT, target))) return true;
    const headings = anchor ? (read(target).match(/(?<=^#+ ).*/gm) ?? []) : [];
    return (
      anchor &&
      !headings.some(
        (text) =>
          text
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-") === anchor,
      )
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README links to every page", () => {
  expect(
    manualPages().filter((page) => page !== "README.md" && !read("README.md").includes(`(${page})`)),
  ).toEqual([]);
});
