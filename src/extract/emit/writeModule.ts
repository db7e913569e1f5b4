import { quote } from "../../messages/quote";
import type { Extraction } from "./extractExports";
import { WITH_RUN_TIME_STYLES } from "./runTimeStyles";

/** The specifiers that a generated module imports. */
export interface Imports {
  /** Its stylesheet, and those that the source imported. */
  sheets: string[];
  /** The module as it was written, which still defines its themes. */
  original: string;
}

/** The text of the module that takes a styles module's place. */
export function writeModule(
  { exports, calls }: Extraction,
  { sheets, original }: Imports,
  isForTests = false,
): string {
  const from = (name: string): string =>
    name === "keyframes" ? "styled-foundry" : "styled-foundry/extract/runtime";
  const keepsStyles = isForTests && calls.has("extractedMixin");

  function declare([name, code]: Extraction["exports"][0], index: number): string[] {
    if (code && !keepsStyles) return [`const export${index} = ${code};`];
    // A theme gets a constant too. A bundler may skip a module that only passes an export on, and its stylesheet with it.
    const value = code ? `withRunTimeStyles(${code}, original${index})` : `original${index}`;
    return [
      `import { ${name} as original${index} } from ${quote(original)};`,
      `const export${index} = ${value};`,
    ];
  }

  const lines = [
    ...[...calls].map((name) => `import { ${name} } from "${from(name)}";`),
    ...sheets.map((sheet) => `import ${quote(sheet)};`),
    ...(keepsStyles ? [WITH_RUN_TIME_STYLES] : []),
    ...exports.flatMap(declare),
    `export { ${exports.map(([name], index) => `export${index} as ${name}`).join(", ")} };`,
  ];
  return `${lines.join("\n")}\n`;
}
