import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { Compiler, type Request } from "../../src/extract/build/Compiler";
import { readOptions } from "../../src/extract/build/options";
import { reportOf } from "../../src/extract/build/report";

// Each folder of `fixtures` has a module, and beside it what the compiler makes of it. To rewrite those, add `--update`.

const FIXTURES = join(import.meta.dirname, "fixtures");

const request: Request = {
  resolve: async () => undefined,
  watch: () => {},
  sheetImport: ({ file, kind }) => `${relative(FIXTURES, file).replaceAll("\\", "/")}.${kind}.css`,
};

test.each([
  { name: "templates" },
  { name: "variants" },
  { name: "wrapping", keepsOrder: false },
  { name: "noRunTime", runtime: false },
])("$name", async ({ name, keepsOrder = true, runtime = true }) => {
  const compiler = new Compiler(readOptions({ inPlace: true, runtime }), {
    isDevelopment: false,
    define: {},
    keepsOrder,
    bundlesUrls: true,
  });
  const file = join(FIXTURES, name, "input.tsx");
  const { replacement, outcomes } = await compiler.compile(file, undefined, request);
  const sheet = await compiler.sheet({ file, kind: "rules" }, file, request);
  await expect(replacement!.code).toMatchFileSnapshot(join(FIXTURES, name, "output.tsx"));
  await expect(`/* ${reportOf(outcomes).text} */\n${sheet}`).toMatchFileSnapshot(
    join(FIXTURES, name, "output.css"),
  );
});
