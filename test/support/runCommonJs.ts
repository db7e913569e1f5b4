import { createRequire } from "node:module";

/** Runs the text of a CommonJS module here, and gives its exports. */
export function runCommonJs<Exports>(
  code: string,
  load: (name: string) => unknown = createRequire(import.meta.url),
) {
  const module = { exports: {} as Exports };
  new Function("module", "require", code)(module, load);
  return module.exports;
}
