import { expect, test } from "vitest";
import { manualExamples } from "../../scripts/manualExamples";
import { LIBRARY } from "../eslint/library";
import { install } from "./setup/consumer";

const APP = `import { brand, Button, Card, color, size, spacing } from "@acme/ui";
import { componentVariants, styled } from "styled-foundry";

export const Note = styled.p\`
  width: \${size("md")}px;
  margin: -\${spacing(3)};
  color: \${color("text.subtle")}33;
  background: #fff;
\`;
export const note = componentVariants({ tone: { plain: { color: "#111" } } });
export const ink = brand.raw().color.old.ink;
export const page = <Card.root size="big"><Button look={{ md: "ghost" }} /></Card.root>;
`;

// This takes the first suggestion that is left, until none is.
const ACCEPT_SUGGESTIONS = `import { readFileSync, writeFileSync } from "node:fs"; import { ESLint } from "eslint";
for (let edit; (edit = (await new ESLint().lintFiles("app.tsx"))[0].messages[0]?.suggestions[0].fix); ) {
  const code = readFileSync("app.tsx", "utf8");
  writeFileSync("app.tsx", code.slice(0, edit.range[0]) + edit.text + code.slice(edit.range[1]));
}`;

test.each(["9", "10"])(
  "on ESLint %s, the manual's config fixes an app, which still compiles",
  async (version) => {
    const app = await install("test/integration/fixtures/lint", { versions: { eslint: version } });
    const config = manualExamples().find(({ name }) => name === "eslint.config.js")!.code;
    app.write(
      {
        "package.json": '{ "name": "@acme/ui", "type": "module", "exports": "./src/index.ts" }',
        "src/index.ts": LIBRARY,
      },
      "node_modules/@acme/ui",
    );
    app.write({
      "app.tsx": APP,
      "accept.js": ACCEPT_SUGGESTIONS,
      "eslint.config.js": `import { parser } from "typescript-eslint";\n${config.replace("default [", 'default [{ files: ["*.tsx"], languageOptions: { parser } },')}`,
      "config.ts": config,
      "tsconfig.json": JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          jsx: "react-jsx",
          module: "preserve",
          skipLibCheck: true,
        },
      }),
    });
    await app.run(
      "npx styled-foundry api node_modules/@acme/ui/src/index.ts --out node_modules/@acme/ui/api.json",
    );
    await expect(app.run("npx eslint app.tsx")).rejects.toThrow("10 problems (3 errors, 7 warnings)");

    await app.run(
      "npx eslint --fix app.tsx && node accept.js && npx eslint --max-warnings 0 app.tsx && npx tsc",
    );
    expect(app.read("app.tsx")).toContain("margin: calc(${spacing(2)} * -1);");
    expect(app.read("app.tsx")).toContain('plain: { color: color("text.ink") }');
  },
);
