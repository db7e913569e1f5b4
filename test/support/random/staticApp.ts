import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { Compiler } from "../../../src/extract/build/Compiler";
import { readOptions } from "../../../src/extract/build/options";
import { LOOKUPS } from "./randomFunctions";
import { randomApp, RUN_TIME } from "./randomPrograms";

/** With no run time there is no provider, so nothing may read one. */
const withFixedStyles = (files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries({ ...files, "Tokens.jsx": "export default ({ children }) => children;" }).map(
      ([name, text]) => [
        name,
        [...RUN_TIME, ...LOOKUPS].reduce((code, styles) => code.replaceAll(styles, "order: 33;"), text),
      ],
    ),
  );

/** A random app with only those programs that can be extracted whole, as a build with no run time needs. */
export async function staticApp(seed: number, programs: number) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "static-")));
  const files = withFixedStyles(randomApp(seed, programs));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const host = { isDevelopment: false, define: {}, keepsOrder: true, bundlesUrls: true };
  const compiler = new Compiler(readOptions({ inPlace: true }), host);
  const request = { resolve: async () => undefined, watch: () => {}, sheetImport: () => "" };
  const left = new Set<string>();
  for (const name of Object.keys(files)) {
    const { outcomes } = await compiler.compile(join(folder, name), undefined, request);
    if (outcomes.some(({ reason }) => reason)) left.add(basename(dirname(name)));
  }
  rmSync(folder, { recursive: true });
  if (left.size > programs * 0.75) throw new Error(`${left.size} of ${programs} programs stay at run time.`);
  return withFixedStyles(randomApp(seed, programs, (program) => !left.has(program)));
}
