import { join } from "node:path";
import { expect, test } from "vitest";
import { outlineOf } from "../../src/extract/evaluate/outline";
import { project } from "./project";

const host = { isDevelopment: false, resolve: async () => undefined };

test("a module's outline comes from its syntax, and not from its comments and strings", async () => {
  const folder = project({
    "a.tsx": `// import "./commented";
      import "./setup"; import type { A } from "./types"; import { b } from "./named";
      const text = <i>{'import "./quoted"'}</i> as A, first = b;
      export default first; export const second = \`
const last = 1\`, third = text;
      const last = 1;
      export { last, first as renamed };`,
  });
  const { effectImports, exportOrder } = await outlineOf(join(folder, "a.tsx"), host);
  expect(effectImports).toEqual(["./setup"]);
  const exported = ["renamed", "default", "second", "third", "last"];
  expect([...new Set(exportOrder)].filter((name) => exported.includes(name))).toEqual(exported);
});
