import { beforeAll, describe, expect, test } from "vitest";
import { install, type Consumer } from "./setup/consumer";

const FIXTURE = "test/integration/fixtures/runners";
const JEST_29 = { jest: "29", "jest-environment-jsdom": "29", react: "18", "react-dom": "18" };

let project: Consumer;
let olderProject: Consumer;
beforeAll(async () => {
  [project, olderProject] = await Promise.all([install(FIXTURE), install(FIXTURE, { versions: JEST_29 })]);
});

test.each([
  ["Vitest, in jsdom", "npx vitest run", /Tests +2 passed \(2\)/],
  ["Chai", "node --test --test-reporter=tap chai.test.mjs", /# pass 1\n# fail 0/],
  ["expect 1", "node --test --test-reporter=tap expect1.test.cjs", /# pass 1\n# fail 0/],
  ["Jasmine", "npx jasmine jasmine.spec.cjs", /1 spec, 0 failures/],
])("the matchers run in %s", async (_, command, summary) => {
  expect(await project.run(command)).toMatch(summary);
});

describe.each([29, 30])("Jest %i, in jsdom", (version) => {
  const jest = (options: string, flags = "") =>
    (version === 29 ? olderProject : project).run(`node ${flags} node_modules/jest/bin/jest.js ${options}`);

  test("is the version that runs", async () => expect(parseInt(await jest("--version"))).toBe(version));

  test("runs the matchers and the serializer", async () => {
    expect(await jest("--ci")).toMatch(/Tests: +2 passed, 2 total\nSnapshots: +1 passed/);
  });

  test("runs the matchers in native modules", async () => {
    expect(await jest('--testMatch "**/jestModules.test.mjs"', "--experimental-vm-modules")).toMatch(
      /Tests: +1 passed, 1 total/,
    );
  });

  test("needs no set-up, and no global that jsdom hides", async () => {
    expect(await jest("--config jestPlain.config.json")).toMatch(/Tests: +3 passed, 3 total/);
  });
});

test.each(["vitest.mts", "jest.cts", "jestGlobals.cts"])("the types work in %s", async (file) => {
  const types = file === "jest.cts" ? "jest" : "node";
  expect(
    await project.run(
      `npx tsc --noEmit --strict --skipLibCheck --module nodenext --types ${types} types/${file}`,
    ),
  ).toBe("");
});
