import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Plugin } from "vite";
import { FACTS } from "../facts/storyFacts";
import { DESCRIBE } from "../../storybook/addonKeys";
import { bindingsOf } from "./bindingsOf";
import { tokenComments } from "./comments";
import { Compiler, loadTypeScript, type Checked } from "./Compiler";
import { describeSubject } from "./describeSubject";

export interface AddonOptions {
  /** The module that your package's users import from, relative to its `package.json`. */
  entry?: string | undefined;
  /** The config to read types with, in the place of the one nearest to each story file. */
  tsconfig?: string | undefined;
}

interface Library {
  name: string;
  entry: string;
}

const STORY_FILE = /\.stories\.[cm]?[jt]sx?$/;
const USUAL_ENTRIES = ["ts", "tsx", "js", "jsx"].map((extension) => `src/index.${extension}`);

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

function packageAbove(folder: string): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder
    ? folder
    : packageAbove(dirname(folder));
}

function libraryIn(folder: string, given: string | undefined): Library | undefined {
  const entry = (given ? [given] : USUAL_ENTRIES).map((path) => resolve(folder, path)).find(existsSync);
  if (given && !entry)
    throw new Error(
      `styled-foundry/storybook: the option entry is "${given}", and ${folder} has no such file.`,
    );
  const manifest = join(folder, "package.json");
  const { name } = (existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {}) as {
    name?: string;
  };
  return entry && name ? { name, entry: withSlashes(entry) } : undefined;
}

/** The code that hands a story file's facts to the preview. */
function factsCode(checked: Checked, library: Library | undefined): string {
  const text = JSON.stringify;
  const bindings = bindingsOf(checked);
  const subject = describeSubject(checked);
  const names = bindings.filter(({ hasValue }) => hasValue).map(({ name }) => name);
  const components = subject
    ? [subject.main, ...subject.parts].map(({ name }) => `${text(name)}: ${name}`)
    : [];
  const descriptions = names.flatMap((name) => {
    const comments = tokenComments(checked.checker.getSymbolAtLocation(name)!, checked);
    return comments
      ? `__TokenTable[Symbol.for(${text(DESCRIBE.description)})](${name.text}, ${text(comments)});`
      : [];
  });
  // Storybook names a story file by its path from the working folder.
  const path = withSlashes(relative(process.cwd(), checked.file.fileName)).replace(/^(?!\.\.\/)/, "./");
  return `
import { TokenTable as __TokenTable, variantArgTypes as __variantArgTypes } from "styled-foundry/storybook";
${library ? `import * as __library from ${text(library.entry)};` : ""}
(globalThis[Symbol.for(${text(FACTS)})] ??= {})[${text(path)}] = {
  subject: ${text(subject)},
  bindings: ${text(Object.fromEntries(bindings.map(({ name, facts }) => [name.text, facts])))},
  values: { ${names.map((name) => name.text).join(", ")} },
  components: { ${components.join(", ")} },
  library: ${library ? `{ name: ${text(library.name)}, exports: __library }` : "undefined"},
  variantArgTypes: __variantArgTypes,
};
${descriptions.join("\n")}`;
}

/** Adds to each story file what only the compiler knows of it. */
export function factsPlugin({ entry, tsconfig }: AddonOptions): Plugin {
  const compilers = new Map<string, Compiler | undefined>();
  return {
    name: "styled-foundry-story-facts",
    enforce: "pre",
    watchChange: (path) => compilers.forEach((compiler) => compiler?.forget(path)),
    transform(code, path) {
      if (!STORY_FILE.test(path) || path.includes("/node_modules/")) return undefined;
      const folder = packageAbove(dirname(path));
      if (!compilers.has(folder)) {
        const ts = loadTypeScript(path);
        if (!ts)
          this.warn(
            "Prop tables and code need TypeScript 5 or 6, which this package lacks. Storybook's own are shown.",
          );
        compilers.set(folder, ts && new Compiler(ts, folder, tsconfig && resolve(tsconfig)));
      }
      const checked = compilers.get(folder)?.check(path);
      // Nothing moves, so the source map still holds.
      return checked && { code: code + factsCode(checked, libraryIn(folder, entry)), map: null };
    },
  };
}
