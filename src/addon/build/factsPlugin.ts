import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { ModuleNode, Plugin } from "vite";
import { FACTS } from "../facts/storyFacts";
import { DESCRIBE } from "../../storybook/addonKeys";
import { bindingsOf } from "./bindingsOf";
import { tokenComments } from "./comments";
import { Compiler, loadTypeScript, STORY_FILE, type Checked } from "./Compiler";
import { describeSubject } from "./describeSubject";
import { storyCodeOf } from "./storyCodeOf";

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

const DEFINES_THEME = /^(export )?const \w+.* = defineTheme\(/m;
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
  // Storybook names a story file by its path from the working folder.
  const path = withSlashes(relative(process.cwd(), checked.file.fileName)).replace(/^(?!\.\.\/)/, "./");
  return `
import { variantArgTypes as __variantArgTypes } from "styled-foundry/storybook";
${library ? `import * as __library from ${text(library.entry)};` : ""}
(globalThis[Symbol.for(${text(FACTS)})] ??= {})[${text(path)}] = {
  subject: ${text(subject)},
  bindings: ${text(Object.fromEntries(bindings.map(({ name, facts }) => [name.text, facts])))},
  stories: ${text(storyCodeOf(checked))},
  values: { ${names.map((name) => name.text).join(", ")} },
  components: { ${components.join(", ")} },
  library: ${library ? `{ name: ${text(library.name)}, exports: __library }` : "undefined"},
  variantArgTypes: __variantArgTypes,
};`;
}

/** The code that hands the descriptions of a module's themes to the token tables. */
function descriptionsCode(checked: Checked): string {
  const describe = `__TokenTable[Symbol.for(${JSON.stringify(DESCRIBE.description)})]`;
  const calls = tokenComments(checked).map(
    ([name, comments]) => `\n${describe}(${name}, ${JSON.stringify(comments)});`,
  );
  return calls.length
    ? `\nimport { TokenTable as __TokenTable } from "styled-foundry/storybook";${calls.join("")}`
    : "";
}

/** Adds to each story file, and to each module that defines a theme, what only the compiler knows of it. */
export function factsPlugin({ entry, tsconfig }: AddonOptions): Plugin {
  const compilers = new Map<string, Compiler | undefined>();
  const extended = new Set<string>();
  const changed = new Set<string>();
  return {
    name: "styled-foundry-story-facts",
    enforce: "pre",

    transform(code, path) {
      const isStory = STORY_FILE.test(path);
      if (
        path.includes("/node_modules/") ||
        !(isStory || (/\.[cm]?[jt]sx?$/.test(path) && DEFINES_THEME.test(code)))
      )
        return undefined;
      const folder = packageAbove(dirname(path));
      // A theme has a small program of its own, so that the stories' one lasts.
      const key = `${isStory} ${folder}`;
      if (!compilers.has(key)) {
        const ts = loadTypeScript(path);
        if (!ts && isStory)
          this.warn(
            "Prop tables and code need TypeScript 5 or 6, which this package lacks. Storybook's own are shown.",
          );
        compilers.set(key, ts && new Compiler(ts, folder, tsconfig && resolve(tsconfig)));
      }
      const checked = compilers.get(key)?.check(path);
      if (!checked) return undefined;
      extended.add(path);
      // Nothing moves, so the source map still holds.
      return {
        code: code + (isStory ? factsCode(checked, libraryIn(folder, entry)) : descriptionsCode(checked)),
        map: null,
      };
    },

    watchChange(path) {
      for (const compiler of compilers.values()) if (compiler?.forget(path)) changed.add(path);
    },

    // Vite would keep what was added to a story when only its component changes.
    handleHotUpdate({ file, modules, server: { moduleGraph } }) {
      if (!changed.delete(file)) return undefined;
      const stale = [...extended].flatMap((path) => [...(moduleGraph.getModulesByFile(path) ?? [])]);
      for (const each of stale) moduleGraph.invalidateModule(each);
      // Those that lie beside the file, or import it, are the ones that a reader may be looking at.
      const isNear = (each: ModuleNode): boolean =>
        dirname(each.file!) === dirname(file) || modules.some(({ importers }) => importers.has(each));
      return [
        ...new Set([...modules, ...stale.filter((each) => STORY_FILE.test(each.file!) && isNear(each))]),
      ];
    },
  };
}
