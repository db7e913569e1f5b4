import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/manualExamples";

const eslint = new ESLint({ cwd: ROOT });

async function problems(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  return result!.messages
    .filter(({ ruleId }) => ruleId?.startsWith("imports/"))
    .map(({ message }) => message);
}

test.each([
  ["src/theme/new.ts", "../variants/modifier", "theme can't import variants"],
  ["src/theme/modes/new.ts", "../utilities/vocabulary", "modes can't import utilities"],
  ["src/css/new.ts", "../styles/units", "css can't import styles"],
  ["src/theme/tree/new.ts", "../shades", "can't import theme/shades.ts above it"],
  ["src/theme/unlisted/new.ts", "../tree/paths", "unlisted can't import tree"],
  ["src/client/new.ts", "styled-foundry", "can't import index.ts above it"],
])("%s can't import %s", async (file, path, message) => {
  expect(await problems(file, `import "${path}";`)).toEqual([expect.stringContaining(message)]);
});

test("a circle is refused, also one of types inside a folder", async () => {
  expect(await problems("src/cli/import/source/modeNames.ts", 'export type { Axis } from "./axes";')).toEqual(
    [
      "These imports form a circle: cli/import/source/modeNames.ts -> cli/import/source/axes.ts -> cli/import/source/modeNames.ts.",
    ],
  );
});

test("an import that runs the right way passes", async () => {
  expect(
    await problems(
      "src/variants/render/new.ts",
      'import "../definition/ranges"; import "../../theme/shades";',
    ),
  ).toEqual([]);
});
