import { quote } from "../../messages/quote";
import type { Extraction } from "./extractExports";

/** The specifiers that a generated module imports. */
export interface Imports {
  /** Its stylesheet, and those that the source imported. */
  sheets: string[];
  /** The module as it was written, which still defines its themes. */
  original: string;
}

/** The text of the module that takes a styles module's place. */
export function writeModule({ exports, calls }: Extraction, { sheets, original }: Imports): string {
  const from = (name: string): string =>
    name === "keyframes" ? "styled-foundry" : "styled-foundry/extract/runtime";
  const lines = [
    ...[...calls].map((name) => `import { ${name} } from "${from(name)}";`),
    ...sheets.map((sheet) => `import ${quote(sheet)};`),
    ...exports.flatMap(([name, code], index) => [
      // A theme gets a constant too. A bundler may skip a module that only passes an export on, and its stylesheet with it.
      ...(code ? [] : [`import { ${name} as theme${index} } from ${quote(original)};`]),
      `const export${index} = ${code ?? `theme${index}`};`,
    ]),
    `export { ${exports.map(([name], index) => `export${index} as ${name}`).join(", ")} };`,
  ];
  return `${lines.join("\n")}\n`;
}
