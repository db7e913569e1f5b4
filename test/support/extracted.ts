import { transformSync } from "esbuild";
import * as foundry from "styled-foundry";
import * as runtime from "styled-foundry/extract/runtime";
import { extractExports } from "../../src/extract/emit/extractExports";
import { writeModule } from "../../src/extract/emit/writeModule";
import { runCommonJs } from "./runCommonJs";

/** Extracts some exports, and runs the text of the generated module. */
export function extracted<Exports extends object>(exported: Exports, isReadable: boolean) {
  const extraction = extractExports(exported, { fileName: "law.styles.ts", isReadable }, []);
  const text = writeModule(extraction, { sheets: [], original: "original" });
  const imports = {
    "styled-foundry": foundry,
    "styled-foundry/extract/runtime": runtime,
    original: exported,
  };
  const { code } = transformSync(text, { format: "cjs" });
  const exports = runCommonJs<Exports>(code, (name) => imports[name as keyof typeof imports]);
  return { exports, sheet: extraction.css };
}
