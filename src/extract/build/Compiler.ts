import { dirname, join, relative } from "node:path";
import { isCompiled } from "../analyse/toolkitUses";
import type { Specifiers } from "../emit/Editor";
import { originalModule } from "../emit/originalModule";
import { rewriteModule, type Replacement } from "../emit/rewriteModule";
import { extractStylesModule, importedStylesheets, importedThemes } from "../emit/stylesModule";
import { writeModule } from "../emit/writeModule";
import { fileOfAsset } from "../evaluate/outside";
import { Realm } from "../evaluate/Realm";
import { BUILT_FILES } from "../modules/entryPoints";
import type { Host } from "../modules/host";
import { targetOf } from "../modules/origins";
import { findPackage, hasEffects, isInstalled, specifierOf } from "../modules/packages";
import { Project } from "../modules/Project";
import { planModule, type Outcome, type Sheet } from "../plan/planModule";
import type { Planner } from "../plan/definition/planner";
import { beforeEachUrl, replaceAssetUrls } from "../sheet/write/urls";
import { planStandalone } from "../standalone/planStandalone";
import { runTimeImportWarnings } from "../standalone/toolkitImports";
import { placeOf, type Script } from "../syntax/outline";
import { sourceError } from "../syntax/sourceError";
import type { Settings } from "./options";
import { strictError } from "./report";

/** What a bundler does for one module that it asks about. */
export interface Request extends Pick<Host, "resolve" | "checksTypes"> {
  watch: (file: string) => void;
  /** The specifier by which a file imports an extracted stylesheet. */
  sheetImport: (sheet: Sheet, importer: string) => string;
  /** The specifier by which a file imports a styles module as that was written. */
  originalImport?: (file: string, importer: string) => string;
}

/** What comes of a module. */
export interface Compiled {
  /** Absent where the module stays as it is. */
  replacement?: Replacement | undefined;
  /** Set where the module is imported for its stylesheet alone, which a package's `sideEffects` would otherwise drop. */
  hasEffect?: boolean;
  outcomes: Outcome[];
  warnings: string[];
}

/** After a file's name, this asks for a styles module as it was written. */
export const ORIGINAL = "?sf-original";

// The generated lines stand for none of the source's.
const EMPTY_MAP = JSON.stringify({ version: 3, sources: [], names: [], mappings: "" });

/** The part of the plugin that is the same in every bundler. One serves a build, or a run of builds that have the same settings. */
export class Compiler {
  private readonly planner: Planner;
  /** For each module, the files whose change would change what comes of it. */
  private readonly filesRead = new Map<string, Set<string>>();
  /** Many modules may import one package, which is named once. */
  private readonly warned = new Set<string>();

  constructor(
    readonly settings: Settings,
    host: Planner["host"],
  ) {
    const project = new Project(settings, (file) => this.planner.realm.forget(file));
    const define = {
      "process.env.NODE_ENV": host.isDevelopment ? '"development"' : '"production"',
      ...host.define,
    };
    this.planner = { project, host: { ...host, define }, realm: new Realm(project, define) };
  }

  /** Call it when a new build starts, or a file is known to have changed. */
  expectChanges(): void {
    this.planner.project.expectChanges();
  }

  /** Call it where the text that was compiled for a file may be older than the file, and its newer text may go to another process. */
  withdraw(file: string): void {
    this.planner.project.withdraw(file);
  }

  /** The modules that a file's change would change. */
  readersOf(file: string): string[] {
    return [...this.filesRead].filter(([, files]) => files.has(file)).map(([reader]) => reader);
  }

  /** The modules that a new file might change, since something that they read imports one that isn't there. */
  readersOfMissing(): string[] {
    const lacksFile = (file: string): boolean => this.planner.project.missingImports(file).length > 0;
    return [...this.filesRead].filter(([, files]) => [...files].some(lacksFile)).map(([reader]) => reader);
  }

  /** Runs a step for a module. The files that it reads are watched, even where it throws, since the mend may come in any of them. */
  private async watching<Result>(file: string, request: Request, step: () => Result): Promise<Result> {
    const { project } = this.planner;
    const files = new Set([file]);
    try {
      return await project.link(request.resolve, () => project.noting(files, step));
    } finally {
      // A module's code, its stylesheets and its original each read files.
      this.filesRead.set(file, new Set([...(this.filesRead.get(file) ?? []), ...files]));
      for (const each of files) if (!isInstalled(each) || this.settings.includes(each)) request.watch(each);
      // A bundler watches the places where it has looked for a file, for the module that asked.
      for (const each of files)
        for (const specifier of project.missingImports(each)) await request.resolve(specifier, each);
    }
  }

  /** Compiles a module that the settings include. `code` is its text as the bundler has it. */
  compile(file: string, code: string | undefined, request: Request): Promise<Compiled> {
    const { project } = this.planner;
    if (this.settings.isInPlace && code !== undefined) project.offer(file, code);
    return this.watching(file, request, () => {
      if (!this.settings.isInPlace) return this.replaceWhole(project.script(file), request);
      const kept = this.settings.hasRunTime ? [] : runTimeImportWarnings(project, file);
      const compiled = isCompiled(project, file)
        ? this.compileInPlace(project.script(file), request)
        : { outcomes: [], warnings: [] };
      const news = kept.filter((warning) => !this.warned.has(warning) && this.warned.add(warning));
      return {
        ...compiled,
        warnings: [...compiled.warnings, ...news.map((each) => `[styled-foundry] ${each}`)],
      };
    });
  }

