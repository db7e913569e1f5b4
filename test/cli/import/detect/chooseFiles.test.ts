import { expect, test } from "vitest";
import { run } from "../../../../src/cli/run";
import { enterFolder, imported, token } from "../importer";

const ink = token("color", "#000");

test("each file that is passed over is named, with the reason", () => {
  const built = { ink: { value: "#000000", original: { value: "#000" }, path: ["ink"] } };
  const { tokens, stderr } = imported({
    "a.json": { ink },
    "dist/a.json": built,
    "theme.js": "export default {}",
    "theme.scss": "$ink: #000;",
    "variables.css": ":root { --paper: #fff }",
  });
  expect(tokens).toEqual({ ink: "#000" });
  expect(stderr).toMatchInlineSnapshot(`
    "note: theme.js: it is skipped, as a JavaScript theme needs no import. Pass its object to defineTheme
    note: theme.scss: it is skipped, as Sass and Less aren't read. Import the CSS that they compile to
    note: variables.css: it is skipped, as other files hold the tokens. Name it to read it too
    note: dist/a.json: it is skipped, as a build's output
    Detected DTCG: 1 token, 1 mode (light), 0 warnings.
    "
  `);
});

test("a JavaScript theme needs no import", () => {
  enterFolder({ "theme.ts": "export const theme = {};" });
  expect(run(["import", "theme.ts"]).stderr).toBe(
    "error: theme.ts: a JavaScript theme needs no import. Pass its object to defineTheme.\n",
  );
});
