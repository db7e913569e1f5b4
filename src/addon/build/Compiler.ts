import { createRequire } from "node:module";
import { dirname } from "node:path";
import type TS from "typescript";

export const STORY_FILE = /\.stories\.[cm]?[jt]sx?$/;

export type TypeScript = typeof TS;

/** A file with the means to ask about its types. */
export interface Checked {
  ts: TypeScript;
  checker: TS.TypeChecker;
  file: TS.SourceFile;
}

/** The project's own TypeScript, if it has one that a program can call. */
export function loadTypeScript(from: string): TypeScript | undefined {
  try {
    const ts = createRequire(from)("typescript") as Partial<TypeScript>;
    return ts.createProgram ? (ts as TypeScript) : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps one program for all the story files of a package, since each new one would check the toolkit's types again. */
export class Compiler {
  #program: TS.Program | undefined;
  readonly #parsed = new Map<string, TS.SourceFile | undefined>();

  constructor(
    private readonly ts: TypeScript,
    private readonly folder: string,
    private readonly tsconfig: string | undefined,
  ) {}

  /** Says that a file has changed, and gives whether any types came from it. */
  forget(path: string): boolean {
    const wasRead = this.#parsed.delete(path);
    if (wasRead) this.#program = undefined;
    return wasRead;
  }

  check(path: string): Checked | undefined {
    if (!this.#program?.getSourceFile(path)) this.#program = this.#createProgram(path);
    const file = this.#program.getSourceFile(path);
    return file && { ts: this.ts, checker: this.#program.getTypeChecker(), file };
  }

  #optionsFor(path: string): TS.CompilerOptions {
    const { ts } = this;
    const read = (config: string): TS.ParsedCommandLine | undefined =>
      ts.getParsedCommandLineOfConfigFile(
        config,
        {},
        { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
      );
    const nearest = this.tsconfig ?? ts.findConfigFile(dirname(path), ts.sys.fileExists);
    const config = nearest ? read(nearest) : undefined;
    // Vite's template has a config that only refers to others.
    const referred = config?.projectReferences?.map((each) => read(ts.resolveProjectReferencePath(each)));
    return {
      jsx: ts.JsxEmit.ReactJSX,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      target: ts.ScriptTarget.ESNext,
      ...(referred?.find((each) => each?.fileNames.includes(path)) ?? config)?.options,
      allowJs: true,
      // Without this, every prop would count as optional.
      strictNullChecks: true,
    };
  }

  #createProgram(path: string): TS.Program {
    const { ts } = this;
    const options = this.#optionsFor(path);
    const host = ts.createCompilerHost(options, true);
    const parse = host.getSourceFile;
    host.getSourceFile = (name, ...rest) => {
      if (!this.#parsed.has(name)) this.#parsed.set(name, parse(name, ...rest));
      return this.#parsed.get(name);
    };
    const [extensions, skipped] = [[".ts", ".tsx", ".js", ".jsx"], ["**/node_modules"]];
    const stories = STORY_FILE.test(path)
      ? ts.sys.readDirectory(this.folder, extensions, skipped, ["**/*.stories.*"])
      : [];
    return ts.createProgram([...new Set([path, ...stories])], options, host);
  }
}
