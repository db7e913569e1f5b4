import { readFileSync, statSync } from "node:fs";
import { outlineOf, type Script } from "../syntax/outline";
import type { Host } from "./host";
import { resolveAlone, resolveImport, type Resolved } from "./resolveImport";

/** A file as it was last read, with all that was worked out from that text. */
interface Source {
  file: string;
  code: string;
  /** The text on disk, from which an earlier plugin may have made `code`. A missing file has none. */
  saved: string | undefined;
  /** When the file last changed. It is absent while a further change could still have the same time. */
  stamp: number | undefined;
  /** The round in which it was last compared with the disk. */
  round: number;
  script?: Script;
  links: Map<string, Resolved | undefined>;
}

/** Which files the plugin takes, and how. */
export interface Scope {
  includes: (file: string) => boolean;
  /** Whether it compiles ordinary files in place. Otherwise it replaces styles modules as a whole. */
  isInPlace: boolean;
  /** Whether the included modules may import styled-components. */
  hasRunTime: boolean;
  /** The module that exports the theme which the provider holds. */
  themeFile?: string | undefined;
  /** The included files that may hold a global style which components must keep their order with. */
  globalStyleFiles: () => string[];
  /** The included files whose styles may select a class. */
  filesWithClass: (name: string) => string[];
  /** Whether a definition that stays at run time fails the build. */
  strict?: boolean | undefined;
  /** Whether a command is reading, so that an import is found at once, as Node and TypeScript would. */
  hasNoBundler?: boolean;
}

interface Memo {
  value: unknown;
  sources: Set<Source>;
}

/** Thrown to ask for an import, which only the bundler can resolve. The step that threw it is then run again. */
export class Unlinked {
  constructor(
    readonly importer: string,
    readonly specifier: string,
  ) {}
}

// A file system's clock may be this coarse, or this far behind.
const CLOCK_MARGIN_MS = 50;

const withoutMark = (code: string): string => code.replace(/^\uFEFF/, "");

const changeTime = (file: string): number => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

function readSaved(file: string): Pick<Source, "saved" | "stamp"> {
  const time = changeTime(file);
  const stamp = time < Date.now() - CLOCK_MARGIN_MS ? time : undefined;
  return { stamp, saved: time ? withoutMark(readFileSync(file, "utf8")) : undefined };
}

/** The files of a build. It parses each one once, and remembers any result for as long as the files that it read are unchanged. */
export class Project {
  private readonly sources = new Map<string, Source>();
  private readonly memos = new WeakMap<object, Map<string, Memo>>();
  private reading = new Set<Source>();
  private round = 0;

  /** `onChange` hears of each file that is found to have changed. */
  constructor(
    readonly scope: Scope,
    private readonly onChange: (file: string) => void,
  ) {}

  /** Has each file compared with the disk when it is next needed. */
  expectChanges(): void {
    this.round++;
  }

  /** The imports of a file that led to no file, though the user may yet make one. */
  missingImports(file: string): string[] {
    const links = [...(this.sources.get(file)?.links ?? [])];
    return links.flatMap(([specifier, found]) => (!found && /^[.~@#/]/.test(specifier) ? specifier : []));
  }

  private hasChanged(source: Source): boolean {
    source.round = this.round;
    if (this.missingImports(source.file).some((specifier) => resolveAlone(specifier, source.file)))
      return true;
    if (source.stamp === changeTime(source.file)) return false;
    const { saved, stamp } = readSaved(source.file);
    source.stamp = stamp;
    return saved !== source.saved;
  }

  private sourceOf(file: string, given?: string): Source {
    const known = this.sources.get(file);
    const isSaved = known && (known.round === this.round || !this.hasChanged(known));
    if (isSaved && (given === undefined || given === known.code)) return known;
    const onDisk = readSaved(file);
    const source = {
      file,
      ...onDisk,
      code: given ?? onDisk.saved ?? "",
      round: this.round,
      links: new Map(),
    };
    this.sources.set(file, source);
    if (known) this.onChange(file);
    return source;
  }

  /** Takes the text that the bundler has for a file as that file's own. */
  offer(file: string, code: string): void {
    this.sourceOf(file, withoutMark(code));
  }

  /** Goes back to the text on disk. */
  withdraw(file: string): void {
    const { saved = "" } = this.sourceOf(file);
    this.sourceOf(file, saved);
  }

  code(file: string): string {
    const source = this.sourceOf(file);
    this.reading.add(source);
    return source.code;
  }

  /** It throws on a syntax error. */
  script(file: string): Script {
    const code = this.code(file);
    return (this.sources.get(file)!.script ??= outlineOf(file, code));
  }

  /** The file that an import means, if it is one. */
  resolve(specifier: string, importer: string): Resolved | undefined {
    const { links } = this.sourceOf(importer);
    if (this.scope.hasNoBundler && !links.has(specifier))
      links.set(specifier, resolveAlone(specifier, importer));
    const found = links.get(specifier);
    const isGone = found && this.sources.has(found.file) && this.sourceOf(found.file).saved === undefined;
    if (!links.has(specifier) || isGone) throw new Unlinked(importer, specifier);
    return found;
  }

  /**
   * Runs a step, and adds the files that it reads to a set, even where it throws. The step around it depends on them too, unless
   * this one returns something that `counts` refuses.
   */
  noting<Result>(files: Set<string>, step: () => Result, counts?: (result: Result) => boolean): Result {
    const outer = this.reading;
    const read = (this.reading = new Set());
    let isCounted = true;
    try {
      const result = step();
      isCounted = counts?.(result) ?? true;
      return result;
    } finally {
      this.reading = outer;
      for (const source of read) {
        files.add(source.file);
        if (isCounted) outer.add(source);
      }
    }
  }

  private areCurrent(sources: Set<Source>): boolean {
    for (const source of sources) if (this.sourceOf(source.file) !== source) return false;
    return true;
  }

  /** A result that is worked out once for its owner and key, and again after a change to a file that it read. */
  memo<Value>(owner: object, key: string, compute: () => Value): Value {
    if (!this.memos.has(owner)) this.memos.set(owner, new Map());
    const memos = this.memos.get(owner)!;
    const known = memos.get(key);
    const isCurrent = known && this.areCurrent(known.sources);
    const memo = isCurrent ? known : { value: undefined, sources: new Set<Source>() };
    const outer = this.reading;
    try {
      this.reading = memo.sources;
      if (!isCurrent) memos.set(key, Object.assign(memo, { value: compute() }));
      return memo.value as Value;
    } finally {
      this.reading = outer;
      for (const source of memo.sources) outer.add(source);
    }
  }

  /** Runs a step until it has every import that it asks for. All the work stays synchronous, so two modules never interleave. */
  async link<Result>(resolve: Host["resolve"], step: () => Result): Promise<Result> {
    for (;;) {
      try {
        this.reading = new Set();
        return step();
      } catch (thrown) {
        if (!(thrown instanceof Unlinked)) throw thrown;
        const found = await resolveImport(thrown.specifier, thrown.importer, resolve);
        // The file may have come back since it was last looked for.
        const known = found && this.sources.get(found.file);
        if (known && known.saved === undefined) known.round = -1;
        this.sourceOf(thrown.importer).links.set(thrown.specifier, found);
      }
    }
  }
}
