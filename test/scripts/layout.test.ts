import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";

const files = readdirSync(join(ROOT, "src"), { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(ROOT, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
const tour = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");

test("no folder of the source has more than 13 files", () => {
  const folders = files.map(dirname);
  expect(new Set(folders).size).toBeGreaterThan(40);
  expect([...new Set(folders)].filter((name) => folders.filter((each) => each === name).length > 13)).toEqual(
    [],
  );
});

test("the architecture page names each file that relies on what styled-components doesn't document", () => {
  const bridge = files.filter((file) => file.startsWith("src/bridge/"));
  expect(bridge).not.toEqual([]);
  expect(bridge.filter((file) => !tour.includes(`\`${file.slice("src/bridge/".length)}\``))).toEqual([]);
});

test("each source file that it names by its path exists", () => {
  const named = tour.match(/(?<=`)(?!scripts|test)\w+\/[\w/]+\.tsx?(?=`)/g)!;
  expect(named.filter((path) => !files.includes(`src/${path}`))).toEqual([]);
});
