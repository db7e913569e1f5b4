import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import foundry from "styled-foundry/eslint";
import { parser } from "typescript-eslint";
import { expect, test } from "vitest";
import { manualExamples, ROOT } from "../../scripts/manualExamples";
import { run } from "../../src/cli/run";
import { enterFolder, writeFiles } from "../cli/import/importer";

const eslintIn = (cwd: string, api: string, fix = false) =>
  new ESLint({
    cwd,
    fix,
    overrideConfigFile: true,
    overrideConfig: [
      foundry.configs.recommended,
      { files: ["**/*.{ts,tsx}"], languageOptions: { parser }, settings: { "styled-foundry": { api } } },
    ],
  });

test("the example library and the app that uses it keep the rules", async () => {
  const results = await eslintIn(join(ROOT, "examples"), "./library/api.json").lintFiles([
    "library/src",
    "next/app",
  ]);
  expect(results.length).toBeGreaterThan(50);
  expect(
    results.flatMap(({ filePath, messages }) =>
      messages.map(({ line, message }) => `${filePath}:${line} ${message}`),
    ),
  ).toEqual([]);
});

test("the manual's rename goes as it says", async () => {
  const page = readFileSync(join(ROOT, "docs/changes.md"), "utf8");
  const blocksOf = (language: string) =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text!);
  const during = manualExamples().find(({ name }) => name === "renamed.tsx")!.code;
  const withoutOption = during.replace(/deprecated: \{.*?\}/g, "deprecated: {}");
  const before = withoutOption
    .replace('muted: "#60646c", subtle: "{color.muted}"', 'subtle: "#60646c"')
    .replace('color("muted")', 'color("subtle")')
    .replace("quiet, ghost", "ghost");
  const after = withoutOption.replace(', subtle: "{color.muted}"', "").replace(", ghost: quiet", "");
  const record = (code: string) => (
    writeFiles({ "src/index.tsx": code }),
    run(["api", "src/index.tsx", "--out", "api.json"]).stdout
  );

  enterFolder({ "package.json": { name: "@acme/ui" } });
  record(before);
  expect(record(during)).toBe(blocksOf("md")[0]);

  const app = (sign: string) => {
    const [element, declaration] = blocksOf("diff")[0]!.match(new RegExp(`(?<=^\\${sign} ).*`, "gm"))!;
    return `import { color, Label } from "@acme/ui"; ${element}; css\`${declaration}\`;`;
  };
  const [result] = await eslintIn(process.cwd(), "./api.json", true).lintText(app("-"), {
    filePath: "app.tsx",
  });
  expect(result!.output).toBe(app("+"));
  expect(record(after)).toBe(blocksOf("md")[1]);
});
