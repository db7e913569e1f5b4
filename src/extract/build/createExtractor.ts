import { relative } from "node:path";
import type { Host } from "../evaluate/host";
import { sourceError } from "../evaluate/sourceError";
import { writeModule } from "../module/writeModule";
import type { Outcome } from "./extractFile";
import type { Settings } from "./options";
import { ORIGINAL, originalModule, specifierOf } from "./original";
import { outcomeCache, type OutcomeCache } from "./outcomeCache";

/** The code that takes a module's place. */
interface Replacement {
  code: string;
  map: string;
  /** Set where the module is imported for its stylesheet alone, which a package's `sideEffects` would otherwise drop. */
  moduleSideEffects?: true;
}

/** What a bundler does for one module that it asks about. */
export interface Request extends Host {
  /** Whether a test runner is asking. */
  isForTests?: boolean;
  watch: (file: string) => void;
  warn: (message: string) => void;
  /** The import by which this bundler gets a module's stylesheet. */
  sheetImport: (file: string, css: string) => string;
}

export interface Extractor extends Pick<OutcomeCache, "readersOf"> {
  handles: (id: string) => boolean;
  /** Gives nothing where the module stays as it is. */
  transform: (id: string, request: Request) => Promise<Replacement | undefined>;
  sheetOf: (file: string, request: Request) => Promise<string>;
}

// The generated lines stand for none of the source's.
const EMPTY_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: "" });

/** The part of the plugin that is the same in every bundler. */
export function createExtractor(settings: Settings): Extractor {
  const { outcomeOf, readersOf } = outcomeCache();

  async function watched(file: string, request: Request): Promise<Outcome> {
    const outcome = await outcomeOf(file, request);
    for (const each of outcome.files) request.watch(each);
    if (outcome.error) throw outcome.error;
    return outcome;
  }

  function inLayer(css = ""): string {
    return css && (settings.layer ? `@layer ${settings.layer}{\n${css}\n}\n` : `${css}\n`);
  }

  /** A module's imports of other styles modules are dropped or redirected, but a theme among them must still add its stylesheet. */
  async function importedThemes(id: string, files: string[], request: Request): Promise<string[]> {
    const themes: string[] = [];
    for (const other of files.filter((file) => file !== id && settings.isStylesModule(file))) {
      if ((await outcomeOf(other, request)).hasTheme) themes.push(other);
    }
    return themes;
  }

  async function transform(id: string, request: Request): ReturnType<Extractor["transform"]> {
    if (id.endsWith(ORIGINAL)) return originalModule(id.slice(0, -ORIGINAL.length), settings, request);
    const { extraction, reason, files, stylesheets, warnings, hasTheme } = await watched(id, request);
    const name = relative(process.cwd(), id);
    for (const warning of warnings) request.warn(`[styled-foundry] ${name}: ${warning}`);
    const themes = await importedThemes(id, files, request);
    if (!extraction) {
      if (settings.strict)
        throw sourceError(`[styled-foundry] it can't be extracted: ${reason}.`, id, undefined);
      request.warn(`[styled-foundry] ${name} is left at run time: ${reason}.`);
      const { code, map, isRedirected } = await originalModule(id, settings, request);
      const imports = themes.map((file) => `import ${JSON.stringify(specifierOf(file, id))};\n`);
      return isRedirected ? { code: code + imports.join(""), map } : undefined;
    }

    const sheets = [...stylesheets, ...themes].map((file) => specifierOf(file, id));
    if (extraction.css) sheets.push(request.sheetImport(id, inLayer(extraction.css)));
    return {
      code: writeModule(extraction, { sheets, original: specifierOf(id, id) + ORIGINAL }, request.isForTests),
      map: EMPTY_MAP,
      ...(hasTheme && { moduleSideEffects: true }),
    };
  }

  return {
    handles: (id) => id.endsWith(ORIGINAL) || settings.isStylesModule(id),
    transform,
    sheetOf: async (file, request) => inLayer((await watched(file, request)).extraction?.css),
    readersOf,
  };
}