  original(file: string, request: Request): Promise<Replacement> {
    return this.watching(file, request, () => this.originalOf(this.planner.project.script(file), request));
  }

  /** The text of a stylesheet that will stand at a path. `beforeUrl` goes before each address that names no imported file. */
  async sheet({ file, kind }: Sheet, path: string, request: Request, beforeUrl = ""): Promise<string> {
    const { planner, settings } = this;
    const css = await this.watching(file, request, () => {
      const script = planner.project.script(file);
      if (settings.isInPlace) {
        const plan = planModule(planner, script);
        // A theme's stylesheet may be all that is loaded of its module.
        if (kind === "theme") this.checkStrictly(plan.outcomes);
        return plan.css[kind];
      }
      const extraction = extractStylesModule(planner, script);
      return extraction.reason === undefined ? extraction.css : "";
    });
    const addressOf = (asset: string, rest: string): string =>
      `url(${JSON.stringify(specifierOf(fileOfAsset(asset), path) + rest)})`;
    const text = replaceAssetUrls(beforeUrl ? beforeEachUrl(css, beforeUrl) : css, addressOf);
    return text && (settings.layer ? `@layer ${settings.layer}{\n${text}\n}\n` : `${text}\n`);
  }

  private checkStrictly(outcomes: Outcome[]): void {
    if (this.settings.strict && outcomes.some(({ reason }) => reason)) throw strictError(outcomes);
  }

  private compileInPlace(script: Script, request: Request): Compiled {
    const { file } = script;
    const checksTypes = !!request.checksTypes && /tsx?$/.test(file);
    const plan = this.settings.hasRunTime
      ? planModule(this.planner, script)
      : planStandalone(this.planner, script, checksTypes);
    this.checkStrictly(plan.outcomes);
    const sheets = [
      ...plan.stylesheets.map((each) => specifierOf(each, file)),
      ...plan.sheets.map((sheet) => request.sheetImport(sheet, file)),
    ];
    const host = { ...this.planner.host, checksTypes };
    const specifiers: Specifiers = {
      sheets,
      entryPoint: (name) => entryPointFor(name, file),
      hasEffects: (specifier) => {
        const target = targetOf(this.planner.project, file, specifier);
        return "file" in target && hasEffects(target.file);
      },
    };
    return {
      replacement: rewriteModule(script, plan, specifiers, host),
      hasEffect: plan.hasEffect,
      outcomes: plan.outcomes,
      warnings: plan.warnings.map(
        (warning) => `[styled-foundry] ${relative(process.cwd(), file)}: ${warning}`,
      ),
    };
  }

  private originalImport(file: string, importer: string, request: Request): string {
    return request.originalImport?.(file, importer) ?? specifierOf(file, importer) + ORIGINAL;
  }

  private originalOf(script: Script, request: Request): ReturnType<typeof originalModule> {
    return originalModule(this.planner.project, script, (other) =>
      this.originalImport(other, script.file, request),
    );
  }

  private replaceWhole(script: Script, request: Request): Compiled {
    const { planner } = this;
    const { file } = script;
    const name = relative(process.cwd(), file);
    const extraction = extractStylesModule(planner, script);
    const sheetOf = (other: string): string => request.sheetImport({ file: other, kind: "rules" }, file);
    const themes = (): string[] => importedThemes(planner, script).map(sheetOf);
    if (extraction.reason !== undefined) {
      const { reason } = extraction;
      if (this.settings.strict)
        throw sourceError(
          `[styled-foundry] it can't be extracted: ${reason}.`,
          placeOf(script, script.program),
        );
      const { code, map, isRedirected } = this.originalOf(script, request);
      const imports = themes()
        .map((theme) => `import ${JSON.stringify(theme)};\n`)
        .join("");
      const replacement = isRedirected ? { code: code + imports, map } : undefined;
      return {
        replacement,
        outcomes: [],
        warnings: [`[styled-foundry] ${name} is left at run time: ${reason}.`],
      };
    }

    const sheets = [
      ...importedStylesheets(planner.project, script).map((each) => specifierOf(each, file)),
      ...themes(),
    ];
    if (extraction.css) sheets.push(sheetOf(file));
    const original =
      extraction.hasTheme || planner.host.isForTests ? this.originalImport(file, file, request) : "";
    return {
      replacement: {
        code: writeModule(extraction, { sheets, original }, planner.host.isForTests),
        map: EMPTY_MAP,
      },
      hasEffect: extraction.hasTheme,
      outcomes: [],
      warnings: extraction.warnings.map((warning) => `[styled-foundry] ${name}: ${warning}`),
    };
  }
}

const hasToolkit = new Map<string, boolean>();

/** A package that uses only styled-components may not find this one by its name, as under pnpm. It then gets the app's copy. */
function entryPointFor(name: string, file: string): string {
  const folder = dirname(file);
  if (!hasToolkit.has(folder)) hasToolkit.set(folder, !!findPackage("styled-foundry", folder));
  const shared = !hasToolkit.get(folder) && BUILT_FILES[name] && findPackage("styled-foundry", process.cwd());
  return shared ? specifierOf(join(shared, BUILT_FILES[name]!), file) : name;
}
